package hors.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.syntax.testing.SampleTexts;
import hors.syntax.text.Edit;
import hors.syntax.text.FileFormat;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Editing a file of HOG or InfSat gives what reading it afresh gives. */
class DialectEditsTest {
  @ParameterizedTest
  @EnumSource(names = {"INFSAT", "HOG"})
  void afterRandomEditsTheDiagnosticsAreThoseOfAFreshCheck(FileFormat format) {
    String original = format == FileFormat.HOG ? SampleTexts.HOG : SampleTexts.INFSAT;
    Random random = new Random(1);
    Analysis previous = null;
    String text = original;
    for (int i = 0; i < 3_000; i++) {
      text = i % 4 == 0 ? original : text;
      int at = random.nextInt(text.length());
      int from = random.nextInt(original.length() - 6);
      text =
          text.substring(0, at)
              + original.substring(from, from + random.nextInt(7))
              + text.substring(Math.min(text.length(), at + random.nextInt(5)));
      previous = Analyzer.analyze(text, format, RequireLevel.DEFAULT, previous);
      Analysis fresh = Analyzer.analyze(text, format, RequireLevel.DEFAULT);
      assertThat(previous.diagnostics()).as(text).isEqualTo(fresh.diagnostics());
      String formatted = Edit.applyAll(text, Formatting.edits(fresh));
      assertThat(Analyzer.analyze(formatted, format, RequireLevel.DEFAULT).verdict())
          .as(text)
          .isEqualTo(fresh.verdict());
    }
  }
}
