package hors.verification;

import hors.verification.counterexample.Counterexample;
import hors.verification.work.WorkMeter;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A decision procedure as the race sees it.
 *
 * @param startsAfter the work of the first entry after which this one joins in
 * @param mostWork after this much it gives up, and leaves the core to the others
 * @param run works until the meter stops it, or it has an answer, or it has nothing left to try
 */
record RaceEntry(long startsAfter, long mostWork, Function<WorkMeter, Optional<Answer>> run) {
  RaceEntry(long startsAfter, Function<WorkMeter, Optional<Answer>> run) {
    this(startsAfter, Long.MAX_VALUE, run);
  }

  RaceEntry upTo(long work) {
    return new RaceEntry(startsAfter, work, run);
  }

  /** What an engine has proved. */
  sealed interface Answer {}

  record Accepted() implements Answer {}

  /** The counterexample is built only for the engine that wins. */
  record Rejected(Supplier<Counterexample> counterexample) implements Answer {}
}
