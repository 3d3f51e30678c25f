package hors.theory.inference;

import static java.util.Objects.requireNonNull;

import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.scheme.Variable;
import hors.theory.type.Type;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/** The types that solve the constraints, for rules with errors too. */
final class InferredTypes implements TypedScheme.Typing {
  private final Type[] rules;
  private final Map<String, Type> terminals = new HashMap<>();
  private final IdentityHashMap<Object, TypeCell> locals;
  private final BitSet unreliable;

  /** Throws {@link TypeResolver.Cyclic} if a type is infinite. */
  InferredTypes(TypeConstraints constraints, BitSet unreliable) {
    this.unreliable = unreliable;
    TypeResolver resolver = new TypeResolver(constraints.unifier);
    rules = new Type[constraints.ruleCells.length];
    for (int i = 0; i < rules.length; i++) {
      rules[i] = resolver.resolve(constraints.ruleCells[i]);
    }
    constraints.terminals.forEach((name, cell) -> terminals.put(name, resolver.resolve(cell)));
    locals = constraints.locals;
    for (TypeCell cell : locals.values()) {
      cell.resolved = resolver.resolve(cell);
    }
  }

  @Override
  public Type ofRule(int index) {
    return rules[index];
  }

  @Override
  public Map<String, Type> terminals() {
    return Collections.unmodifiableMap(terminals);
  }

  @Override
  public Type ofVariable(Variable variable) {
    return local(variable);
  }

  @Override
  public Type ofConstructor(Term term) {
    return local(term);
  }

  @Override
  public boolean isReliable(int index) {
    return !unreliable.get(index);
  }

  boolean hasLocal(Object key) {
    return locals.containsKey(key);
  }

  private Type local(Object key) {
    return requireNonNull(requireNonNull(locals.get(key), "not part of this scheme").resolved);
  }
}
