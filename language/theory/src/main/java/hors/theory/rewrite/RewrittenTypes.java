package hors.theory.rewrite;

import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Gives each levelled type the type that it has in the safe scheme, and decides which pairs stay
 * pairs.
 */
final class RewrittenTypes {
  /** A pair type that cannot be written as one after sorting or padding. */
  static final class PairDoesNotFit extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Type pair;

    PairDoesNotFit(LevelledType shape) {
      pair = shape.original.target();
    }
  }

  private final Predicate<Type> encoded;
  private final Map<LevelledType, Type> types = new HashMap<>();
  private final List<Type> dummies = new ArrayList<>(List.of(Type.GROUND));

  /** The pairs whose type is {@code encoded} become the functions that they stand for. */
  RewrittenTypes(Predicate<Type> encoded) {
    this.encoded = encoded;
  }

  /** Whether a term of this type, with all its arguments, is a pair that stays a pair. */
  boolean keepsPair(Type original) {
    return original.target() instanceof Type.Pair && !encoded.test(original.target());
  }

  /** The same for a shape; throws {@link PairDoesNotFit} if the pair cannot stay one. */
  boolean endsInPair(LevelledType shape) {
    return keepsPair(shape.original) && of(shape).target() instanceof Type.Pair;
  }

  /** The type of the dummy argument of a padded shape. */
  Type dummyOf(LevelledType shape) {
    while (dummies.size() < shape.level) {
      dummies.add(Type.arrow(dummies.get(dummies.size() - 1), Type.GROUND));
    }
    return dummies.get(shape.level - 1);
  }

  Type of(LevelledType shape) {
    Type type = types.get(shape);
    if (type == null) {
      type = build(shape);
      types.put(shape, type);
    }
    return type;
  }

  private Type build(LevelledType shape) {
    List<Type> arguments = new ArrayList<>();
    if (shape.padded) {
      arguments.add(dummyOf(shape));
    }
    shape.sorted.forEach(index -> arguments.add(of(shape.arguments.get(index))));
    Type target = shape.original.target();
    if (!keepsPair(target)) {
      return Type.function(arguments, target instanceof Type.Numbers ? target : Type.GROUND);
    }
    // A pair takes its continuation last, and gives it two parts and no dummy.
    int last = shape.arguments.size() - 1;
    if (shape.sorted.get(last) != last || shape.arguments.get(last).padded) {
      throw new PairDoesNotFit(shape);
    }
    List<Type> parts = arguments.remove(arguments.size() - 1).arguments();
    return Type.function(arguments, Type.pair(parts.get(0), parts.get(1)));
  }
}
