package hors.verification;

import hors.verification.counterexample.CounterexampleSearch;
import hors.verification.instance.Instance;
import java.util.Optional;
import java.util.List;
import hors.verification.instance.Engine;
import hors.verification.strategy.Strategy;
import hors.verification.parity.ParitySaturation;
import java.util.function.Supplier;
import hors.verification.work.WorkMeter;
import hors.verification.tables.TableEvaluation;
import hors.verification.saturation.Saturation;
import hors.verification.strategy.StrategyChecker;
import hors.verification.RaceEntry.Accepted;
import hors.verification.RaceEntry.Answer;
import hors.verification.RaceEntry.Rejected;
import hors.verification.parity.ParitySaturation.Breadth;

/** Chooses the engines that can decide a problem, and when each of them starts. */
final class Engines {
  /** Enough for most problems, and done in a few milliseconds. */
  private static final long TABLES_START = 100_000;

  /** About a tenth of a second. */
  private static final long MERGING_STARTS = 2_000_000;

  private static final long UNFOLDING_STARTS = 20_000_000;
  private static final int MERGE_LIMIT = 256;

  private final Instance instance;
  private final Supplier<CounterexampleSearch> search;

  Engines(Instance instance, Supplier<CounterexampleSearch> search) {
    this.instance = instance;
    this.search = search;
  }

  List<RaceEntry> entries() {
    RaceEntry unfolding =
        new RaceEntry(UNFOLDING_STARTS, meter -> search.get().byPlainUnfolding(meter).map(Rejected::new));
    if (instance.needsFiniteProof()) {
      return List.of(
          finiteProof(0, Saturation.EXACT),
          finiteProof(TABLES_START, TableEvaluation.ENGINE),
          finiteProof(MERGING_STARTS, Saturation.merging(MERGE_LIMIT)),
          unfolding);
    }
    // A game proves only a rejection, so an acceptance is sought as a rejection by the dual.
    return List.of(
        acceptance(0, new Breadth(true, 1)),
        rejection(20_000, new Breadth(true, 1)),
        acceptance(200_000, new Breadth(false, 1 << 30)),
        rejection(200_000, new Breadth(false, 1 << 30)),
        unfolding);
  }

  private RaceEntry finiteProof(long startsAfter, Engine engine) {
    return new RaceEntry(
        startsAfter,
        meter ->
            engine
                .refute(instance, meter)
                .<Answer>map(proof -> new Rejected(() -> search.get().find(proof, engine, meter.work())))
                .or(() -> Optional.of(new Accepted())));
  }

  private RaceEntry rejection(long startsAfter, Breadth breadth) {
    return new RaceEntry(
        startsAfter,
        meter -> checkedStrategy(instance, breadth, meter).map(strategy -> new Rejected(() -> search.get().find(strategy))));
  }

  private RaceEntry acceptance(long startsAfter, Breadth breadth) {
    return new RaceEntry(
        startsAfter, meter -> checkedStrategy(instance.dual(meter), breadth, meter).map(strategy -> new Accepted()));
  }

  private static Optional<Strategy> checkedStrategy(Instance side, Breadth breadth, WorkMeter meter) {
    Optional<Strategy> strategy = ParitySaturation.refute(side, breadth, meter);
    strategy.ifPresent(found -> StrategyChecker.check(found, side, meter));
    return strategy;
  }
}
