package hors.syntax.text;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.syntax.format.FileFormatter;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FileFormatTest {
  private static final String INFSAT =
      """
      (* c *) Grammar.
      S -> F (fun x -> b x e) q.
      F f x -> f (a x).
      End.
      Terminals.
      q -> 0 * $.
      End.
      """;
  private static final String HOG =
      """
      // c
      name { "n" }
      terminals { A : o; [ : o -> o; }
      nonterminals { s : o; F : (o -> o) -> o; }
      rules {
        s = F [;
        F f = f (f A);
      }
      """;

  @Test
  void aTextShowsItsFormatAfterAnyComments() {
    assertThat(FileFormat.ofText(INFSAT)).contains(FileFormat.INFSAT);
    assertThat(FileFormat.ofText("slip\n Grammar.\nS -> e.\nEnd.")).contains(FileFormat.INFSAT);
    assertThat(FileFormat.ofText(HOG)).contains(FileFormat.HOG);
    assertThat(FileFormat.ofText("\uFEFF/* /* */ %BEGING */ %BEGINCPDA")).contains(FileFormat.PDA);
    assertThat(FileFormat.ofText("/*\nGrammar.\nEnd.\n*/ %BEGING")).contains(FileFormat.HRS);
  }

  @Test
  void otherTextsShowNone() {
    assertThat(FileFormat.ofText("S -> a\nGrammar.\nGrammar -> c.")).isEmpty();
    assertThat(FileFormat.ofText("name : o.\nS -> name.")).isEmpty();
    assertThat(FileFormat.ofText("; driver\n[Version]\nSignature=\"$Windows NT$\"")).isEmpty();
    assertThat(FileFormat.ofText("// Rust\nfn main() {}")).isEmpty();
    assertThat(FileFormat.ofText("(* never closed")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"INFSAT", "HOG"})
  void afterRandomEditsTheDiagnosticsAreThoseOfAFreshCheck(FileFormat format) {
    String original = format == FileFormat.HOG ? HOG : INFSAT;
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
      String formatted = Edit.applyAll(text, FileFormatter.edits(fresh));
      assertThat(Analyzer.analyze(formatted, format, RequireLevel.DEFAULT).verdict())
          .as(text)
          .isEqualTo(fresh.verdict());
    }
  }
}
