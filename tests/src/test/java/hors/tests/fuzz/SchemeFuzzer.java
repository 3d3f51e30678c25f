package hors.tests.fuzz;

import hors.analysis.testing.TestSchemes;
import hors.syntax.text.FileFormat;
import hors.theory.support.DeepStack;
import hors.theory.testing.RandomSchemes;
import java.util.Random;

/** Takes bytes as the choices of the scheme generator, since few mutated texts are well typed. */
public final class SchemeFuzzer {
  private SchemeFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    check(bytes);
  }

  static int check(byte[] bytes) {
    Random choices =
        new Random(bytes.length) {
          private static final long serialVersionUID = 1;
          private int used;

          @Override
          public int nextInt(int bound) {
            return used < bytes.length
                ? Byte.toUnsignedInt(bytes[used++]) % bound
                : super.nextInt(bound);
          }

          @Override
          public boolean nextBoolean() {
            return nextInt(2) == 0;
          }
        };
    String text =
        TestSchemes.text(
            RandomSchemes.of(
                choices, 2 + choices.nextInt(3), choices.nextBoolean(), choices.nextBoolean()));
    try {
      return DeepStack.call(() -> Invariants.check(TestSchemes.valid(text).text(), FileFormat.HRS));
    } catch (RuntimeException e) {
      throw new AssertionError(text, e);
    }
  }
}
