package hors.verification;

import hors.theory.property.Acceptance;
import hors.verification.counterexample.CounterexampleSearch;
import hors.verification.instance.Engine;
import hors.verification.instance.Instance;
import hors.verification.saturation.Saturation;
import hors.verification.tables.TableEvaluation;
import java.util.List;

/** Chooses the engines that can decide a problem, and when each of them starts. */
final class Engines {
  /** Enough for most problems, and done in a few milliseconds. */
  private static final long TABLES_START = 100_000;

  /** About a tenth of a second. */
  private static final long MERGING_STARTS = 2_000_000;

  private static final int MERGE_LIMIT = 256;

  private Engines() {}

  static List<RaceEntry> of(Instance instance, Acceptance acceptance, TimeAndMemoryLimit limit) {
    if (!instance.needsFiniteProof()) {
      throw new IllegalArgumentException("no engine decides an automaton with an odd priority");
    }
    return List.of(
        entry(0, Saturation.EXACT, instance, limit),
        entry(TABLES_START, TableEvaluation.ENGINE, instance, limit),
        entry(MERGING_STARTS, Saturation.merging(MERGE_LIMIT), instance, limit));
  }

  private static RaceEntry entry(
      long startsAfter, Engine engine, Instance instance, TimeAndMemoryLimit limit) {
    CounterexampleSearch search = new CounterexampleSearch(instance, limit);
    return new RaceEntry(
        startsAfter,
        meter ->
            engine
                .refute(instance, meter)
                .map(proof -> () -> search.find(proof, engine, meter.work())));
  }
}
