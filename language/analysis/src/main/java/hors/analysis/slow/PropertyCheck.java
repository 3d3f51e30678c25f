package hors.analysis.slow;

import hors.analysis.diagnostics.PropertyViolated;
import hors.analysis.result.Analysis;
import hors.analysis.result.PlacedCounterexample;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.WrittenProperty;
import hors.analysis.slow.PropertyFinding.Result;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.theory.verify.Decision;
import hors.theory.verify.ModelChecker;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Decides the property of a scheme.
 *
 * @param inBackground whether to keep to one core, so that other work stays quick
 */
public record PropertyCheck(Duration timeout, boolean inBackground)
    implements SlowAnalysis<PropertyFinding> {
  @Override
  public Optional<PropertyFinding> run(Analysis analysis) {
    return analysis instanceof SchemeAnalysis scheme && scheme.property().isPresent()
        ? Optional.of(decide(analysis))
        : Optional.empty();
  }

  /** Gives an answer for any file, also one with errors or with no property. */
  public PropertyFinding decide(Analysis analysis) {
    return decide(analysis, () -> {});
  }

  /** The same, but a run in the background calls {@code pause} often and may be held up by it. */
  public PropertyFinding decide(Analysis analysis, Runnable pause) {
    if (!analysis.isValid()) {
      return PropertyFinding.of(Result.INVALID, analysis.errors());
    }
    if (!(analysis instanceof SchemeAnalysis scheme) || scheme.property().isEmpty()) {
      return PropertyFinding.of(Result.NO_PROPERTY, List.of());
    }
    WrittenProperty property = scheme.property().get();
    if (!property.objections().isEmpty()) {
      return PropertyFinding.of(
          Result.INVALID,
          property.objections().stream().map(each -> each.withSeverity(Severity.ERROR)).toList());
    }
    Decision decision =
        inBackground
            ? ModelChecker.decideInBackground(scheme.typed(), property.automaton(), timeout, pause)
            : ModelChecker.decide(scheme.typed(), property.automaton(), timeout);
    if (decision instanceof Decision.Violated violated) {
      PlacedCounterexample placed =
          PlacedCounterexample.of(violated.counterexample(), scheme.syntax());
      Diagnostic violation = PropertyViolated.of(scheme, violated.counterexample(), placed);
      return new PropertyFinding(
          Result.VIOLATED, List.of(violation), Optional.of(placed), Optional.empty());
    }
    return decision instanceof Decision.Undecided shortage
        ? new PropertyFinding(Result.UNDECIDED, List.of(), Optional.empty(), Optional.of(shortage))
        : PropertyFinding.of(Result.SATISFIED, List.of());
  }
}
