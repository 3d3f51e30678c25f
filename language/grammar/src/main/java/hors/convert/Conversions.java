package hors.convert;

import hors.analysis.result.Analysis;
import hors.analysis.result.AutomatonAnalysis;
import hors.analysis.result.SchemeAnalysis;
import hors.convert.automaton.AutomatonConversions;
import hors.convert.result.ConversionResult;
import hors.convert.rewrite.SafeRewrite;
import hors.syntax.text.Limits;
import hors.theory.support.Budget;
import hors.theory.support.DeepStack;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The conversions, for the server, the command line and the plugin alike. Each gives a result or a
 * reason for any input; an interrupt ends it with a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class Conversions {
  private static final String TOO_LARGE =
      "the result would be past the limits of 16 MB and 10,000 nested levels";

  private Conversions() {}

  /** The safe scheme, as edits to the input; a safe input comes back as it is. */
  public static ConversionResult toSafe(Analysis input, boolean keepOrder) {
    return ofScheme(input, scheme -> SafeRewrite.of(scheme, keepOrder));
  }

  /**
   * A safe scheme by way of the PDA, in place of the input's rules; a safe input stays as it is.
   */
  public static ConversionResult toSafeViaPda(Analysis input, boolean keepOrder) {
    return ofScheme(input, scheme -> AutomatonConversions.toSafeViaPda(scheme, keepOrder));
  }

  /** The PDA of a scheme, which is repaired first if it is not incrementally bound. */
  public static ConversionResult toPda(Analysis input, boolean keepOrder) {
    return ofScheme(input, scheme -> AutomatonConversions.toPda(scheme, keepOrder));
  }

  /** The CPDA of any valid scheme. */
  public static ConversionResult toCpda(Analysis input) {
    return ofScheme(input, AutomatonConversions::toCpda);
  }

  /** The scheme of an automaton, of no higher order; for a PDA, a safe one. */
  public static ConversionResult toScheme(Analysis input) {
    return guarded(
        input,
        () ->
            input instanceof AutomatonAnalysis automaton
                ? AutomatonConversions.toScheme(automaton)
                : new ConversionResult.Refused("this is a scheme already, not an automaton"));
  }

  /** Runs a conversion that takes a valid scheme. */
  public static ConversionResult ofScheme(
      Analysis input, Function<SchemeAnalysis, ConversionResult> conversion) {
    return guarded(
        input,
        () ->
            input instanceof SchemeAnalysis scheme
                ? conversion.apply(scheme)
                : new ConversionResult.Refused(
                    "this is an automaton, not a scheme; `hors to-scheme` gives its scheme"));
  }

  /** Runs a conversion of a valid input on a deep stack, and turns its failures into reasons. */
  private static ConversionResult guarded(Analysis input, Supplier<ConversionResult> conversion) {
    if (!input.isValid()) {
      return new ConversionResult.Refused("the file has errors, so it has no tree to convert");
    }
    try {
      return DeepStack.call(conversion);
    } catch (Budget.Exceeded e) {
      return new ConversionResult.Refused(TOO_LARGE);
    } catch (OutOfMemoryError e) {
      return new ConversionResult.Refused(Limits.heapTooSmall());
    }
  }
}
