package hors.batch;

import hors.analysis.slow.FileFinding;
import hors.syntax.text.Limits;
import hors.verification.Decision;
import java.time.Duration;
import java.util.Optional;

/** What the model checker said of one file, and how long it took with the reading. */
public record VerifiedFile(FileReport report, FileFinding finding, Duration time) {
  /**
   * Why the property is undecided and how to give it more, if it is.
   *
   * @param timeoutOption what the front end calls its time-out
   */
  public Optional<String> shortage(String timeoutOption) {
    return finding
        .shortage()
        .map(
            lack ->
                lack == Decision.Undecided.TIME
                    ? "time ran out; " + timeoutOption + " allows more"
                    : "memory ran out: " + Limits.heapTooSmall());
  }
}
