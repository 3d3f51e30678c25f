package hors.verification.testing;

import static org.assertj.core.api.Assertions.assertThat;

import hors.theory.property.TransitionFormula;
import hors.theory.property.TreeAutomaton;
import hors.theory.tree.Tree;
import hors.verification.counterexample.Counterexample;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Runs an automaton on finite prefixes by its definition, with no help from the model checker. */
public final class AcceptanceOracle {
  private final TreeAutomaton automaton;
  private final Map<List<String>, TransitionFormula> formulas = new HashMap<>();
  private final Set<String> states = new HashSet<>();

  public AcceptanceOracle(TreeAutomaton automaton) {
    this.automaton = automaton;
    states.add(automaton.initialState());
    for (TreeAutomaton.Line line : automaton.lines()) {
      states.add(line.state());
      formulas.put(List.of(line.state(), line.terminal()), line.formula());
      addTargets(line.formula());
    }
  }

  /** Whether the first {@code count} places of the tree, breadth first, are rejected. */
  public boolean rejectsPrefix(Tree tree, int count) {
    List<Counterexample.Node> nodes = new ArrayList<>();
    record Place(Tree tree, int parent, int child) {}
    List<Place> places = new ArrayList<>(List.of(new Place(tree, -1, 0)));
    for (int i = 0; i < Math.min(count, places.size()); i++) {
      Place place = places.get(i);
      if (place.tree.unfold(300) instanceof Tree.Node node) {
        for (int child = 0; child < node.children().size(); child++) {
          places.add(new Place(node.children().get(child), nodes.size(), child + 1));
        }
        nodes.add(
            new Counterexample.Node(
                place.parent,
                place.child,
                node.label(),
                node.origin(),
                List.of(),
                List.of(),
                null));
      }
    }
    return rejects(nodes);
  }

  /**
   * The nodes must be the tree's own. A finite counterexample must be rejected, and a loop must go
   * round again and again, with an odd highest priority.
   */
  public void check(Counterexample counterexample, Tree tree) {
    assertNodesAreOf(tree, counterexample);
    List<Counterexample.Node> nodes = counterexample.nodes();
    if (counterexample instanceof Counterexample.Finite) {
      assertThat(rejects(nodes)).as("is rejected").isTrue();
      assertThat(counterexample.rejection()).isPresent();
    } else if (counterexample instanceof Counterexample.Loop loop) {
      assertThat(
              nodes.subList(loop.loopsTo(), nodes.size()).stream()
                  .flatMap(node -> node.readings().stream())
                  .mapToInt(reading -> automaton.acceptance().priority(reading.state()))
                  .max()
                  .orElseThrow())
          .isOdd();
    }
    counterexample
        .rejection()
        .filter(end -> !end.label().equals(Counterexample.NO_NODE))
        .ifPresent(end -> assertThat(accepts(end.state(), end.label(), move -> true)).isFalse());
  }

  /** Follows the nodes in the tree, and a loop for several more rounds. */
  public static void assertNodesAreOf(Tree tree, Counterexample counterexample) {
    List<Counterexample.Node> nodes = counterexample.nodes();
    List<Tree.Node> unfolded = new ArrayList<>();
    for (Counterexample.Node node : nodes) {
      Tree place =
          unfolded.isEmpty() ? tree : unfolded.get(node.parent()).children().get(node.child() - 1);
      if (node.isMissing()) {
        assertThat(place.unfold(5_000)).isInstanceOf(Tree.Missing.class);
        unfolded.add(null);
      } else {
        unfolded.add(assertIs(place, node));
      }
    }
    if (counterexample instanceof Counterexample.Loop loop) {
      Tree.Node at = unfolded.get(nodes.size() - 1);
      assertThat(at.label()).isEqualTo(nodes.get(loop.loopsTo()).label());
      for (int round = 0; round < 6; round++) {
        for (Counterexample.Node node : nodes.subList(loop.loopsTo() + 1, nodes.size())) {
          at = assertIs(at.children().get(node.child() - 1), node);
        }
      }
    }
  }

  private static Tree.Node assertIs(Tree place, Counterexample.Node node) {
    Tree.Node real = (Tree.Node) place.unfold(20_000_000);
    assertThat(node.label()).isEqualTo(real.label());
    assertThat(node.origin()).isSameAs(real.origin());
    return real;
  }

  TransitionFormula transition(String state, String label) {
    return formulas.getOrDefault(List.of(state, label), TransitionFormula.FALSE);
  }

  Set<String> states() {
    return states;
  }

  /** Those that reject a node, if just these moves from it are accepted. */
  Set<String> statesThatReject(String label, Predicate<TransitionFormula.Move> accepted) {
    return states.stream()
        .filter(state -> !accepts(state, label, accepted))
        .collect(Collectors.toSet());
  }

  private boolean rejects(List<Counterexample.Node> nodes) {
    // The moves that fail from each node, after those from above the root.
    List<Set<TransitionFormula.Move>> failing = new ArrayList<>();
    for (int i = 0; i <= nodes.size(); i++) {
      failing.add(new HashSet<>());
    }
    for (int i = nodes.size() - 1; i >= 0; i--) {
      Counterexample.Node node = nodes.get(i);
      Set<TransitionFormula.Move> below = failing.get(i + 1);
      for (String state : states) {
        boolean isAccepted =
            node.label().equals(Counterexample.NO_NODE)
                ? automaton.acceptance().priority(state) % 2 == 0
                : accepts(state, node.label(), move -> !below.contains(move));
        if (!isAccepted) {
          failing.get(node.parent() + 1).add(new TransitionFormula.Move(node.child(), state));
        }
      }
    }
    return failing.get(0).contains(new TransitionFormula.Move(0, automaton.initialState()));
  }

  boolean accepts(String state, String label, Predicate<TransitionFormula.Move> moves) {
    return holds(transition(state, label), moves);
  }

  private static boolean holds(TransitionFormula formula, Predicate<TransitionFormula.Move> moves) {
    if (formula instanceof TransitionFormula.And and) {
      return and.parts().stream().allMatch(part -> holds(part, moves));
    }
    return formula instanceof TransitionFormula.Or or
        ? or.parts().stream().anyMatch(part -> holds(part, moves))
        : moves.test((TransitionFormula.Move) formula);
  }

  private void addTargets(TransitionFormula formula) {
    if (formula instanceof TransitionFormula.And and) {
      and.parts().forEach(this::addTargets);
    } else if (formula instanceof TransitionFormula.Or or) {
      or.parts().forEach(this::addTargets);
    } else {
      states.add(((TransitionFormula.Move) formula).state());
    }
  }
}
