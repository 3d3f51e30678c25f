package hors.verification.strategy;

import static java.util.Objects.requireNonNull;

import hors.theory.support.StrongComponents;
import hors.verification.instance.AtomPriorities;
import hors.verification.instance.Expression;
import hors.verification.instance.FlatRule;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A proof that a tree is rejected: a derivation for each of some typed rules, which may rely on the
 * others in a circle.
 *
 * @param moves the first is for the start symbol
 */
public record Strategy(Map<Binding, Step> moves) {
  /** A rule with a type. */
  public record Binding(FlatRule rule, Type type) {}

  /** An argument is used at a type, and the priority is the highest since the call. */
  public record Use(Type type, int priority) {}

  /**
   * An atom of {@link AtomPriorities}, or an arrow. Types are shared, and equal only to themselves.
   */
  public static final class Type {
    /** The one after the last arrow. */
    public final int atom;

    public final List<Use> uses;
    private final @Nullable Type result;

    public Type(int atom) {
      this.atom = atom;
      uses = List.of();
      result = null;
    }

    public Type(List<Use> uses, Type result) {
      atom = result.atom;
      this.uses = uses;
      this.result = result;
    }

    public boolean isAtom() {
      return result == null;
    }

    public Type result() {
      return requireNonNull(result, "an atom takes no argument");
    }
  }

  /** A step of a derivation. Steps are shared too. */
  public static final class Step {
    public final Expression expression;
    public final Type type;

    /** For an application, the type of its head. */
    public final Type head;

    /**
     * For an application, one for each use of each argument. For a case, the number and its branch,
     * if it has one. For a terminal, the children that it takes.
     */
    public final List<Step> premises;

    public Step(Expression expression, Type type, Type head, List<Step> premises) {
      this.expression = expression;
      this.type = type;
      this.head = head;
      this.premises = premises;
    }
  }

  /** The typed rules that lie on a cycle of moves. */
  public List<Binding> recurring(List<FlatRule> rules) {
    List<Binding> bindings = List.copyOf(moves.keySet());
    Map<Binding, Integer> indexes = new HashMap<>();
    bindings.forEach(binding -> indexes.put(binding, indexes.size()));
    int[][] callees = new int[bindings.size()][];
    for (int i = 0; i < callees.length; i++) {
      Set<Step> steps = new HashSet<>();
      collect(requireNonNull(moves.get(bindings.get(i))), steps);
      callees[i] =
          steps.stream()
              .filter(step -> step.expression.head == Expression.Head.RULE)
              .map(step -> new Binding(rules.get(step.expression.symbol), step.head))
              .mapToInt(callee -> requireNonNull(indexes.get(callee)))
              .toArray();
    }
    StrongComponents components = new StrongComponents(callees);
    return IntStream.range(0, callees.length)
        .filter(
            i ->
                IntStream.of(callees[i])
                    .anyMatch(j -> components.representative(i) == components.representative(j)))
        .mapToObj(bindings::get)
        .toList();
  }

  private static void collect(Step step, Set<Step> steps) {
    if (steps.add(step)) {
      step.premises.forEach(premise -> collect(premise, steps));
    }
  }

  public Binding start() {
    return moves.keySet().iterator().next();
  }
}
