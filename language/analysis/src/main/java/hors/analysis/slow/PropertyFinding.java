package hors.analysis.slow;

import hors.analysis.result.PlacedCounterexample;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.HyphenatedId;
import hors.theory.verify.Decision;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the model checker says of a file.
 *
 * @param diagnostics the errors of an invalid file, or the one violation; none is about safety
 * @param shortage what ran out, if the property is undecided
 */
public record PropertyFinding(
    Result result,
    List<Diagnostic> diagnostics,
    Optional<PlacedCounterexample> counterexample,
    Optional<Decision.Undecided> shortage)
    implements SlowAnalysis.Finding {
  /** The answers, in the order in which a summary lists them. */
  public enum Result implements HyphenatedId {
    SATISFIED,
    VIOLATED,
    UNDECIDED,
    INVALID,
    NO_PROPERTY
  }

  static PropertyFinding of(Result result, List<Diagnostic> diagnostics) {
    return new PropertyFinding(result, diagnostics, Optional.empty(), Optional.empty());
  }

  /** Only a violation is new; the fast pass has reported what makes a file invalid. */
  @Override
  public List<Diagnostic> addTo(List<Diagnostic> others) {
    return result != Result.VIOLATED
        ? others
        : Stream.concat(others.stream(), diagnostics.stream())
            .sorted(Comparator.comparingInt(each -> each.span().start()))
            .toList();
  }
}
