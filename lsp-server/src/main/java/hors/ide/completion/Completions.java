package hors.ide.completion;

import hors.analysis.index.CursorContext;
import hors.analysis.index.Symbol;
import hors.analysis.index.SymbolIndex;
import hors.analysis.index.SymbolOccurrence;
import hors.analysis.result.RequireComment;
import hors.analysis.result.RequireLevel;
import hors.lsp.document.DocumentSnapshot;
import hors.syntax.text.Span;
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

  private final DocumentSnapshot snapshot;
  private final SymbolIndex model;
  private final boolean snippets;

  public Completions(DocumentSnapshot snapshot, SymbolIndex model, boolean snippets) {
    this.snapshot = snapshot;
    this.model = model;
    this.snippets = snippets;
  }

  public CompletionList at(Position position) {
    CursorContext cursor = CursorContext.at(model.syntax(), snapshot.offset(position));
    if (cursor.inComment()) {
      return inComment(cursor.word());
    }
    String word = cursor.word().in(model.text());
    List<CompletionProposal> proposals = new ArrayList<>(model.proposals(cursor));
    // A name that is half typed is a symbol already, but not one that anybody wants.
    model
        .occurrenceAt(cursor.word().start())
        .map(SymbolOccurrence::symbol)
        .filter(own -> !word.isEmpty() && model.occurrencesOf(own).size() == 1)
        .ifPresent(own -> proposals.removeIf(proposal -> own.equals(proposal.symbol())));
    proposals.sort(Comparator.comparing(CompletionProposal::fit));
    boolean cut = proposals.size() > MOST;
    return list(cut ? best(proposals, word) : proposals, cursor.word(), cut);
  }

  private CompletionList inComment(Span comment) {
    Matcher directive = DIRECTIVE.matcher(comment.in(model.text()));
    if (!directive.find()) {
      return new CompletionList(List.of());
    }
    List<CompletionProposal> levels =
        CompletionProposal.keywords(
            Stream.of(RequireLevel.values()).map(RequireLevel::id).toArray(String[]::new));
    return list(levels, new Span(comment.start() + directive.start(1), comment.end()), false);
  }

  /** The names that start with the word, then those that hold its letters, and the keywords. */
  private static List<CompletionProposal> best(List<CompletionProposal> sorted, String word) {
    List<CompletionProposal> starting = new ArrayList<>();
    List<CompletionProposal> holding = new ArrayList<>();
    List<CompletionProposal> keywords = new ArrayList<>();
    for (CompletionProposal proposal : sorted) {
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

  private CompletionList list(List<CompletionProposal> proposals, Span word, boolean incomplete) {
    List<CompletionItem> items = new ArrayList<>();
    Set<Object> listed = new HashSet<>();
    for (CompletionProposal proposal : proposals) {
      // A non-terminal with two rules is proposed twice.
      if (listed.add(Objects.requireNonNullElse(proposal.symbol(), proposal))) {
        CompletionItem item = item(proposal, snapshot.range(word));
        item.setSortText(Integer.toString(1000 + items.size()));
        items.add(item);
      }
    }
    return new CompletionList(incomplete, items);
  }

  private CompletionItem item(CompletionProposal proposal, Range range) {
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
