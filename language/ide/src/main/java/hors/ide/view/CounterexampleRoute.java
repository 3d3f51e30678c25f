package hors.ide.view;

import hors.analysis.result.PlacedCounterexample;
import java.util.List;
import java.util.Optional;

/** The branch of a counterexample that the stepper runs down: from the root to a rejected node. */
record CounterexampleRoute(List<PlacedCounterexample.Node> nodes) {
  static CounterexampleRoute of(PlacedCounterexample counterexample) {
    return new CounterexampleRoute(
        counterexample.route().stream().map(counterexample.nodes()::get).toList());
  }

  List<Integer> path() {
    return nodes.stream().skip(1).map(PlacedCounterexample.Node::child).toList();
  }

  /** The node at a path, if it lies on the route. */
  Optional<PlacedCounterexample.Node> at(List<Integer> path) {
    return path.size() < nodes.size() && path().subList(0, path.size()).equals(path)
        ? Optional.of(nodes.get(path.size()))
        : Optional.empty();
  }

  /** The child in which the route goes on from the node at a path. */
  Optional<Integer> onward(List<Integer> path) {
    return at(path)
        .filter(node -> path.size() + 1 < nodes.size())
        .map(node -> nodes.get(path.size() + 1).child());
  }
}
