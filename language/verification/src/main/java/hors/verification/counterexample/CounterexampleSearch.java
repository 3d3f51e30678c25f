package hors.verification.counterexample;

import hors.theory.tree.Evaluator;
import hors.theory.property.TreeAutomaton;
import hors.theory.tree.Tree;
import hors.verification.instance.Engine;
import hors.verification.instance.Instance;
import hors.verification.instance.NegatedAutomaton;
import hors.verification.instance.RejectionProof;
import hors.verification.instance.RejectionSite;
import hors.verification.work.WorkMeter;
import hors.verification.work.WorkStopped;
import java.util.List;
import java.util.Optional;

/** Turns a proof that the tree is rejected into a counterexample. */
public final class CounterexampleSearch {
  /** The least work allowed for finding where a cut counterexample ends: about half a second. */
  private static final long SITE_SEARCH_WORK = 20_000_000;

  private final Instance instance;
  private final WorkMeter.Supervisor supervisor;
  private final WorkMeter meter;

  public CounterexampleSearch(Instance instance, WorkMeter.Supervisor supervisor) {
    this.instance = instance;
    this.supervisor = supervisor;
    meter = new WorkMeter(supervisor);
  }

  /**
   * A shallowest counterexample if there is one near the root, and else the one that the proof
   * leads to. If the supervisor stops the search, the result is what it had by then.
   *
   * @param engine the one that found the proof, with so much {@code work}
   */
  public Counterexample find(RejectionProof proof, Engine engine, long work) {
    Counterexample best = new Counterexample.Cut(List.of(), Optional.empty());
    try {
      Tree tree = Evaluator.treeOf(instance.written());
      Optional<ClaimedPrefix> near =
          new BreadthFirstSearch(instance.automaton(), meter).search(tree);
      if (near.isPresent()) {
        return new Replay(instance.automaton(), meter).of(near.get(), true, tree);
      }
      best = follow(proof);
      return best.rejection().isPresent() ? best : withSite(best, engine, work);
    } catch (WorkStopped | OutOfMemoryError e) {
      return best;
    }
  }

  /** The counterexample that the proof leads to. */
  public Counterexample follow(RejectionProof proof) {
    return follow(proof, instance);
  }

  private Counterexample follow(RejectionProof proof, Instance proved) {
    ClaimedPrefix prefix = new ClaimedPrefix();
    boolean isComplete = new GuidedUnfolding(proved, proof, meter).unfold(prefix);
    return new Replay(proved.automaton(), meter).of(prefix, isComplete, Evaluator.treeOf(instance.written()));
  }

  /**
   * The end of a cut counterexample is out of reach, but an engine can say where it is written.
   * Bisection finds the first site with which the sites so far are enough to reject the tree.
   */
  private Counterexample withSite(Counterexample cut, Engine engine, long work) {
    WorkMeter limited =
        new WorkMeter(
            spent -> {
              supervisor.checkpoint(spent);
              if (spent.work() > SITE_SEARCH_WORK + Math.min(16 * work, 10 * SITE_SEARCH_WORK)) {
                throw new WorkStopped();
              }
            });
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
