package hors.theory.graph;

import hors.theory.scheme.Origin;
import hors.theory.scheme.Term;
import hors.theory.scheme.Variable;
import hors.theory.type.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A rule of the pure scheme: a written one, or one that encodes a pair, a number or a {@code _fun}.
 * All its written variables are bound at its root.
 */
final class GraphRule {
  final String name;
  final Type type;
  final List<Variable> parameters;
  final Term body;
  final Origin origin;

  private final Map<Variable, Integer> indexes = new HashMap<>();

  GraphRule(String name, Type type, List<Variable> parameters, Term body, Origin origin) {
    this.name = name;
    this.type = type;
    this.parameters = parameters;
    this.body = body;
    this.origin = origin;
    parameters.forEach(parameter -> indexes.put(parameter, indexes.size()));
  }

  int indexOf(Variable parameter) {
    return Objects.requireNonNull(indexes.get(parameter));
  }
}
