package hors.analysis.slow;

import hors.analysis.result.Analysis;
import hors.analysis.result.PlacedCounterexample;
import hors.analysis.result.Verdict;
import hors.analysis.result.WrittenProperty;
import hors.analysis.slow.PropertyFinding.Result;
import hors.syntax.diagnostic.Diagnostic;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What the model checker says of a file.
 *
 * @param errors what keeps the file from having a tree; none of its properties is decided then
 * @param wasRead false if memory ran out in reading it, which the errors then say
 */
public record FileFinding(
    List<Diagnostic> errors, boolean wasRead, List<PropertyFinding> properties) {
  private static final List<Result> GRAVEST_FIRST =
      List.of(Result.INVALID, Result.VIOLATED, Result.UNDECIDED, Result.SATISFIED);

  /** Decides some properties in turn, if the file is valid. */
  public static FileFinding of(
      Analysis file,
      List<WrittenProperty> properties,
      Function<WrittenProperty, PropertyFinding> decide) {
    return new FileFinding(
        file.errors(),
        file.verdict() != Verdict.UNDECIDED,
        file.isValid() ? properties.stream().map(decide).toList() : List.of());
  }

  /** The gravest of the results. */
  public Result result() {
    if (!wasRead) {
      return Result.UNDECIDED;
    }
    return properties.stream()
        .map(PropertyFinding::result)
        .min(Comparator.comparingInt(GRAVEST_FIRST::indexOf))
        .orElse(errors.isEmpty() ? Result.NO_PROPERTY : Result.INVALID);
  }

  /** Each once, since a doubt may be about several properties. */
  public List<Diagnostic> diagnostics() {
    return Stream.concat(
            errors.stream(), properties.stream().flatMap(each -> each.diagnostics().stream()))
        .distinct()
        .toList();
  }

  /** That of the first violated property. */
  public Optional<PlacedCounterexample> counterexample() {
    return properties.stream().flatMap(each -> each.counterexample().stream()).findFirst();
  }
}
