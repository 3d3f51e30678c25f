package hors.theory.compact;

import hors.theory.automaton.Automaton;
import hors.theory.automaton.Transition;
import hors.theory.graph.ComputationGraph;
import hors.theory.graph.GraphNode;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Budget;
import hors.theory.support.DeepStack;
import java.util.List;

/**
 * An automaton with the tree of a scheme, as one would write it by hand. PDA(G) pushes every node
 * of the computation graph, but only reads back the calls, to find their arguments. This one pushes
 * nothing else, so that the top symbol is always the call that entered the current rule.
 *
 * @param sections all transitions, rule by rule
 */
public record CompactAutomaton(Automaton automaton, List<Section> sections) {
  /** What a section's name stands for. */
  public enum Kind {
    /** The state that runs a rule. */
    RULE,
    /** A state that runs a subterm. */
    SUBTERM,
    /** The symbol of a call. */
    CALL,
    /** A state that asks for a branch which no {@code _case} has. */
    MISSING_BRANCH
  }

  /**
   * The transitions of one state, or of one symbol.
   *
   * @param lambda the root of the rule, or the lambda around the first subterm that it stands for
   */
  public record Section(Kind kind, String name, GraphNode lambda, List<Transition> transitions) {}

  /** Has the tree of any scheme. Throws {@link Budget.Exceeded} if too large. */
  public static CompactAutomaton cpda(TypedScheme scheme) {
    return build(scheme, true);
  }

  /** Is sure to have the scheme's tree only if that is incrementally bound. */
  public static CompactAutomaton pda(TypedScheme scheme) {
    return build(scheme, false);
  }

  private static CompactAutomaton build(TypedScheme scheme, boolean collapsible) {
    return DeepStack.call(
        () -> new CompactAutomatonBuilder(ComputationGraph.of(scheme), collapsible).build());
  }
}
