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

  /** The nodes must be the tree's own, and if they are all there they must be rejected. */
  public void check(Counterexample counterexample, Tree tree) {
    List<Tree.Node> unfolded = new ArrayList<>();
    for (Counterexample.Node node : counterexample.nodes()) {
      Tree place =
          unfolded.isEmpty() ? tree : unfolded.get(node.parent()).children().get(node.child() - 1);
      Tree.Node real = (Tree.Node) place.unfold(20_000_000);
      assertThat(node.label()).isEqualTo(real.label());
      assertThat(node.origin()).isSameAs(real.origin());
      unfolded.add(real);
    }
    if (counterexample.complete()) {
      assertThat(rejects(counterexample.nodes())).as("is rejected").isTrue();
      assertThat(counterexample.rejection()).isPresent();
    }
    counterexample
        .rejection()
        .ifPresent(end -> assertThat(accepts(end.state(), end.label(), move -> true)).isFalse());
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
        if (!accepts(state, node.label(), move -> !below.contains(move))) {
          failing.get(node.parent() + 1).add(new TransitionFormula.Move(node.child(), state));
        }
      }
    }
    return failing.get(0).contains(new TransitionFormula.Move(0, automaton.initialState()));
  }

  private boolean accepts(String state, String label, Predicate<TransitionFormula.Move> moves) {
    return holds(formulas.getOrDefault(List.of(state, label), TransitionFormula.FALSE), moves);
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
