package hors.ide.completion;

import hors.analysis.index.AutomatonIndex;
import hors.analysis.index.CursorContext;
import hors.analysis.index.SchemeIndex;
import hors.analysis.index.SymbolIndex;
import hors.analysis.index.SymbolOccurrence;
import hors.analysis.result.AllowComment;
import hors.analysis.result.AllowedCodes;
import hors.analysis.result.RequireComment;
import hors.analysis.result.RequireLevel;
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

/** Ranks and filters the proposals for a place in a file. */
public final class Completions {
  /** A longer list is cut, and the client asks again as the word grows. */
  private static final int MOST = 200;

  private static final Pattern DIRECTIVE =
      Pattern.compile(RequireComment.KEY + "\\h*+:\\h*+([\\w-]*+)\\z");

  private static final Pattern ALLOWED_CODES =
      Pattern.compile(AllowComment.KEY + "\\h*+:(?:[\\w\\h-]*+,)*+\\h*+([\\w-]*+)\\z");

  /**
   * The proposals, the best first.
   *
   * @param word the text that a proposal replaces
   * @param cut whether more would be found for a longer word
   */
  public record Result(List<CompletionProposal> proposals, Span word, boolean cut) {}

  private Completions() {}

  public static Result at(SymbolIndex file, int offset) {
    CursorContext cursor = CursorContext.at(file.syntax(), offset);
    if (cursor.inComment()) {
      return inComment(file, cursor.word());
    }
    String word = cursor.word().in(file.text());
    List<CompletionProposal> proposals = new ArrayList<>(proposals(file, cursor));
    // A name that is half typed counts as a symbol, but should not be proposed.
    file.occurrenceAt(cursor.word().start())
        .map(SymbolOccurrence::symbol)
        .filter(own -> !word.isEmpty() && file.occurrencesOf(own).size() == 1)
        .ifPresent(own -> proposals.removeIf(proposal -> own.equals(proposal.symbol())));
    proposals.sort(Comparator.comparing(CompletionProposal::fit));
    boolean cut = proposals.size() > MOST;
    return new Result(distinct(cut ? best(proposals, word) : proposals), cursor.word(), cut);
  }

  private static List<CompletionProposal> proposals(SymbolIndex file, CursorContext cursor) {
    return file.propertyIndex()
        .sectionOf(cursor.item() + 1)
        .map(kind -> new PropertyProposals(file, cursor).find(kind))
        .orElseGet(
            () ->
                file instanceof SchemeIndex scheme
                    ? new SchemeProposals(scheme, cursor).find()
                    : new AutomatonProposals((AutomatonIndex) file, cursor).find());
  }

  private static Result inComment(SymbolIndex file, Span comment) {
    Matcher directive = DIRECTIVE.matcher(comment.in(file.text()));
    List<String> words = Stream.of(RequireLevel.values()).map(RequireLevel::id).toList();
    if (!directive.find()) {
      words = AllowedCodes.choices();
      if (!directive.usePattern(ALLOWED_CODES).find(0)) {
        return new Result(List.of(), comment, false);
      }
    }
    Span word = new Span(comment.start() + directive.start(1), comment.end());
    return new Result(CompletionProposal.keywords(words.toArray(String[]::new)), word, false);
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

  /** Whether a label has the letters of a word in their order, in either case. */
  public static boolean holdsLetters(String label, String word) {
    int found = 0;
    for (int i = 0; i < label.length() && found < word.length(); i++) {
      found += label.regionMatches(true, i, word, found, 1) ? 1 : 0;
    }
    return found == word.length();
  }

  /** A non-terminal with two rules is proposed twice. */
  private static List<CompletionProposal> distinct(List<CompletionProposal> proposals) {
    Set<Object> listed = new HashSet<>();
    return proposals.stream()
        .filter(each -> listed.add(Objects.requireNonNullElse(each.symbol(), each)))
        .toList();
  }
}
