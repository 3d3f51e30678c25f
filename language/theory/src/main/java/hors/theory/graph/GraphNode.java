package hors.theory.graph;

import static java.util.Objects.requireNonNull;

import hors.theory.scheme.Origin;
import hors.theory.scheme.Term;
import hors.theory.type.Type;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A node of the computation graph. Nodes are compared by identity. */
public final class GraphNode {
  /** Lambdas and the other kinds alternate along every path. */
  public enum Kind {
    LAMBDA,
    APPLICATION,
    VARIABLE,
    TERMINAL
  }

  /** What is passed or applied: a written term, or variable {@code index} of {@code binder}. */
  record Operand(Term term, @Nullable GraphNode binder, int index) {}

  final GraphRule graphRule;

  /** For a lambda, what it abstracts; for any other node, its head. */
  final Operand subject;

  /** The written operands of a head. Those that η-expansion adds follow them. */
  final List<Operand> operands;

  /** How many variables η-expansion has bound above this node, to number the next ones. */
  final int freshAbove;

  private final EtaExpansion expansion;
  private final Kind kind;
  private final Type type;
  private final @Nullable GraphNode parent;
  private final int depth;

  /** The first lambda above this node that has a higher order, within its rule. */
  private final @Nullable GraphNode higher;

  private @Nullable List<GraphNode> children;

  /** The root of a rule. */
  GraphNode(EtaExpansion expansion, GraphRule rule) {
    this.expansion = expansion;
    graphRule = rule;
    kind = Kind.LAMBDA;
    type = rule.type;
    subject = new Operand(rule.body, null, 0);
    operands = List.of();
    parent = null;
    higher = null;
    depth = 0;
    freshAbove = 0;
  }

  GraphNode(GraphNode parent, Kind kind, Type type, Operand subject, List<Operand> operands) {
    this.parent = parent;
    this.kind = kind;
    this.type = type;
    this.subject = subject;
    this.operands = operands;
    expansion = parent.expansion;
    graphRule = parent.graphRule;
    depth = parent.depth + 1;
    freshAbove = parent.freshAbove + (parent.isLambda() ? expansion.freshCount(parent) : 0);
    GraphNode above = parent.isLambda() ? parent : parent.parent;
    while (above != null && above.type.order() <= type.order()) {
      above = above.higher;
    }
    higher = above;
  }

  public Kind kind() {
    return kind;
  }

  public boolean isLambda() {
    return kind == Kind.LAMBDA;
  }

  /**
   * Whether this is the root lambda of a rule, which is child 0 of every {@code @} that calls it.
   */
  public boolean isPrime() {
    return parent == null;
  }

  /** The type of a lambda, a variable or a terminal; for {@code @}, that of the rule it calls. */
  public Type type() {
    return type;
  }

  /** The order of {@link #type}, but 0 for {@code @}. */
  public int order() {
    return kind == Kind.APPLICATION ? 0 : type.order();
  }

  /** {@code λx y}, {@code @}, or the name of the variable or terminal. */
  public String label() {
    return switch (kind) {
      case LAMBDA -> "λ" + String.join(" ", variables());
      case APPLICATION -> "@";
      case VARIABLE -> expansion.variableName(binder(), subject.index);
      case TERMINAL -> ((Term.Terminal) subject.term).name();
    };
  }

  /** The names that a lambda binds. Each is made when it is asked for. */
  public List<String> variables() {
    int count = isLambda() ? expansion.argumentTypes(type).size() : 0;
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return expansion.variableName(GraphNode.this, Objects.checkIndex(index, count));
      }

      @Override
      public int size() {
        return count;
      }
    };
  }

  /** The name of the rule that holds this node; made up for a pair, a number or a {@code _fun}. */
  public String rule() {
    return graphRule.name;
  }

  /**
   * The written term that a lambda abstracts, or the written head of any other node. A node that
   * η-expansion added has the term that was expanded.
   */
  public Term term() {
    return subject.term;
  }

  /** The origin of {@link #term}; for a prime lambda, that of its rule. */
  public Origin origin() {
    return isPrime() ? graphRule.origin : subject.term.origin();
  }

  /** The node above, within the rule. */
  public Optional<GraphNode> parent() {
    return Optional.ofNullable(parent);
  }

  /** All children. Those of {@code @} start with child 0, the root of a rule. */
  synchronized List<GraphNode> children() {
    if (children == null) {
      children = expansion.children(this);
    }
    return children;
  }

  /** The children from 1 on. A {@code _case} has none for the values past its last branch. */
  public List<GraphNode> arguments() {
    List<GraphNode> all = children();
    return kind == Kind.APPLICATION ? all.subList(1, all.size()) : all;
  }

  /** The body of a lambda, or the prime lambda that {@code @} calls. */
  public GraphNode firstChild() {
    return children().get(0);
  }

  /** The lambda that binds this variable. */
  public GraphNode binder() {
    return requireNonNull(subject.binder, "not a variable");
  }

  /** The place of this variable among those of its binder, from 1. */
  public int place() {
    return subject.index + 1;
  }

  /** The distance from this variable up to its binder. */
  public int span() {
    return depth - binder().depth;
  }

  /** The lambda that incremental binding expects to bind this variable. */
  public GraphNode expectedBinder() {
    return requireNonNull(higher, "not a variable");
  }

  /** Whether this is a variable that the first lambda of higher order above it does not bind. */
  public boolean breaksIncrementalBinding() {
    return kind == Kind.VARIABLE && !binder().equals(higher);
  }

  /** Whether this lambda is the η-long form of a lone variable, so that a type fixes its shape. */
  public boolean expandsVariable() {
    return isLambda() && subject.binder != null;
  }

  /** Whether this is a variable that η-expansion added, or the lambda around one. */
  public boolean isFresh() {
    return subject.binder != null && subject.index >= EtaExpansion.writtenCount(subject.binder);
  }

  @Override
  public String toString() {
    return label();
  }
}
