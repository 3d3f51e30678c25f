package hors.verification.counterexample;

import hors.theory.property.Acceptance;
import hors.theory.scheme.Term;
import hors.theory.tree.Evaluator;
import hors.theory.tree.Evaluator.Closure;
import hors.theory.tree.Tree;
import hors.verification.counterexample.Counterexample.Node;
import hors.verification.work.WorkMeter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Looks for a place at which a path starts to repeat, on the scheme as it is written.
 *
 * <p>Between two places, the evaluation enters only a part of the first one's closure. If the
 * second has the same terms in that part, and takes them from that part or makes them anew, then
 * the next stretch runs just like the last, and ends in the same relation. So it repeats for ever.
 */
final class LoopSearch implements Evaluator.Observer {
  /** A place is compared with so many earlier ones that have its terminal and its states. */
  private static final int CANDIDATES = 8;

  private final List<Node> path;
  private final Acceptance acceptance;
  private final Replay replay;
  private final WorkMeter meter;

  // The index of the node that was being computed.
  private final IdentityHashMap<Closure, Integer> lastEntered = new IdentityHashMap<>();
  private final IdentityHashMap<Closure, Integer> madeAt = new IdentityHashMap<>();
  private int now;
  private int lastFailedSearch = -1;

  LoopSearch(List<Node> path, Acceptance acceptance, Replay replay, WorkMeter meter) {
    this.path = path;
    this.acceptance = acceptance;
    this.replay = replay;
    this.meter = meter;
  }

  /** The first loop that is proved to repeat, and that the automaton rejects. */
  Optional<Counterexample> find(Closure root) {
    List<Closure> places = new ArrayList<>(List.of(root));
    Map<List<Object>, List<Integer>> alike = new HashMap<>();
    for (now = 0; now < path.size(); now++) {
      Node node = path.get(now);
      List<Integer> earlier =
          alike.computeIfAbsent(List.of(node.origin(), node.readings()), key -> new ArrayList<>());
      for (int from : earlier.subList(Math.max(0, earlier.size() - CANDIDATES), earlier.size())) {
        if (new Stretch(from).matches(places.get(from), places.get(now)) && isRejected(from)) {
          return Optional.of(new Counterexample.Loop(List.copyOf(path.subList(0, now + 1)), from));
        }
      }
      earlier.add(now);
      lastFailedSearch = node.failedSearches().isEmpty() ? lastFailedSearch : now;
      if (now + 1 < path.size()) {
        Tree.Node unfolded = (Tree.Node) places.get(now).unfold(Long.MAX_VALUE, this);
        places.add((Closure) unfolded.children().get(path.get(now + 1).child() - 1));
      }
    }
    return Optional.empty();
  }

  @Override
  public void made(Closure closure) {
    meter.spend(2);
    meter.retain(100);
    madeAt.put(closure, now);
  }

  @Override
  public void entered(Closure closure, Term from) {
    meter.spend(2);
    lastEntered.put(closure, now);
  }

  /** Where a node is read in several states, it is enough that they all have odd priorities. */
  private boolean isRejected(int from) {
    meter.spend(now - from);
    List<Integer> priorities = new ArrayList<>();
    for (int i = from; i < now; i++) {
      for (Counterexample.Reading reading : path.get(i).readings()) {
        priorities.add(acceptance.priority(reading.state()));
        if (!replay.passesRejectionUp(path.get(i), reading.state(), path.get(i + 1))) {
          return false;
        }
      }
    }
    return priorities.size() == now - from
        ? Collections.max(priorities) % 2 == 1
        : priorities.stream().allMatch(priority -> priority % 2 == 1);
  }

  /** Compares the closures at the two ends of the stretch from a node to the present one. */
  private final class Stretch {
    private final int from;
    private final Set<List<Closure>> compared = new HashSet<>();

    /** A search that fails looks beside the path, so there the whole subtrees must be equal. */
    private final boolean needsWholeSubtree;

    Stretch(int from) {
      this.from = from;
      needsWholeSubtree = lastFailedSearch >= from;
    }

    @SuppressWarnings("ReferenceEquality")
    boolean matches(Closure early, Closure late) {
      if (early == late || !matters(early) || !compared.add(List.of(early, late))) {
        return true;
      }
      if (early.term() != late.term()
          || !(matters(late) || madeAt.getOrDefault(late, -1) >= from)) {
        return false;
      }
      List<Closure> before = early.captured();
      List<Closure> after = late.captured();
      meter.spend(4 + before.size());
      return IntStream.range(0, before.size()).allMatch(i -> matches(before.get(i), after.get(i)));
    }

    private boolean matters(Closure closure) {
      return needsWholeSubtree || lastEntered.getOrDefault(closure, -1) >= from;
    }
  }
}
