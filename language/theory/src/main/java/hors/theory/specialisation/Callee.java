package hors.theory.specialisation;

import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.Variable;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** A rule, or a {@code _fun} with its free variables as first parameters. */
final class Callee implements ClosureHead {
  /** The rule itself, or the one that holds the {@code _fun}. */
  final Rule rule;

  final boolean isFun;
  final List<Variable> parameters;
  final Term body;
  final Type type;

  /** The types of the arguments, without those that a number or a pair stands for. */
  final List<Type> arguments;

  /** One for each argument, and one more for the continuation of a pair. */
  final List<ParameterSlot> slots = new ArrayList<>();

  Callee(
      Rule rule,
      boolean isFun,
      List<Variable> parameters,
      Term body,
      Type type,
      IntPredicate isStatic) {
    this.rule = rule;
    this.isFun = isFun;
    this.parameters = parameters;
    this.body = body;
    this.type = type;
    arguments = type.arguments();
    for (Type argument : type.argumentsWithContinuation()) {
      int index = slots.size();
      String unwritten = argument.isGround() ? "x" : "k";
      slots.add(
          new ParameterSlot(
              index < parameters.size() ? parameters.get(index).name() : unwritten,
              isStatic.test(index) ? ParameterSlot.Binding.STATIC : ParameterSlot.Binding.DYNAMIC));
    }
  }

  String name() {
    return isFun ? rule.name() + "_fun" : rule.name();
  }

  /** The index of the parameter that is the whole body, or -1. */
  int projection() {
    return body instanceof Term.Parameter use ? parameters.indexOf(use.variable()) : -1;
  }
}
