package hors.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Generated schemes of any size. */
enum Family {
  /** A cycle of rules, half of them not homogeneous. The size counts rules. */
  MAIN(100, 1_000, 10_000, 100_000) {
    @Override
    String text(int size) {
      int pairs = size / 2;
      return "S -> F0 c b.\n"
          + join(
              pairs,
              i ->
                  "F%d x f -> a (f x) (F%d (b x) (G%d f)).\nG%d f y -> f (f y).\n"
                      .formatted(i, (i + 1) % pairs, i, i));
    }
  },
  /** One term; the size is its depth. */
  DEEP(900, 9_000) {
    @Override
    String text(int size) {
      return "S -> F c b.\nF x f -> "
          + "a x (f (".repeat(size / 2)
          + "x"
          + "))".repeat(size / 2)
          + ".\n";
    }
  },
  /** One rule; the size counts its parameters. */
  WIDE(500, 5_000) {
    @Override
    String text(int size) {
      return "S -> F"
          + " c".repeat(size)
          + " b.\nF"
          + join(size, i -> " x" + i)
          + " f -> a"
          + join(size, i -> " (f x" + i + ")")
          + ".\n";
    }
  },
  /** Each rule takes a function of the one before; the size is the order. */
  HIGH_ORDER(200, 2_000) {
    @Override
    String text(int size) {
      int last = size / 2;
      return "S -> F%d c K.\nK k -> a S.\nF0 -> c.\n".formatted(last)
          + join(last, i -> "F%d x f -> b (f F%d).\n".formatted(i + 1, i));
    }
  };

  /** Rising, each ten times the one before. */
  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<Integer> sizes;

  Family(Integer... sizes) {
    this.sizes = List.of(sizes);
  }

  abstract String text(int size);

  Path write(int size, Path folder) throws IOException {
    return Files.writeString(folder.resolve(label() + "-" + size + ".hrs"), text(size));
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String join(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }
}
