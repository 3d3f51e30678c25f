package hors.tests.fuzz;

import hors.file.FileEncoding;
import hors.syntax.text.FileFormat;
import hors.theory.support.DeepStack;

/** Takes any bytes as a file, of the format that they show. */
public final class TextFuzzer {
  private TextFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    check(bytes);
  }

  static int check(byte[] bytes) {
    String text = FileEncoding.of(bytes).decode(bytes);
    return DeepStack.call(
        () -> Invariants.check(text, FileFormat.ofText(text).orElse(FileFormat.HRS)));
  }
}
