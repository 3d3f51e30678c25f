package hors.batch;

import hors.analysis.slow.PropertyFinding.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/**
 * The result of deciding the properties of many files, in the order in which they were given.
 *
 * @param fileErrors the paths that could not be read
 */
public record VerifyRun(List<VerifiedFile> files, List<FileError> fileErrors) {
  private static final String NO_PROPERTY =
      "found no property to decide; one is a section `%BEGINSPEC`, `%BEGINA` or `%BEGINATA` after the rules";

  /**
   * Decides each file once.
   *
   * @param fileErrors those that were met in looking for the inputs
   */
  public static VerifyRun of(
      List<? extends NamedInput> inputs,
      List<FileError> fileErrors,
      VerifyOptions options,
      BatchProgress<VerifiedFile> progress) {
    List<FileError> errors = new ArrayList<>(fileErrors);
    List<VerifiedFile> files =
        new FileScheduler<VerifiedFile, VerifiedFile>(
                (source, turn, verdicts) -> new SingleFileRun(source, options, turn).run(verdicts),
                progress)
            .run(inputs, errors::add);
    return new VerifyRun(files, List.copyOf(errors));
  }

  public long count(Result result) {
    return files.stream().filter(file -> file.finding().result() == result).count();
  }

  /**
   * What is wrong with a run that left out what it was asked for, and must not look like a pass.
   */
  public Optional<String> omission(VerifyOptions options) {
    Set<String> missing = new TreeSet<>(options.choice().only());
    files.forEach(file -> file.finding().properties().forEach(each -> missing.remove(each.name())));
    if (!missing.isEmpty() && files.stream().allMatch(file -> file.finding().errors().isEmpty())) {
      return Optional.of("no file has a property named `" + String.join("` or `", missing) + "`");
    }
    boolean hasNone = !files.isEmpty() && count(Result.NO_PROPERTY) == files.size();
    return hasNone ? Optional.of(NO_PROPERTY) : Optional.empty();
  }

  /** Such as {@code verified 3 files: 2 satisfied, 1 violated}. */
  public String summary() {
    StringJoiner results = new StringJoiner(", ", ": ", "").setEmptyValue("");
    for (Result result : Result.values()) {
      if (count(result) > 0) {
        results.add(
            count(result)
                + " "
                + (result == Result.NO_PROPERTY ? "with no property" : result.id()));
      }
    }
    return "verified " + Plurals.count(files.size(), "file") + results;
  }
}
