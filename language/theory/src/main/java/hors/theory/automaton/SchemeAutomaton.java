package hors.theory.automaton;

import hors.theory.graph.ComputationGraph;
import hors.theory.graph.GraphNode;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Budget;
import hors.theory.support.DeepStack;
import java.util.Map;

/**
 * The automaton of a scheme.
 *
 * @param nodes for each stack symbol, the first of the nodes that it stands for
 */
public record SchemeAutomaton(Automaton automaton, Map<String, GraphNode> nodes) {
  /** CPDA(G), which has the tree of any scheme. Throws {@link Budget.Exceeded} if too large. */
  public static SchemeAutomaton cpda(TypedScheme scheme) {
    return DeepStack.call(() -> new AutomatonBuilder(ComputationGraph.of(scheme), true).build());
  }

  /** PDA(G), which is sure to have the scheme's tree only if that is incrementally bound. */
  public static SchemeAutomaton pda(TypedScheme scheme) {
    return DeepStack.call(() -> new AutomatonBuilder(ComputationGraph.of(scheme), false).build());
  }
}
