package hors.analysis.slow;

import hors.analysis.result.PlacedCounterexample;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.HyphenatedId;
import hors.verification.Decision;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the model checker says of one property.
 *
 * @param diagnostics the objections to an invalid one, the violation, or remarks on a satisfied one
 * @param shortage what ran out, if the property is undecided
 */
public record PropertyFinding(
    String name,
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

  static PropertyFinding of(String name, Result result, List<Diagnostic> diagnostics) {
    return new PropertyFinding(name, result, diagnostics, Optional.empty(), Optional.empty());
  }

  static PropertyFinding undecided(String name, Decision.Undecided shortage) {
    return new PropertyFinding(
        name, Result.UNDECIDED, List.of(), Optional.empty(), Optional.of(shortage));
  }

  /** The fast pass has reported what makes a property invalid. */
  @Override
  public List<Diagnostic> addTo(List<Diagnostic> others) {
    return result == Result.INVALID
        ? others
        : Stream.concat(others.stream(), diagnostics.stream())
            .sorted(Comparator.comparingInt(each -> each.span().start()))
            .toList();
  }
}
