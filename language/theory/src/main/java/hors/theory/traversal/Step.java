package hors.theory.traversal;

import static java.util.Objects.requireNonNull;

import hors.theory.automaton.HigherOrderStack;
import hors.theory.graph.ComputationGraph;
import hors.theory.graph.GraphNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A configuration of CPDA(G), with the rule that it takes next. Steps are immutable and share their
 * stacks.
 */
public final class Step {
  /** The rules of CPDA(G), by the node on top of the stack. */
  public enum Rule {
    /** A lambda: enter its body. */
    L,
    /** An {@code @}: enter the rule that it calls. */
    A,
    /** A terminal: emit it and enter the chosen child. */
    S,
    /** A ground variable: return to its argument. */
    V0,
    /** A variable of higher order: copy a stack, then go to its argument. */
    V1
  }

  /**
   * The collapse within a step V0 or V1.
   *
   * @param before the stack with the variable's binder on top
   * @param collapsed what CPDA(G) makes of it
   * @param popped what PDA(G) makes of it, by one pop of the link's order
   */
  public record Collapse(
      HigherOrderStack<Occurrence> before,
      HigherOrderStack<Occurrence> collapsed,
      HigherOrderStack<Occurrence> popped) {

    public boolean differsFromPop() {
      return before.linkHeight() != 1;
    }
  }

  private final ComputationGraph graph;
  private final HigherOrderStack<Occurrence> stack;
  private final @Nullable Step previous;

  private Step(
      ComputationGraph graph, HigherOrderStack<Occurrence> stack, @Nullable Step previous) {
    this.graph = graph;
    this.stack = stack;
    this.previous = previous;
  }

  public static Step first(ComputationGraph graph) {
    var root = new Occurrence(graph.root(), null, null, StackSafety.atRoot(graph.order()));
    return new Step(graph, HigherOrderStack.of(root), null);
  }

  public ComputationGraph graph() {
    return graph;
  }

  /** The stack, whose order is that of the graph. */
  public HigherOrderStack<Occurrence> stack() {
    return stack;
  }

  /** The top of the stack and the end of the traversal, from which the views are read. */
  public Occurrence occurrence() {
    return stack.top();
  }

  public GraphNode node() {
    return stack.top().node();
  }

  public Rule rule() {
    return switch (node().kind()) {
      case LAMBDA -> Rule.L;
      case APPLICATION -> Rule.A;
      case TERMINAL -> Rule.S;
      case VARIABLE -> node().order() == 0 ? Rule.V0 : Rule.V1;
    };
  }

  /**
   * The steps that can follow: one for each child of a terminal, and else one. There is none after
   * a leaf, or after a number that its {@code _case} has no branch for.
   */
  public List<Step> successors() {
    return switch (rule()) {
      case L, A -> List.of(push(stack, node().firstChild()));
      case S -> node().arguments().stream().map(child -> push(stack, child)).toList();
      case V0, V1 -> {
        HigherOrderStack<Occurrence> caller = requireNonNull(atBinder().collapse());
        List<GraphNode> arguments = caller.top().node().arguments();
        yield node().place() > arguments.size()
            ? List.of()
            : List.of(push(caller, arguments.get(node().place() - 1)));
      }
    };
  }

  /** The children taken at the terminals so far, counted from 1: the place in the value tree. */
  public List<Integer> path() {
    Deque<Integer> path = new ArrayDeque<>();
    for (Step step = this; step.previous != null; step = step.previous) {
      if (step.previous.rule() == Rule.S) {
        path.push(step.previous.node().arguments().indexOf(step.node()) + 1);
      }
    }
    return List.copyOf(path);
  }

  /** The collapse that this step makes, if it is at a variable. */
  public Optional<Collapse> collapse() {
    if (node().kind() != GraphNode.Kind.VARIABLE) {
      return Optional.empty();
    }
    HigherOrderStack<Occurrence> before = atBinder();
    var popped = requireNonNull(before.pop(before.linkOrder(), 1));
    return Optional.of(new Collapse(before, requireNonNull(before.collapse()), popped));
  }

  /**
   * The order decomposition with respect to {@code l}, from the bottom: the last lambda of the top
   * 1-stack with an order above {@code l}, the last one before it with a still higher order, and so
   * on. Each is given as the stack that has it on top, which tells its link.
   */
  public List<HigherOrderStack<Occurrence>> orderDecomposition(int l) {
    Deque<HigherOrderStack<Occurrence>> lambdas = new ArrayDeque<>();
    int order = l;
    for (var rest = stack; rest != null && order < graph.order(); rest = rest.pop(1, 1)) {
      GraphNode node = rest.top().node();
      if (node.isLambda() && node.order() > order) {
        lambdas.push(rest);
        order = node.order();
      }
    }
    return List.copyOf(lambdas);
  }

  /** Whether the links of the order decomposition have height 1, here and after each collapse. */
  public boolean isStackSafe() {
    return StackSafety.isSafe(stack);
  }

  private HigherOrderStack<Occurrence> atBinder() {
    var copied = node().order() == 0 ? stack : stack.copy(graph.copyOrder(node()));
    return requireNonNull(copied.pop(1, node().span()));
  }

  private Step push(HigherOrderStack<Occurrence> below, GraphNode node) {
    int link = node.isLambda() ? graph.linkOrder(node) : 0;
    Occurrence pointer =
        switch (node.kind()) {
          case LAMBDA -> below.top();
          case VARIABLE -> requireNonNull(below.pop(1, node.span() - 1)).top();
          case APPLICATION, TERMINAL -> null;
        };
    StackSafety safety =
        node.isLambda() && node.order() > 0
            ? StackSafety.afterPush(below, node.order(), link)
            : below.top().safety;
    var occurrence = new Occurrence(node, occurrence(), pointer, safety);
    return new Step(graph, below.push(occurrence, link), this);
  }
}
