package hors.tests.fuzz;

import hors.grammar.analysis.Format;
import hors.grammar.file.Encoding;
import hors.theory.support.DeepStack;

/** Takes any bytes as a file, of the format that they show. */
public final class TextFuzzer {
  private TextFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    check(bytes);
  }

  static int check(byte[] bytes) {
    String text = Encoding.of(bytes).decode(bytes);
    return DeepStack.call(() -> Invariants.check(text, Format.ofText(text).orElse(Format.HRS)));
  }
}
