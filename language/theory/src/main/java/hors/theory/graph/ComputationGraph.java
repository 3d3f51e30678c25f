package hors.theory.graph;

import hors.theory.scheme.TypedScheme;
import hors.theory.support.Budget;
import hors.theory.support.DeepStack;
import java.util.Objects;
import java.util.Set;

/**
 * The η-long forms of a scheme's rules, joined by an edge from each {@code @} to the root of the
 * rule that it calls. An η-long form can be exponentially larger than its rule, so nodes are made
 * as they are visited; whatever visits too many gets {@link Budget.Exceeded}.
 */
public final class ComputationGraph {
  private final EtaExpansion expansion;
  private final String start;

  private ComputationGraph(TypedScheme scheme) {
    expansion = new EtaExpansion(scheme);
    start = scheme.start().name();
  }

  /** The graph of a scheme that has no errors. */
  public static ComputationGraph of(TypedScheme scheme) {
    return DeepStack.call(() -> new ComputationGraph(scheme));
  }

  /** The highest order of a rule, those for pairs and {@code _fun} included, and at least 1. */
  public int order() {
    return expansion.pureRules.order();
  }

  /** The names of all rules, dead ones too. Those that encode its terms follow a written rule. */
  public Set<String> rules() {
    return expansion.pureRules.rules().keySet();
  }

  /** The root of the start rule. */
  public GraphNode root() {
    return root(start);
  }

  /** The prime lambda of one of the {@link #rules}. */
  public GraphNode root(String rule) {
    return expansion.root(Objects.requireNonNull(expansion.pureRules.rules().get(rule), rule));
  }

  /** The order of the link with which CPDA(G) pushes a lambda, or 0 if it has none. */
  public int linkOrder(GraphNode lambda) {
    return lambda.isPrime() ? 1 : copyOrder(lambda);
  }

  /** The order of the push with which CPDA(G) leaves a variable, or 0 for a ground one. */
  public int copyOrder(GraphNode variable) {
    return variable.order() == 0 ? 0 : order() - variable.order() + 1;
  }
}
