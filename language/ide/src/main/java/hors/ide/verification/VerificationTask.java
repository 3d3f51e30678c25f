package hors.ide.verification;

import hors.analysis.result.Analysis;
import hors.verification.TimeAndMemoryLimit;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The work on one question. All versions of a file that ask it share the task and its finding. */
public abstract class VerificationTask {
  /** The version that first asked. The finding's places are in its text. */
  final Analysis analysis;

  private final AtomicReference<@Nullable Run> pending = new AtomicReference<>();
  private volatile Duration longestTried = Duration.ZERO;

  VerificationTask(Analysis analysis) {
    this.analysis = analysis;
  }

  /** Answers the question, and keeps the finding. */
  abstract void decide(TimeAndMemoryLimit limit);

  /** Whether there is no finding yet, or one that a longer run could better. */
  abstract boolean isOpen();

  Optional<Run> pending() {
    return Optional.ofNullable(pending.get());
  }

  /** Unless the user asks, there is no new run with a time that has been too short already. */
  void ask(Duration timeout, boolean requested) {
    if (isOpen() && (requested || timeout.compareTo(longestTried) > 0)) {
      pending.updateAndGet(
          old ->
              old != null && (old.requested || (!requested && old.timeout.equals(timeout)))
                  ? old
                  : new Run(timeout, requested));
    }
  }

  /** A run that has been asked for. */
  public final class Run {
    private final Duration timeout;
    private final boolean requested;

    private Run(Duration timeout, boolean requested) {
      this.timeout = timeout;
      this.requested = requested;
    }

    /** Whether the user asked for it. */
    public boolean isRequested() {
      return requested;
    }

    /**
     * Decides the question. It stops when its thread is interrupted, and may then be made again.
     *
     * @param pause is called often, so that more urgent work can go first
     */
    public void make(Runnable pause) {
      decide(TimeAndMemoryLimit.inBackground(timeout, pause));
      longestTried = timeout;
      end();
    }

    /** Takes note that it is over, with a finding or without. */
    public void end() {
      pending.compareAndSet(this, null);
    }
  }
}
