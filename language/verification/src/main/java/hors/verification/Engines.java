package hors.verification;

import hors.verification.RaceEntry.Accepted;
import hors.verification.RaceEntry.Answer;
import hors.verification.RaceEntry.Rejected;
import hors.verification.counterexample.CounterexampleSearch;
import hors.verification.instance.Engine;
import hors.verification.instance.Instance;
import hors.verification.parity.ParitySaturation;
import hors.verification.parity.ParitySaturation.Breadth;
import hors.verification.saturation.Saturation;
import hors.verification.strategy.Strategy;
import hors.verification.strategy.StrategyChecker;
import hors.verification.tables.TableEvaluation;
import hors.verification.work.WorkMeter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Chooses the engines that can decide a problem, and when each of them starts. */
final class Engines {
  /** Enough for most problems, and done in a few milliseconds. */
  private static final long TABLES_START = 100_000;

  /** About a tenth of a second. */
  private static final long MERGING_STARTS = 2_000_000;

  private static final long UNFOLDING_STARTS = 20_000_000;

  /** A large scheme takes the tables about so much for each rule, even if it is easy. */
  private static final long TABLES_WORK_PER_RULE = 3_000;

  /** About a second. */
  private static final long TABLES_PAUSE = 30_000_000;

  private static final long REJECTION_STARTS = 50_000;
  private static final long ALL_DERIVATIONS_START = 300_000;
  private static final int MERGE_LIMIT = 256;

  private final Instance instance;
  private final Supplier<CounterexampleSearch> search;

  Engines(Instance instance, Supplier<CounterexampleSearch> search) {
    this.instance = instance;
    this.search = search;
  }

  List<RaceEntry> entries(WorkMeter preparing) {
    RaceEntry unfolding =
        new RaceEntry(
            UNFOLDING_STARTS, meter -> search.get().byPlainUnfolding(meter).map(Rejected::new));
    if (instance.needsFiniteProof()) {
      // Tables mostly win early or never, so for a while they leave their core to merging.
      long firstTry = MERGING_STARTS + TABLES_WORK_PER_RULE * instance.rules().size();
      return List.of(
          finiteProof(0, Saturation.EXACT),
          finiteProof(TABLES_START, TableEvaluation.ENGINE).upTo(firstTry),
          finiteProof(MERGING_STARTS, Saturation.merging(MERGE_LIMIT)),
          unfolding,
          finiteProof(firstTry + TABLES_PAUSE, TableEvaluation.ENGINE));
    }
    Instance dual = instance.dual(preparing);
    // A game proves only a rejection, so an acceptance is sought as a rejection by the dual.
    List<RaceEntry> entries =
        new ArrayList<>(
            List.of(
                acceptance(0, Breadth.ONE_DERIVATION, dual),
                rejection(REJECTION_STARTS, Breadth.ONE_DERIVATION),
                rejection(ALL_DERIVATIONS_START, Breadth.ALL_DERIVATIONS),
                acceptance(ALL_DERIVATIONS_START, Breadth.ALL_DERIVATIONS, dual),
                unfolding));
    if (dual.needsFiniteProof()) {
      // The engines for finite proofs are quicker on hard problems, and a game explains better.
      entries.replaceAll(entry -> entry.upTo(MERGING_STARTS * 2));
      entries.add(finiteProofOfDual(MERGING_STARTS, Saturation.EXACT, dual));
      entries.add(finiteProofOfDual(MERGING_STARTS, TableEvaluation.ENGINE, dual));
      entries.add(finiteProofOfDual(MERGING_STARTS * 3, Saturation.merging(MERGE_LIMIT), dual));
    }
    return entries;
  }

  /** For an automaton that accepts no infinite path. */
  private RaceEntry finiteProofOfDual(long startsAfter, Engine engine, Instance dual) {
    return new RaceEntry(
        startsAfter,
        meter ->
            Optional.of(
                engine.refute(dual, meter).isPresent()
                    ? new Accepted()
                    : new Rejected(() -> search.get().findWithoutProof())));
  }

  private RaceEntry finiteProof(long startsAfter, Engine engine) {
    return new RaceEntry(
        startsAfter,
        meter ->
            engine
                .refute(instance, meter)
                .<Answer>map(
                    proof -> new Rejected(() -> search.get().find(proof, engine, meter.work())))
                .or(() -> Optional.of(new Accepted())));
  }

  private RaceEntry rejection(long startsAfter, Breadth breadth) {
    return new RaceEntry(
        startsAfter,
        meter ->
            checkedStrategy(instance, breadth, meter)
                .map(strategy -> new Rejected(() -> search.get().find(strategy))));
  }

  private static RaceEntry acceptance(long startsAfter, Breadth breadth, Instance dual) {
    return new RaceEntry(
        startsAfter,
        meter -> checkedStrategy(dual, breadth, meter).map(strategy -> new Accepted()));
  }

  private static Optional<Strategy> checkedStrategy(
      Instance side, Breadth breadth, WorkMeter meter) {
    Optional<Strategy> strategy = ParitySaturation.refute(side, breadth, meter);
    strategy.ifPresent(found -> StrategyChecker.check(found, side, meter));
    return strategy;
  }
}
