package hors.grammar.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import hors.grammar.Analyzer;
import hors.grammar.diagnostic.Require;
import hors.grammar.format.Formatting;
import hors.grammar.text.Edit;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FormatTest {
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
    assertThat(Format.ofText(INFSAT)).contains(Format.INFSAT);
    assertThat(Format.ofText("slip\n Grammar.\nS -> e.\nEnd.")).contains(Format.INFSAT);
    assertThat(Format.ofText(HOG)).contains(Format.HOG);
    assertThat(Format.ofText("\uFEFF/* /* */ %BEGING */ %BEGINCPDA")).contains(Format.PDA);
    assertThat(Format.ofText("/*\nGrammar.\nEnd.\n*/ %BEGING")).contains(Format.HRS);
  }

  @Test
  void otherTextsShowNone() {
    assertThat(Format.ofText("S -> a\nGrammar.\nGrammar -> c.")).isEmpty();
    assertThat(Format.ofText("name : o.\nS -> name.")).isEmpty();
    assertThat(Format.ofText("; driver\n[Version]\nSignature=\"$Windows NT$\"")).isEmpty();
    assertThat(Format.ofText("// Rust\nfn main() {}")).isEmpty();
    assertThat(Format.ofText("(* never closed")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"INFSAT", "HOG"})
  void afterRandomEditsTheDiagnosticsAreThoseOfAFreshCheck(Format format) {
    String original = format == Format.HOG ? HOG : INFSAT;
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
      previous = Analyzer.analyze(text, format, Require.DEFAULT, previous);
      Analysis fresh = Analyzer.analyze(text, format, Require.DEFAULT);
      assertThat(previous.diagnostics()).as(text).isEqualTo(fresh.diagnostics());
      String formatted = Edit.applyAll(text, Formatting.edits(fresh));
      assertThat(Analyzer.analyze(formatted, format, Require.DEFAULT).verdict())
          .as(text)
          .isEqualTo(fresh.verdict());
    }
  }
}
