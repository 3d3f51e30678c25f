package hors.grammar.convert;

import hors.grammar.analysis.Format;
import hors.grammar.diagnostic.Related;
import hors.grammar.text.Edit;
import java.util.List;

/** What came of converting a file. */
public sealed interface Conversion {
  /**
   * The result.
   *
   * @param edits for a rewrite in place, what turns the old text into {@code text}; else none
   * @param notes what the user should know of it, a sentence each
   */
  record Done(String text, Format format, int order, List<Edit> edits, List<String> notes)
      implements Conversion {}

  /**
   * Why there is no result.
   *
   * @param places the places in the input that the reason speaks of, in the order to read them
   */
  record Refused(String reason, List<Related> places) implements Conversion {
    public Refused(String reason) {
      this(reason, List.of());
    }
  }
}
