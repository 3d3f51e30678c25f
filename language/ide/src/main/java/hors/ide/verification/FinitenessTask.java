package hors.ide.verification;

import hors.analysis.result.Analysis;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.slow.FinitenessCheck;
import hors.analysis.slow.FinitenessFinding;
import hors.analysis.slow.FinitenessFinding.CycleRule;
import hors.analysis.slow.FinitenessFinding.Result;
import hors.ide.verification.PropertyLens.Click;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Span;
import hors.verification.TimeAndMemoryLimit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The work on the question of one InfSat text, and the lens that tells how far it has come. */
public final class FinitenessTask extends VerificationTask {
  /** The result for the last text that had one. */
  private final @Nullable Result earlier;

  private volatile @Nullable FinitenessFinding finding;

  private FinitenessTask(Analysis analysis, @Nullable Result earlier) {
    super(analysis);
    this.earlier = earlier;
  }

  /** Nothing for a file of another format. An unchanged text keeps its task. */
  static Optional<FinitenessTask> of(
      Analysis analysis, Optional<FinitenessTask> before, boolean showsStale) {
    if (analysis.format() != FileFormat.INFSAT) {
      return Optional.empty();
    }
    Result earlier = before.filter(any -> showsStale).map(FinitenessTask::lastResult).orElse(null);
    return before
        .filter(old -> old.analysis.text().equals(analysis.text()))
        .or(() -> Optional.of(new FinitenessTask(analysis, earlier)));
  }

  private @Nullable Result lastResult() {
    FinitenessFinding found = finding;
    return found == null ? earlier : found.result();
  }

  @Override
  void decide(TimeAndMemoryLimit limit) {
    finding = new FinitenessCheck(analysis).decide(Set.of(), limit);
  }

  @Override
  boolean isOpen() {
    FinitenessFinding found = finding;
    return analysis.isValid() && (found == null || found.result() == Result.UNDECIDED);
  }

  /** It stands on the start rule, if there is one. */
  public Optional<PropertyLens> lens() {
    Optional<Span> start =
        analysis instanceof SchemeAnalysis scheme && !scheme.typed().rules().isEmpty()
            ? scheme.findSpan(scheme.typed().start().origin())
            : Optional.empty();
    return start.map(this::lensAt);
  }

  private PropertyLens lensAt(Span place) {
    Optional<Run> run = pending();
    FinitenessFinding found = finding;
    String title = "finiteness · " + (run.isPresent() ? "running…" : words(found));
    if (run.filter(Run::isRequested).isPresent()) {
      return new PropertyLens(place, title + " · Cancel", Click.CANCEL);
    }
    return run.isEmpty() && isOpen()
        ? new PropertyLens(
            place, title + (found == null ? " · Decide" : " · Run longer"), Click.VERIFY)
        : new PropertyLens(place, title, Click.NOTHING);
  }

  private String words(@Nullable FinitenessFinding found) {
    if (found != null) {
      return found.result().id()
          + (found.ofRewrite() ? ", by the safe rewrite" : "")
          + (found.result() == Result.UNKNOWN ? ", since the scheme is not safe" : "");
    }
    if (earlier != null) {
      return "stale, was " + earlier.id();
    }
    return analysis.isValid() ? "not decided" : "not decided, since the file has errors";
  }

  /** The answer with its reason, as a sentence. */
  public String meaning() {
    FinitenessFinding found = finding;
    if (found != null) {
      return "The answer on finiteness is " + found.result().id() + ": " + found.reason() + ".";
    }
    return analysis.isValid()
        ? "Finiteness has not been decided for this text."
        : "Finiteness cannot be decided while the file has errors.";
  }

  /** The rules of the growing cycle that stand in the text; none without such a cycle. */
  public List<CycleRule> cycle() {
    FinitenessFinding found = finding;
    return found == null
        ? List.of()
        : found.cycle().stream().filter(rule -> rule.span().isPresent()).toList();
  }
}
