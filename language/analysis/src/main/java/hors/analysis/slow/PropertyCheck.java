package hors.analysis.slow;

import hors.analysis.diagnostics.PropertyViolated;
import hors.analysis.diagnostics.VacuousProperty;
import hors.analysis.result.Analysis;
import hors.analysis.result.PlacedCounterexample;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.WrittenProperty;
import hors.analysis.slow.PropertyFinding.Result;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Budget;
import hors.verification.Decision;
import hors.verification.ModelChecker;
import hors.verification.TimeAndMemoryLimit;
import hors.verification.work.WorkStopped;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/** Decides the properties of one text. They share the work on its scheme. */
public final class PropertyCheck {
  private final Analysis analysis;
  private final Memoized<ModelChecker> checker = new Memoized<>(new ReentrantLock());

  public PropertyCheck(Analysis analysis) {
    this.analysis = analysis;
  }

  /** Gives an answer for any file, also one with errors. The time-out is for each property. */
  public FileFinding decideAll(Duration timeout) {
    return FileFinding.of(
        analysis,
        analysis.properties(),
        property -> decideForReport(property, TimeAndMemoryLimit.of(timeout)));
  }

  /** Decides a property of a valid file, for an editor: with no line in its messages. */
  public PropertyFinding decide(WrittenProperty property, TimeAndMemoryLimit limit) {
    return decide(property, limit, false);
  }

  /** The same for a report, where the verdict comes with its doubts. */
  public PropertyFinding decideForReport(WrittenProperty property, TimeAndMemoryLimit limit) {
    PropertyFinding found = decide(property, limit, true);
    List<Diagnostic> all = new ArrayList<>(found.diagnostics());
    all.addAll(analysis.allowed().dropFrom(property.doubts()));
    return new PropertyFinding(
        found.name(), found.result(), all, found.counterexample(), found.shortage());
  }

  private PropertyFinding decide(
      WrittenProperty property, TimeAndMemoryLimit limit, boolean namesLines) {
    String name = property.name();
    if (!property.objections().isEmpty()) {
      return PropertyFinding.of(
          name,
          Result.INVALID,
          property.objections().stream().map(each -> each.withSeverity(Severity.ERROR)).toList());
    }
    try {
      ModelChecker ready = checker.get(() -> new ModelChecker(scheme(limit)));
      Decision decision = ready.decide(property.meaning(), limit);
      if (decision instanceof Decision.Violated violated) {
        PlacedCounterexample placed = PlacedCounterexample.of(violated, analysis, property);
        Diagnostic violation =
            PropertyViolated.of(analysis, property, violated, placed, namesLines);
        return new PropertyFinding(
            name, Result.VIOLATED, List.of(violation), Optional.of(placed), Optional.empty());
      } else if (decision instanceof Decision.Undecided shortage) {
        return PropertyFinding.undecided(name, shortage);
      }
      List<Diagnostic> vacuous =
          VacuousProperty.find(property, terminal -> ready.neverAppears(terminal, limit));
      return PropertyFinding.of(name, Result.SATISFIED, analysis.allowed().dropFrom(vacuous));
    } catch (WorkStopped e) {
      return PropertyFinding.undecided(name, Decision.Undecided.TIME);
    } catch (Budget.Exceeded e) {
      return PropertyFinding.undecided(name, Decision.Undecided.SIZE);
    } catch (OutOfMemoryError e) {
      return PropertyFinding.undecided(name, Decision.Undecided.MEMORY);
    }
  }

  /** That of an automaton has to be built, and can be large. */
  private TypedScheme scheme(TimeAndMemoryLimit limit) {
    Supplier<TypedScheme> scheme = () -> analysis.schemeOfTree().orElseThrow();
    return analysis instanceof SchemeAnalysis
        ? scheme.get()
        : limit.within(scheme).orElseThrow(WorkStopped::new);
  }
}
