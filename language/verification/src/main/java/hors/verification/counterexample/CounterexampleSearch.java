package hors.verification.counterexample;

import hors.theory.property.TreeAutomaton;
import hors.theory.tree.Evaluator;
import hors.verification.instance.Engine;
import hors.verification.instance.Instance;
import hors.verification.instance.NegatedAutomaton;
import hors.verification.instance.RejectionProof;
import hors.verification.instance.RejectionSite;
import hors.verification.parity.ParitySaturation;
import hors.verification.strategy.Strategy;
import hors.verification.work.WorkMeter;
import hors.verification.work.WorkStopped;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a proof that the tree is rejected into a counterexample. */
public final class CounterexampleSearch {
  /** The work for a search that only improves the counterexample: about half a second. */
  private static final long SEARCH_WORK = 20_000_000;

  private static final int PLACES_NEAR_ROOT = 5_000;
  private static final int STEPS_NEAR_ROOT = 1024;

  /** A node of plain unfolding gets at most so many steps: about a third of a second. */
  private static final int MOST_STEPS = 1 << 22;

  /** So many nodes are shown of an infinite counterexample. */
  private static final int TOP_NODES = 64;

  private final Instance instance;
  private final IntPredicate isSearch;
  private final WorkMeter.Supervisor supervisor;
  private final WorkMeter meter;

  /** What the search has so far, in case it is stopped. */
  private Counterexample best = Counterexample.notFound();

  /** No path shows why one of the {@code searches} rejects, so those states are not followed. */
  public CounterexampleSearch(
      Instance instance, Set<String> searches, WorkMeter.Supervisor supervisor) {
    this.instance = instance;
    this.supervisor = supervisor;
    isSearch = state -> searches.contains(instance.automaton().stateName(state));
    meter = new WorkMeter(supervisor);
  }

  /**
   * Looks for a rejected prefix with no engine, and ever further, up to a bound. That wins where
   * the tree is quick to compute and the engines would remember millions of calls.
   */
  public Optional<Supplier<Counterexample>> byPlainUnfolding(WorkMeter own) {
    for (int steps = MOST_STEPS >> 9; steps <= MOST_STEPS; steps <<= 3) {
      // A step may keep a closure.
      own.borrow(24L * steps);
      Optional<ClaimedPrefix> found = shallowest(PLACES_NEAR_ROOT + steps / 16, steps, own);
      own.giveBack();
      if (found.isPresent()) {
        return Optional.of(() -> asFarAsAllowed(() -> replay(instance).of(found.get(), true)));
      }
    }
    return Optional.empty();
  }

  /**
   * A shallowest counterexample if there is one near the root, and else the one that the proof
   * leads to. If the supervisor stops the search, the result is what it had by then.
   *
   * @param engine the one that found the proof, with so much {@code work}
   */
  public Counterexample find(RejectionProof proof, Engine engine, long work) {
    return nearRootOr(
        () -> {
          best = follow(proof);
          return best.complete() || best.rejection().isPresent()
              ? best
              : withSite(best, engine, work);
        });
  }

  /** The same for a strategy, which may also lead to a loop, or on for ever. */
  public Counterexample find(Strategy strategy) {
    return nearRootOr(() -> follow(strategy));
  }

  /**
   * The same for a rejection that came with no proof to follow. A strategy is sought for a while.
   */
  public Counterexample findWithoutProof() {
    return nearRootOr(
        () -> {
          WorkMeter limited = limitedTo(SEARCH_WORK);
          return Stream.of(ParitySaturation.Breadth.values())
              .flatMap(breadth -> ParitySaturation.refute(instance, breadth, limited).stream())
              .findFirst()
              .map(this::follow)
              .orElse(best);
        });
  }

  private WorkMeter limitedTo(long work) {
    return WorkMeter.limitedTo(work, supervisor);
  }

  private Counterexample nearRootOr(Supplier<Counterexample> further) {
    return asFarAsAllowed(
        () -> {
          Optional<ClaimedPrefix> near = shallowest(PLACES_NEAR_ROOT, STEPS_NEAR_ROOT, meter);
          meter.giveBack();
          return near.isPresent() ? replay(instance).of(near.get(), true) : further.get();
        });
  }

  private Counterexample asFarAsAllowed(Supplier<Counterexample> search) {
    try {
      return search.get();
    } catch (WorkStopped | OutOfMemoryError e) {
      return best;
    }
  }

  private Optional<ClaimedPrefix> shallowest(int places, int steps, WorkMeter charged) {
    return new BreadthFirstSearch(instance.automaton(), places, steps, charged)
        .search(Evaluator.treeOf(instance.written()));
  }

  private Replay replay(Instance proved) {
    return new Replay(proved, isSearch, meter);
  }

  /** The counterexample that the proof leads to. */
  public Counterexample follow(RejectionProof proof) {
    return follow(proof, instance);
  }

  private Counterexample follow(RejectionProof proof, Instance proved) {
    ClaimedPrefix prefix = new ClaimedPrefix();
    boolean isComplete = new GuidedUnfolding(proved, proof, isSearch, meter).unfold(prefix);
    return replay(proved).of(prefix, isComplete);
  }

  private Counterexample follow(Strategy strategy) {
    StrategyUnfolding unfolding =
        new StrategyUnfolding(instance, strategy, isSearch, limitedTo(SEARCH_WORK));
    // In a scheme of order 0, a path repeats before it has been through the whole strategy twice.
    int longestLoop =
        4 * strategy.moves().keySet().stream().mapToInt(move -> move.rule().size()).sum();
    for (int size :
        new int[] {TOP_NODES, Math.min(4 * TOP_NODES + longestLoop, Counterexample.MAX_NODES)}) {
      boolean isComplete = unfolding.unfoldUpTo(size);
      Replay replay = replay(instance);
      Counterexample top = replay.of(unfolding.root, isComplete);
      List<Counterexample.Node> nodes = top.nodes();
      if (top.complete()) {
        return top;
      } else if (size == TOP_NODES) {
        List<String> recurring = unfolding.recurringRules();
        best = recurring.isEmpty() ? top : new Counterexample.Infinite(nodes, recurring);
      }
      if (IntStream.range(0, nodes.size()).allMatch(i -> nodes.get(i).parent() == i - 1)) {
        Optional<Counterexample> loop =
            new LoopSearch(
                    nodes, instance.automaton().acceptance(), replay, limitedTo(SEARCH_WORK / 10))
                .find(Evaluator.treeOf(instance.written()));
        if (loop.isPresent()) {
          return loop.get();
        }
      }
    }
    boolean isComplete = unfolding.unfoldUpTo(Counterexample.MAX_NODES);
    return isComplete || !(best instanceof Counterexample.Infinite)
        ? replay(instance).of(unfolding.root, isComplete)
        : best;
  }

  /**
   * The end of a cut counterexample is out of reach, but an engine can say where it is written.
   * Bisection finds the first site with which the sites so far are enough to reject the tree.
   */
  private Counterexample withSite(Counterexample cut, Engine engine, long work) {
    WorkMeter limited = limitedTo(SEARCH_WORK + Math.min(16 * work, 10 * SEARCH_WORK));
    List<RejectionSite> sites = instance.rejectionSites();
    int first = 0;
    int last = sites.size() - 1;
    Optional<RejectionProof> narrowest = Optional.empty();
    while (first < last) {
      int middle = (first + last) >>> 1;
      Optional<RejectionProof> proof = engine.refute(instance.upTo(sites.get(middle)), limited);
      if (proof.isPresent()) {
        narrowest = proof;
        last = middle;
      } else {
        first = middle + 1;
      }
    }
    RejectionSite site = sites.get(last);
    Counterexample found =
        narrowest.isPresent() ? follow(narrowest.get(), instance.upTo(site)) : cut;
    return found.rejection().isPresent()
        ? found
        : new Counterexample.Cut(found.nodes(), Optional.of(describe(site)));
  }

  private Counterexample.Rejection describe(RejectionSite site) {
    NegatedAutomaton automaton = instance.automaton();
    int terminal = site.node().symbol;
    return new Counterexample.Rejection(
        automaton.terminalName(terminal),
        site.node().origin,
        automaton.stateName(site.state()),
        automaton.line(terminal, site.state()).map(TreeAutomaton.Line::origin));
  }
}
