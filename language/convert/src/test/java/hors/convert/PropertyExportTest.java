package hors.convert;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.result.SchemeAnalysis;
import hors.analysis.testing.TestSchemes;
import hors.convert.export.ExportTarget;
import hors.convert.result.ConversionResult;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What exports and rewrites do with priorities, formulas, and the spellings of other tools. */
class PropertyExportTest {
  private static final String HOMUSAT =
      """
      %HORS
      S -> T true lock.
      T x f -> br x (f S).
      %APT
      intial state: q
      transitions:
      r lock -> (1, q) \\lor \\false. // Back.
      q br -> (1, q) \\land (2, r).
      q true -> \\true.
      priorities:
      r -> 1.
      """;

  private static ConversionResult.Done export(ExportTarget target, String text) {
    return (ConversionResult.Done) Conversions.export(target).apply(TestSchemes.valid(text));
  }

  @Test
  void hrsGetsItsOwnMarksAndTheInitialStateFirst() {
    assertThat(export(ExportTarget.HRS, HOMUSAT).text())
        .isEqualTo(
            """
            %BEGING
            S -> T true lock.
            T x f -> br x (f S).
            %ENDG
            %BEGINATA
            q br -> (1, q) /\\ (2, r).
            r lock -> (1, q) \\/ false. // Back.
            q true -> true.
            %ENDATA
            %BEGINP
            r -> 1.
            %ENDP
            """);
    assertThat(export(ExportTarget.HRS, HOMUSAT.replace("state: q", "state: none")).text())
        .contains("%BEGINATA\nnone lock -> false.\n");
    assertThat(
            export(ExportTarget.HRS, "%GRAMMAR S -> a S. %TRANSITION q a -> (1,q). // End").text())
        .isEqualTo("%BEGING S -> a S. %ENDG\n%BEGINATA q a -> (1,q). // End\n%ENDATA\n");
  }

  @Test
  void noExportDropsPrioritiesOrFormulasInSilence() {
    String text = HOMUSAT + "%BEGINSPEC GF lock. F '.\n%ENDSPEC";
    ConversionResult.Done horsat = export(ExportTarget.HORSAT, text);
    assertThat(horsat.text())
        .contains("%BEGINR", "%BEGINATA")
        .doesNotContain("%BEGINP", "%BEGINSPEC");
    assertThat(String.join("\n", horsat.notes()))
        .contains(
            "priorities are left out", "another question", "formulas of `%BEGINSPEC` are left out");
    for (ExportTarget target : List.of(ExportTarget.INFSAT, ExportTarget.HOG)) {
      assertThat(export(target, text).notes())
          .anyMatch(note -> note.contains("with their priorities"));
    }
  }

  @Test
  void aRewriteKeepsThePropertyAsItIsWritten() {
    SchemeAnalysis input = TestSchemes.valid(HOMUSAT + "%BEGINSPEC GF lock. Glock. %ENDSPEC");
    assertThat(((ConversionResult.Done) Conversions.SAFE.apply(input)).text())
        .startsWith("%HORS\nS -> T lock true.")
        .endsWith(input.propertySections());
  }
}
