package hors.batch;

import hors.analysis.slow.FileFinding;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Limits;
import hors.verification.Decision;
import java.time.Duration;
import java.util.Optional;

/**
 * What the model checker said of one file, and how long it took.
 *
 * @param given the diagnostics that lie in properties which were given apart from the file
 * @param namesProperties false if the file has nothing but an automaton
 */
public record VerifiedFile(
    FileReport report,
    FileReport given,
    FileFinding finding,
    boolean namesProperties,
    FileFormat format,
    Duration time) {
  /** Why the file could not be read, or its first property that is undecided is so. */
  Optional<String> shortage(String timeoutOption) {
    if (!finding.wasRead()) {
      return Optional.of("memory ran out: " + finding.errors().get(0).message());
    }
    return finding.properties().stream()
        .flatMap(each -> each.shortage().stream())
        .findFirst()
        .map(lack -> shortage(lack, timeoutOption));
  }

  /**
   * What ran out, and how to give more of it.
   *
   * @param timeoutOption what the front end calls its time-out
   */
  public static String shortage(Decision.Undecided lack, String timeoutOption) {
    String time = "time ran out; " + timeoutOption + " allows more";
    return switch (lack) {
      case TIME -> time;
      case MEMORY -> "memory ran out: " + Limits.heapTooSmall();
      case TIME_AND_MEMORY ->
          time
              + ", and more memory may help, since a method was dropped for lack of it: "
              + Limits.heapTooSmall();
      case SIZE ->
          "the scheme of this automaton is too large to build; verify the scheme that it came from, or its compact automaton";
    };
  }
}
