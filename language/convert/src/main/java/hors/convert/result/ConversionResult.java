package hors.convert.result;

import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.text.Edit;
import hors.syntax.text.FileFormat;
import java.util.List;

/** A converted text, or the reason why there is none. */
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
   * @param reason names no command or option, since those differ between the front ends
   * @param places the places in the input that the reason speaks of, in the order to read them
   */
  record Refused(Cause cause, String reason, List<RelatedPlace> places)
      implements ConversionResult {
    public Refused(Cause cause, String reason) {
      this(cause, reason, List.of());
    }
  }

  /** The kinds of refusal. The kind decides what a front end advises. */
  enum Cause {
    INVALID_FILE,
    IS_AUTOMATON,
    IS_SCHEME,
    TOO_LARGE,
    OUT_OF_MEMORY,
    PDA_ROUTE_TOO_LARGE,
    BLOCKING_CYCLE,
    ORDER_RISES
  }
}
