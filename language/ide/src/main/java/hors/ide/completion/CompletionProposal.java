package hors.ide.completion;

import hors.analysis.index.Symbol;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A name, keyword or snippet that could be written at the cursor.
 *
 * @param symbol what it names, unless it is a keyword or a snippet
 * @param template the text with tab stops, for a snippet
 */
public record CompletionProposal(
    String label, Fit fit, @Nullable Symbol symbol, @Nullable String template) {
  /** How well a proposal suits the place, the best first. */
  public enum Fit {
    EXACT,
    /** It has the expected type once it is given arguments. */
    WHEN_APPLIED,
    OTHER,
    KEYWORD
  }

  public static List<CompletionProposal> keywords(String... words) {
    return Stream.of(words)
        .map(word -> new CompletionProposal(word, Fit.KEYWORD, null, null))
        .toList();
  }

  public static CompletionProposal snippet(String label, String template) {
    return new CompletionProposal(label, Fit.KEYWORD, null, template);
  }
}
