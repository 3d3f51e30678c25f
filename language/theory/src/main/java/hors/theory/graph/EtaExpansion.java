package hors.theory.graph;

import hors.theory.graph.GraphNode.Kind;
import hors.theory.graph.GraphNode.Operand;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.scheme.Variable;
import hors.theory.support.Budget;
import hors.theory.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** η-expansion, one level at a time: makes the children of a node when they are first needed. */
final class EtaExpansion {
  /** More nodes than any automaton within the size limit has symbols. */
  private static final int MAX_NODES = 1_000_000;

  final PureRules pureRules;

  private final TypedScheme scheme;
  private final Set<String> reserved;
  private final Budget budget = new Budget(MAX_NODES);
  private final Map<GraphRule, GraphNode> roots = new HashMap<>();
  private final Map<Type, List<Type>> argumentTypes = new HashMap<>();

  EtaExpansion(TypedScheme scheme) {
    this.scheme = scheme;
    reserved = scheme.scheme().names();
    pureRules = new PureRules(scheme, reserved, budget);
  }

  synchronized GraphNode root(GraphRule rule) {
    return roots.computeIfAbsent(rule, key -> new GraphNode(this, rule));
  }

  synchronized List<Type> argumentTypes(Type type) {
    List<Type> types = argumentTypes.get(type);
    if (types == null) {
      // Charged to the budget first: a short numeral can stand for more arguments than fit in
      // memory.
      budget.spend(type.target() instanceof Type.Numbers numbers ? numbers.width() : 0);
      types = type.encodedArguments();
      argumentTypes.put(type, types);
    }
    return types;
  }

  /** How many of a lambda's variables are not written. They come last. */
  int freshCount(GraphNode lambda) {
    return argumentTypes(lambda.type()).size() - writtenCount(lambda);
  }

  static int writtenCount(GraphNode lambda) {
    return lambda.isPrime() ? lambda.graphRule.parameters.size() : 0;
  }

  /** Fresh variables are numbered along the path from the root, so none hides another. */
  String variableName(GraphNode lambda, int index) {
    int written = writtenCount(lambda);
    if (index < written) {
      return lambda.graphRule.parameters.get(index).name();
    }
    StringBuilder name = new StringBuilder("y").append(lambda.freshAbove + index - written + 1);
    while (reserved.contains(name.toString())) {
      name.append('\'');
    }
    return name.toString();
  }

  synchronized List<GraphNode> children(GraphNode node) {
    if (node.isLambda()) {
      budget.spend(1);
      return List.of(body(node));
    }
    List<Type> types = argumentTypes(node.type());
    if (types.isEmpty() && node.kind() != Kind.APPLICATION) {
      return List.of();
    }
    GraphNode lambda = node.parent().orElseThrow();
    List<Operand> operands = new ArrayList<>(node.operands);
    int fresh = freshCount(lambda);
    budget.spend((long) operands.size() + fresh);
    for (int i = 0; i < fresh; i++) {
      operands.add(new Operand(lambda.term(), lambda, writtenCount(lambda) + i));
    }
    List<GraphNode> children = new ArrayList<>(operands.size() + 1);
    if (node.kind() == Kind.APPLICATION) {
      children.add(root(pureRules.ruleOf(node.term())));
    }
    for (int i = 0; i < operands.size(); i++) {
      children.add(new GraphNode(node, Kind.LAMBDA, types.get(i), operands.get(i), List.of()));
    }
    return Collections.unmodifiableList(children);
  }

  private GraphNode body(GraphNode lambda) {
    if (lambda.expandsVariable()) {
      return variable(lambda, lambda.subject, List.of());
    }
    Deque<Term> arguments = new ArrayDeque<>();
    Term head = lambda.term();
    while (head instanceof Term.Apply || head instanceof Term.Case || head instanceof Term.Dcons) {
      List<Term> parts = head.children();
      prepend(parts.subList(1, parts.size()), arguments);
      head = parts.get(0);
    }
    if (head instanceof Term.Numeral numeral && freshCount(lambda) > 0) {
      int index = writtenCount(lambda) + numeral.value();
      return variable(lambda, new Operand(head, lambda, index), List.of());
    }
    if (head instanceof Term.Pair) {
      prepend(head.children(), arguments);
    } else if (head instanceof Term.Fun fun) {
      prepend(freeVariables(fun), arguments);
    }
    List<Operand> operands = arguments.stream().map(term -> operand(term, lambda)).toList();
    Operand subject = operand(head, lambda);
    if (head instanceof Term.Parameter) {
      return variable(lambda, subject, operands);
    }
    return head instanceof Term.Terminal
        ? new GraphNode(lambda, Kind.TERMINAL, scheme.typeOf(head), subject, operands)
        : new GraphNode(lambda, Kind.APPLICATION, pureRules.ruleOf(head).type, subject, operands);
  }

  private GraphNode variable(GraphNode lambda, Operand variable, List<Operand> operands) {
    GraphNode binder = Objects.requireNonNull(variable.binder());
    Type type = argumentTypes(binder.type()).get(variable.index());
    return new GraphNode(lambda, Kind.VARIABLE, type, variable, operands);
  }

  private Operand operand(Term term, GraphNode inside) {
    GraphRule rule = inside.graphRule;
    return term instanceof Term.Parameter parameter
        ? new Operand(term, root(rule), rule.indexOf(parameter.variable()))
        : new Operand(term, null, 0);
  }

  private List<Term> freeVariables(Term.Fun fun) {
    List<Variable> parameters = pureRules.ruleOf(fun).parameters;
    return parameters.subList(0, parameters.size() - fun.parameters().size()).stream()
        .<Term>map(variable -> new Term.Parameter(variable, fun.origin()))
        .toList();
  }

  private static void prepend(List<Term> terms, Deque<Term> arguments) {
    for (int i = terms.size() - 1; i >= 0; i--) {
      arguments.push(terms.get(i));
    }
  }
}
