package hors.verification.instance;

import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.List;

/** A rule without {@code _fun} or pairs, whose body is a tree or a number. */
public final class FlatRule {
  public final int index;
  public final int arity;

  /** That of the written rule, and empty for one that the flattening made up. */
  public final String name;

  final List<Type> parameterTypes;

  /** The body comes last. */
  final List<Expression> expressions = new ArrayList<>();

  FlatRule(int index, List<Type> parameterTypes, String name) {
    this.parameterTypes = parameterTypes;
    this.name = name;
    this.index = index;
    arity = parameterTypes.size();
  }

  public Expression body() {
    return expressions.get(expressions.size() - 1);
  }

  /** The number of expressions. */
  public int size() {
    return expressions.size();
  }

  public Expression expression(int place) {
    return expressions.get(place);
  }
}
