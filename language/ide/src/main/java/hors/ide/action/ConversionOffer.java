package hors.ide.action;

import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.Verdict;
import hors.analysis.slow.RepairFeasibility;
import hors.analysis.slow.RepairSearch;
import hors.convert.Conversion;
import hors.convert.Conversions;
import hors.convert.result.ConversionOption;
import hors.ide.EditorFile;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A conversion that is worth offering for a file. None is made to find that out.
 *
 * @param title with a warning if the result will have a higher order
 */
public record ConversionOffer(Conversion conversion, String title) {
  /** The options with which an editor converts. */
  public static final Set<ConversionOption> OPTIONS = Set.of(ConversionOption.KEEP_PROPERTY);

  /** This may have to wait for the repair search. */
  public static List<ConversionOffer> allFor(EditorFile file) {
    return Conversions.ACTIONS.stream()
        .filter(conversion -> applies(conversion, file))
        .map(conversion -> new ConversionOffer(conversion, title(conversion, file)))
        .toList();
  }

  private static boolean applies(Conversion conversion, EditorFile file) {
    Verdict verdict = file.analysis().verdict();
    if (conversion.equals(Conversions.HOMOGENEOUS)) {
      // In an incrementally-bound scheme, the safe rewrite does the same.
      return verdict == Verdict.UNSAFE
          && !((SchemeAnalysis) file.analysis()).safety().homogeneous();
    }
    return switch (verdict) {
      case INVALID, UNDECIDED -> false;
      case AUTOMATON -> conversion.input() == Conversion.Input.AUTOMATON;
      case SAFE -> conversion.input() != Conversion.Input.AUTOMATON && !conversion.rewrites();
      case INCREMENTALLY_BOUND, UNSAFE ->
          conversion.input() == Conversion.Input.SCHEME
              || repairedOrder(conversion, file).isPresent();
    };
  }

  private static String title(Conversion conversion, EditorFile file) {
    int order = file.analysis().order().orElseThrow();
    return repairedOrder(conversion, file)
        // The order that a variant with fixed options reaches is not known beforehand.
        .filter(repaired -> repaired > order && Conversions.ALL.contains(conversion))
        .map(
            repaired ->
                "%s (the order rises from %s to %s)".formatted(conversion.title(), order, repaired))
        .orElse(conversion.title());
  }

  private static Optional<Integer> repairedOrder(Conversion conversion, EditorFile file) {
    return conversion.input() == Conversion.Input.REPAIRABLE_SCHEME
            && file.slowPass().finding(RepairSearch.FULL).orElse(null)
                instanceof RepairFeasibility.Possible possible
        ? Optional.of(possible.order())
        : Optional.empty();
  }
}
