package hors.lsp.feature;

import hors.grammar.diagnostic.Require;
import hors.grammar.scheme.RequireComment;
import hors.grammar.text.Span;
import hors.lsp.document.Snapshot;
import hors.lsp.model.Cursor;
import hors.lsp.model.Model;
import hors.lsp.model.Occurrence;
import hors.lsp.model.Proposal;
import hors.lsp.model.Symbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** {@code textDocument/completion}. */
public final class Completions {
  /** A longer list is cut, and the client asks again as the word grows. */
  private static final int MOST = 200;

  private static final Pattern DIRECTIVE =
      Pattern.compile(RequireComment.KEY + "\\h*+:\\h*+([\\w-]*+)\\z");
  private static final Pattern TAB_STOP = Pattern.compile("\\$\\{\\d+:([^}]*)}|\\$\\d+");

  private final Snapshot snapshot;
  private final Model model;
  private final boolean snippets;

  public Completions(Snapshot snapshot, Model model, boolean snippets) {
    this.snapshot = snapshot;
    this.model = model;
    this.snippets = snippets;
  }

  public CompletionList at(Position position) {
    Cursor cursor = Cursor.at(model.syntax(), snapshot.offset(position));
    if (cursor.inComment()) {
      return inComment(cursor.word());
    }
    String word = cursor.word().in(model.text());
    List<Proposal> proposals = new ArrayList<>(model.proposals(cursor));
    // A name that is half typed is a symbol already, but not one that anybody wants.
    model
        .occurrenceAt(cursor.word().start())
        .map(Occurrence::symbol)
        .filter(own -> !word.isEmpty() && model.occurrencesOf(own).size() == 1)
        .ifPresent(own -> proposals.removeIf(proposal -> own.equals(proposal.symbol())));
    proposals.sort(Comparator.comparing(Proposal::fit));
    boolean cut = proposals.size() > MOST;
    return list(cut ? best(proposals, word) : proposals, cursor.word(), cut);
  }

  private CompletionList inComment(Span comment) {
    Matcher directive = DIRECTIVE.matcher(comment.in(model.text()));
    if (!directive.find()) {
      return new CompletionList(List.of());
    }
    List<Proposal> levels =
        Proposal.keywords(Stream.of(Require.values()).map(Require::id).toArray(String[]::new));
    return list(levels, new Span(comment.start() + directive.start(1), comment.end()), false);
  }

  /** The names that start with the word, then those that hold its letters, and the keywords. */
  private static List<Proposal> best(List<Proposal> sorted, String word) {
    List<Proposal> starting = new ArrayList<>();
    List<Proposal> holding = new ArrayList<>();
    List<Proposal> keywords = new ArrayList<>();
    for (Proposal proposal : sorted) {
      if (proposal.symbol() == null) {
        keywords.add(proposal);
      } else if (proposal.label().equals(word)) {
        starting.add(0, proposal);
      } else if (proposal.label().regionMatches(true, 0, word, 0, word.length())) {
        starting.add(proposal);
      } else if (holding.size() < MOST && holdsLetters(proposal.label(), word)) {
        holding.add(proposal);
      }
    }
    return Stream.concat(
            Stream.concat(starting.stream(), holding.stream()).limit(MOST), keywords.stream())
        .toList();
  }

  private static boolean holdsLetters(String label, String word) {
    int found = 0;
    for (int i = 0; i < label.length() && found < word.length(); i++) {
      found += label.regionMatches(true, i, word, found, 1) ? 1 : 0;
    }
    return found == word.length();
  }

  private CompletionList list(List<Proposal> proposals, Span word, boolean incomplete) {
    List<CompletionItem> items = new ArrayList<>();
    Set<Object> listed = new HashSet<>();
    for (Proposal proposal : proposals) {
      // A non-terminal with two rules is proposed twice.
      if (listed.add(Objects.requireNonNullElse(proposal.symbol(), proposal))) {
        CompletionItem item = item(proposal, snapshot.range(word));
        item.setSortText(Integer.toString(1000 + items.size()));
        items.add(item);
      }
    }
    return new CompletionList(incomplete, items);
  }

  private CompletionItem item(Proposal proposal, Range range) {
    CompletionItem item = new CompletionItem(proposal.label());
    String text = proposal.label();
    Symbol symbol = proposal.symbol();
    String template = proposal.template();
    if (symbol != null) {
      String detail = model.detail(symbol);
      item.setDetail(detail.isEmpty() ? symbol.kind().noun() : detail);
      item.setKind(
          switch (symbol.kind()) {
            case NONTERMINAL, STATE -> CompletionItemKind.Function;
            case PARAMETER, STACK_SYMBOL -> CompletionItemKind.Variable;
            case TERMINAL -> CompletionItemKind.EnumMember;
          });
    } else if (template != null) {
      String filled = TAB_STOP.matcher(template).replaceAll("$1");
      text = snippets ? template : filled;
      item.setDetail(filled);
      item.setKind(CompletionItemKind.Snippet);
      item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
    } else {
      item.setKind(CompletionItemKind.Keyword);
    }
    item.setTextEdit(Either.forLeft(new TextEdit(range, text)));
    return item;
  }
}
