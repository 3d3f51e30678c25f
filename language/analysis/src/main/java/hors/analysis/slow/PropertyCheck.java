package hors.analysis.slow;

import hors.analysis.diagnostics.PropertyViolated;
import hors.analysis.result.Analysis;
import hors.analysis.result.PlacedCounterexample;
import hors.analysis.result.WrittenProperty;
import hors.analysis.slow.PropertyFinding.Result;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.verification.Decision;
import hors.verification.ModelChecker;
import hors.verification.TimeAndMemoryLimit;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;

/** Decides the properties of one text. They share the work on its scheme. */
public final class PropertyCheck {
  private final Analysis analysis;
  private final Memoized<ModelChecker> checker = new Memoized<>(new ReentrantLock());

  public PropertyCheck(Analysis analysis) {
    this.analysis = analysis;
  }

  /** Gives an answer for any file, also one with errors. The time-out is for each property. */
  public FileFinding decideAll(Duration timeout) {
    if (!analysis.isValid()) {
      return new FileFinding(analysis.errors(), List.of());
    }
    return new FileFinding(
        List.of(),
        analysis.properties().stream()
            .map(property -> decide(property, TimeAndMemoryLimit.of(timeout)))
            .toList());
  }

  /** Decides one of the properties of a valid file. */
  public PropertyFinding decide(WrittenProperty property, TimeAndMemoryLimit limit) {
    String name = property.name();
    if (!property.objections().isEmpty()) {
      return PropertyFinding.of(
          name,
          Result.INVALID,
          property.objections().stream().map(each -> each.withSeverity(Severity.ERROR)).toList());
    }
    Decision decision =
        checker
            .get(() -> new ModelChecker(analysis.schemeOfTree().orElseThrow()))
            .decide(property.meaning(), limit);
    if (decision instanceof Decision.Violated violated) {
      PlacedCounterexample placed =
          PlacedCounterexample.of(violated.counterexample(), analysis, property.mark());
      Diagnostic violation =
          PropertyViolated.of(analysis, property, violated.counterexample(), placed);
      return new PropertyFinding(
          name, Result.VIOLATED, List.of(violation), Optional.of(placed), Optional.empty());
    }
    return decision instanceof Decision.Undecided shortage
        ? new PropertyFinding(
            name, Result.UNDECIDED, List.of(), Optional.empty(), Optional.of(shortage))
        : PropertyFinding.of(name, Result.SATISFIED, List.of());
  }
}
