package hors.theory.type;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A simple type. Written out, a type can be exponentially longer than the scheme that has it, so
 * equal types are one object: comparing them, and asking for their order, takes constant time.
 * Whatever walks a type must remember the types that it has seen, or keep a budget.
 */
public abstract sealed class Type {
  /** The type {@code o} of trees. */
  public static final Type GROUND = new Ground();

  /** Weak, so that a server does not keep the types of every past keystroke. */
  private static final Map<Type, WeakReference<Type>> SHARED = new WeakHashMap<>();

  private static final int READABLE_LENGTH = 120;

  private final int order;
  private final boolean homogeneous;
  private final int hash;

  private Type(int order, boolean homogeneous, int hash) {
    this.order = order;
    this.homogeneous = homogeneous;
    this.hash = hash;
  }

  public static Type arrow(Type argument, Type result) {
    return shared(new Arrow(argument, result));
  }

  /** {@code A1 -> … -> Ak -> result}. */
  public static Type function(List<Type> arguments, Type result) {
    Type type = result;
    for (int i = arguments.size() - 1; i >= 0; i--) {
      type = arrow(arguments.get(i), type);
    }
    return type;
  }

  /** {@code o -> … -> o}, which takes so many trees. */
  public static Type ofArity(int arity) {
    return function(Collections.nCopies(arity, GROUND), GROUND);
  }

  public static Type numbers(int width) {
    return shared(new Numbers(width));
  }

  public static Type pair(Type first, Type second) {
    return shared(new Pair(first, second));
  }

  private static Type shared(Type type) {
    synchronized (SHARED) {
      WeakReference<Type> reference = SHARED.get(type);
      Type known = reference == null ? null : reference.get();
      if (known != null) {
        return known;
      }
      SHARED.put(type, new WeakReference<>(type));
      return type;
    }
  }

  public final int order() {
    return order;
  }

  /** Whether the orders of the arguments never rise, at any depth. */
  public final boolean isHomogeneous() {
    return homogeneous;
  }

  public final boolean isGround() {
    return this instanceof Ground;
  }

  /** The arguments along the arrows, without those that a number or a pair stands for. */
  public final List<Type> arguments() {
    List<Type> arguments = new ArrayList<>();
    for (Type rest = this; rest instanceof Arrow arrow; rest = arrow.result) {
      arguments.add(arrow.argument);
    }
    return arguments;
  }

  /** What follows the last arrow: {@code o}, numbers or a pair. */
  public final Type target() {
    Type rest = this;
    while (rest instanceof Arrow arrow) {
      rest = arrow.result;
    }
    return rest;
  }

  /** The type that is left after {@code count} arguments, or after as many as it takes. */
  public final Type appliedTo(int count) {
    Type rest = this;
    for (int i = 0; i < count && rest instanceof Arrow arrow; i++) {
      rest = arrow.result;
    }
    return rest;
  }

  /** The arguments along the arrows, and then the continuation if the type ends in a pair. */
  public final List<Type> argumentsWithContinuation() {
    List<Type> arguments = arguments();
    if (target() instanceof Pair pair) {
      arguments.add(pair.continuation());
    }
    return arguments;
  }

  /** All arguments down to {@code o}, with numbers and pairs read as the functions they encode. */
  public final List<Type> encodedArguments() {
    List<Type> arguments = argumentsWithContinuation();
    if (target() instanceof Numbers numbers) {
      arguments.addAll(Collections.nCopies(numbers.width, GROUND));
    }
    return arguments;
  }

  /**
   * The type in the usual notation, or nothing if that takes more than {@code limit} characters.
   */
  public final Optional<String> spelledOut(int limit) {
    StringBuilder out = new StringBuilder();
    write(out, limit);
    return out.length() > limit ? Optional.empty() : Optional.of(out.toString());
  }

  /** The usual notation, cut short with an ellipsis where it is too long to read. */
  @Override
  public final String toString() {
    StringBuilder out = new StringBuilder();
    write(out, READABLE_LENGTH);
    return out.length() > READABLE_LENGTH
        ? out.substring(0, READABLE_LENGTH) + "…"
        : out.toString();
  }

  private void write(StringBuilder out, int limit) {
    Type rest = this;
    for (; rest instanceof Arrow arrow && out.length() <= limit; rest = arrow.result) {
      boolean grouped = arrow.argument instanceof Arrow;
      arrow.argument.write(out.append(grouped ? "(" : ""), limit);
      out.append(grouped ? ") -> " : " -> ");
    }
    if (rest instanceof Numbers numbers) {
      out.append('#').append(numbers.width);
    } else if (rest instanceof Pair pair && out.length() <= limit) {
      pair.first.write(out.append('('), limit);
      pair.second.write(out.append(", "), limit);
      out.append(')');
    } else {
      out.append('o');
    }
  }

  @Override
  public final int hashCode() {
    return hash;
  }

  /** The parts are shared already, so one level of comparison is enough. */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public final boolean equals(@Nullable Object other) {
    if (this instanceof Arrow a && other instanceof Arrow b) {
      return a.argument == b.argument && a.result == b.result;
    }
    if (this instanceof Pair a && other instanceof Pair b) {
      return a.first == b.first && a.second == b.second;
    }
    if (this instanceof Numbers a && other instanceof Numbers b) {
      return a.width == b.width;
    }
    return this == other;
  }

  private static int mix(Type left, Type right) {
    return Integer.rotateLeft(left.hash * 0x9E3779B1 + right.hash, 13) * 0x85EBCA6B
        + left.order
        + 1;
  }

  /** {@code o}. */
  private static final class Ground extends Type {
    private Ground() {
      super(0, true, 1);
    }
  }

  /** {@code A -> B}. */
  public static final class Arrow extends Type {
    private final Type argument;
    private final Type result;

    private Arrow(Type argument, Type result) {
      super(
          Math.max(argument.order + 1, result.order),
          argument.homogeneous && result.homogeneous && argument.order + 1 >= result.order,
          mix(argument, result));
      this.argument = argument;
      this.result = result;
    }

    public Type argument() {
      return argument;
    }

    public Type result() {
      return result;
    }
  }

  /** {@code #n}, the numbers 0 to n-1, each of which selects one of n trees. */
  public static final class Numbers extends Type {
    private final int width;

    private Numbers(int width) {
      super(1, true, 31 * width + 2);
      this.width = width;
    }

    public int width() {
      return width;
    }
  }

  /** {@code (A, B)}, which stands for {@code (A -> B -> o) -> o}. */
  public static final class Pair extends Type {
    private final Type first;
    private final Type second;

    private Pair(Type first, Type second) {
      super(
          Math.max(first.order, second.order) + 2,
          first.homogeneous && second.homogeneous && first.order >= second.order,
          ~mix(first, second));
      this.first = first;
      this.second = second;
    }

    public Type first() {
      return first;
    }

    public Type second() {
      return second;
    }

    /** {@code A -> B -> o}, the type of what takes the pair apart. */
    public Type continuation() {
      return arrow(first, arrow(second, GROUND));
    }
  }
}
