package hors.theory.tree;

import static java.util.Objects.requireNonNull;

import hors.theory.graph.ComputationGraph;
import hors.theory.graph.GraphNode;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Cancellation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The value tree of a scheme, by a walk through its computation graph. It is as slow as the slowest
 * construction: like CPDA(G), it takes a step for each η-expansion that a variable passed through,
 * which can be exponentially many more than the {@link Evaluator} takes.
 */
public final class EtaLongEvaluator implements Tree {
  /** A lambda that has been entered, and the call that holds its arguments. */
  private record Binding(
      GraphNode lambda,
      List<GraphNode> arguments,
      @Nullable Binding caller,
      @Nullable Binding outer) {}

  private final GraphNode start;
  private final @Nullable Binding scope;

  private EtaLongEvaluator(GraphNode start, @Nullable Binding scope) {
    this.start = start;
    this.scope = scope;
  }

  /** Unfolding throws {@link hors.theory.support.Budget.Exceeded} if the graph is too large. */
  public static Tree treeOf(TypedScheme scheme) {
    return new EtaLongEvaluator(ComputationGraph.of(scheme).root(), null);
  }

  @Override
  public Outcome unfold(long budget) {
    Binding current = new Binding(start, List.of(), null, scope);
    for (long steps = 0; steps <= budget; steps++) {
      Cancellation.check();
      GraphNode head = current.lambda.firstChild();
      if (head.kind() == GraphNode.Kind.TERMINAL) {
        Binding around = current;
        List<Tree> children =
            head.arguments().stream()
                .<Tree>map(child -> new EtaLongEvaluator(child, around))
                .toList();
        return new Node(head.label(), children, head.origin());
      }
      if (head.kind() == GraphNode.Kind.APPLICATION) {
        current = new Binding(head.firstChild(), head.arguments(), current, null);
        continue;
      }
      Binding binder = current;
      for (; !binder.lambda.equals(head.binder()); steps++) {
        binder = requireNonNull(binder.outer);
      }
      if (head.place() > binder.arguments.size()) {
        return Missing.BOTTOM;
      }
      GraphNode argument = binder.arguments.get(head.place() - 1);
      current = new Binding(argument, head.arguments(), current, binder.caller);
    }
    return Missing.OUT_OF_STEPS;
  }
}
