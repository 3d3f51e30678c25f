package hors.ide.action;

import hors.analysis.index.ItemLayout;
import hors.convert.Conversion;
import hors.convert.Conversions;
import hors.convert.result.ConversionResult;
import java.util.Optional;

/**
 * A refused conversion, as an editor tells it: one sentence, and buttons in the place of advice.
 *
 * @param instead the conversion to offer
 * @param hasChain whether an {@link OrderChain} shows why
 */
public record RefusalNotice(String sentence, Optional<Conversion> instead, boolean hasChain) {
  /** What a notification shows without being opened, and a reader takes in at a glance. */
  private static final int LONGEST = 200;

  public static RefusalNotice of(Conversion refused, ConversionResult.Refused refusal) {
    boolean cycle = refusal.cause() == ConversionResult.Cause.BLOCKING_CYCLE;
    String sentence =
        cycle
            ? "No safe scheme or PDA was found, because the orders of the parameters would have to "
                + "rise in a cycle, but a CPDA can give the same tree."
            : refused.title() + ": " + refusal.reason() + ".";
    return new RefusalNotice(
        ItemLayout.shorten(sentence, LONGEST - 1), Conversions.insteadOf(refusal), cycle);
  }
}
