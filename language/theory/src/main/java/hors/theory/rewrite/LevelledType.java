package hors.theory.rewrite;

import hors.theory.type.Type;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A type with a level at each position, which is the order that the position has after the rewrite.
 * It is called a <em>shape</em> for short. Equal shapes from one {@link Table} are one object.
 */
final class LevelledType {
  /** The type before the rewrite. */
  final Type original;

  /** In written order. A pair has its continuation last; the branches of a number are left out. */
  final List<LevelledType> arguments;

  final int level;

  /** Whether a dummy argument makes up the level. It is the highest, so it comes first. */
  final boolean padded;

  /** The indices of the arguments by falling level, equals in written order. */
  final List<Integer> sorted;

  private LevelledType(Type original, List<LevelledType> arguments, int wanted) {
    this.original = original;
    this.arguments = arguments;
    int natural = original.target() instanceof Type.Numbers ? 1 : 0;
    for (LevelledType argument : arguments) {
      natural = Math.max(natural, argument.level + 1);
    }
    level = Math.max(natural, wanted);
    padded = level > natural;
    sorted =
        IntStream.range(0, arguments.size())
            .boxed()
            .sorted(Comparator.comparingInt(i -> -arguments.get(i).level))
            .toList();
  }

  /** Makes and shares shapes. */
  static final class Table {
    private record Key(Type original, List<LevelledType> arguments, int level) {}

    private final Map<Key, LevelledType> shapes = new HashMap<>();
    private final Map<Type, LevelledType> natural = new HashMap<>();

    /** The shape with these arguments, at {@code level} or the least that they allow. */
    LevelledType of(Type original, List<LevelledType> arguments, int level) {
      LevelledType shape = new LevelledType(original, arguments, level);
      return shapes.computeIfAbsent(new Key(original, arguments, shape.level), key -> shape);
    }

    /** The shape in which every level is the order. */
    LevelledType natural(Type type) {
      LevelledType shape = natural.get(type);
      if (shape == null) {
        shape = of(type, type.argumentsWithContinuation().stream().map(this::natural).toList(), 0);
        natural.put(type, shape);
      }
      return shape;
    }
  }
}
