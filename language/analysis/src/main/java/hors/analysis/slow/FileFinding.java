package hors.analysis.slow;

import hors.analysis.result.PlacedCounterexample;
import hors.analysis.slow.PropertyFinding.Result;
import hors.syntax.diagnostic.Diagnostic;
import hors.verification.Decision;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the model checker says of a file.
 *
 * @param errors what keeps the file from having a tree; none of its properties is decided then
 */
public record FileFinding(List<Diagnostic> errors, List<PropertyFinding> properties) {
  private static final List<Result> GRAVEST_FIRST =
      List.of(Result.INVALID, Result.VIOLATED, Result.UNDECIDED, Result.SATISFIED);

  /** The gravest of the results. */
  public Result result() {
    return properties.stream()
        .map(PropertyFinding::result)
        .min(Comparator.comparingInt(GRAVEST_FIRST::indexOf))
        .orElse(errors.isEmpty() ? Result.NO_PROPERTY : Result.INVALID);
  }

  public List<Diagnostic> diagnostics() {
    return Stream.concat(
            errors.stream(), properties.stream().flatMap(each -> each.diagnostics().stream()))
        .toList();
  }

  /** That of the first violated property. */
  public Optional<PlacedCounterexample> counterexample() {
    return properties.stream().flatMap(each -> each.counterexample().stream()).findFirst();
  }

  /** What ran out for the first undecided property. */
  public Optional<Decision.Undecided> shortage() {
    return properties.stream().flatMap(each -> each.shortage().stream()).findFirst();
  }
}
