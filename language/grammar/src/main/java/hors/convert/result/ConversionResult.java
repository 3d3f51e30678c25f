package hors.convert.result;

import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.text.Edit;
import hors.syntax.text.FileFormat;
import java.util.List;

/** What came of converting a file. */
public sealed interface ConversionResult {
  /**
   * The result.
   *
   * @param edits for a rewrite in place, what turns the old text into {@code text}; else none
   * @param notes what the user should know of it, a sentence each
   */
  record Done(String text, FileFormat format, int order, List<Edit> edits, List<String> notes)
      implements ConversionResult {}

  /**
   * Why there is no result.
   *
   * @param places the places in the input that the reason speaks of, in the order to read them
   */
  record Refused(String reason, List<RelatedPlace> places) implements ConversionResult {
    public Refused(String reason) {
      this(reason, List.of());
    }
  }
}
