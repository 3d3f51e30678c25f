package hors.batch;

import hors.analysis.result.Analysis;
import hors.analysis.slow.FinitenessCheck;
import hors.analysis.slow.FinitenessFinding;
import hors.analysis.slow.FinitenessFinding.Result;
import hors.verification.TimeAndMemoryLimit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/**
 * The result of deciding finiteness for many files, in the order in which they were given.
 *
 * @param fileErrors the paths that could not be read
 * @param strayNames those that were to be counted, but are terminals of no file
 */
public record FinitenessRun(
    List<Answer> files, List<FileError> fileErrors, List<String> strayNames) {
  /** The answer for one file, whose report holds just the errors that make it invalid. */
  public record Answer(FileReport report, FinitenessFinding finding, Duration time) {}

  /** Decides the files in turn; {@code fileErrors} were met in looking for them. */
  public static FinitenessRun of(
      List<? extends NamedInput> inputs,
      List<FileError> fileErrors,
      Set<String> counted,
      Duration timeout,
      BatchProgress<Answer> progress) {
    List<FileError> errors = new ArrayList<>(fileErrors);
    Set<String> stray = new TreeSet<>(counted);
    List<Answer> files =
        new FileScheduler<Answer, Answer>(
                (source, turn, verdicts) -> {
                  // The search for a repair cannot pause.
                  turn.await();
                  Analysis file = source.analysis();
                  FinitenessCheck check = new FinitenessCheck(file);
                  stray.removeIf(name -> !file.isValid() || check.terminals().contains(name));
                  Answer answer =
                      new Answer(
                          FileReport.of(source.name(), file.text(), file.lines(), file.errors()),
                          check.decide(counted, TimeAndMemoryLimit.of(timeout)),
                          turn.elapsed());
                  verdicts.accept(answer);
                  return answer;
                },
                progress)
            .run(inputs, errors::add);
    return new FinitenessRun(
        files, List.copyOf(errors), errors.isEmpty() ? List.copyOf(stray) : List.of());
  }

  public long count(Result result) {
    return files.stream().filter(file -> file.finding().result() == result).count();
  }

  /** Such as {@code 3 files: 2 finite, 1 infinite}. */
  public String summary() {
    StringJoiner results = new StringJoiner(", ", ": ", "").setEmptyValue("");
    for (Result result : Result.values()) {
      if (count(result) > 0) {
        results.add(count(result) + " " + result.id());
      }
    }
    return Plurals.count(files.size(), "file") + results;
  }
}
