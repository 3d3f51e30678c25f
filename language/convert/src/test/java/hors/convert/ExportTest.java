package hors.convert;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.convert.export.ExportTarget;
import hors.convert.result.ConversionResult;
import hors.convert.testing.PlainTerms;
import hors.syntax.text.FileFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExportTest {
  private static final String RICH =
      """
      /* A (* header *). */
      %BEGING
      // above */
      S -> F' 1 ('[' e, a) (_fun t -> b t t). // beside

      F' : #3 -> (o, o) -> (o -> o) -> o.
      F' n p φ → _case 2 n (_dcons p End) (φ name).
      End x y -> x.
      %ENDG
      %BEGINA
      Q '['  → q. // left
      %ENDA
      """;

  @Test
  void horsatGetsPlainRulesAndTheProperty() {
    ConversionResult.Done done = export(ExportTarget.HORSAT, FileFormat.HRS, RICH);
    assertThat(done.text())
        .isEqualTo(
            """
            /* A (* header *). */
            %BEGING
            /* above * / */
            S -> F_prime Num1of3 S_pair S_fun. /* beside */
            S_pair k -> k (left_square_bracket e) a.
            S_fun t -> b t t.

            F_prime n p phi -> n (p End) (phi name) Bottom.
            End x y -> x.
            Num1of3 x0 x1 x2 -> x1.
            Bottom -> Bottom.
            %ENDG

            %BEGINA
            q2 left_square_bracket  -> q. /* left */
            %ENDA
            """);
    assertThat(done.notes())
        .containsExactly(
            "renamed terminals for HorSat2: `[` to `left_square_bracket`",
            "renamed non-terminals for HorSat2: `F'` to `F_prime`",
            "renamed parameters for HorSat2: `φ` to `phi`",
            "renamed states for HorSat2: `Q` to `q2`",
            "encoded as plain rules for HorSat2: pairs, numbers, `_fun`",
            "the declared types are left out; HorSat2 infers its own");
  }

  @Test
  void infsatGetsNoMarksAndNoneOfItsOwnWords() {
    ConversionResult.Done done = export(ExportTarget.INFSAT, FileFormat.HRS, RICH);
    assertThat(done.text())
        .startsWith("(* A ( * header * ). *)\nGrammar.\n")
        .contains("(fun k -> k (left_square_bracket e) a2) (fun t2 -> b t2 t2).", "End2 x y -> x.")
        .contains("Terminals.\nleft_square_bracket -> 1.\na2 -> 0.\nname -> 0.\nEnd.\n");
    assertThat(done.notes()).contains("the property sections are left out, since InfSat has none");
  }

  @Test
  void infsatKeepsItsUnmarkedTerminalsOnlyAtTheirArities() {
    assertThat(export(ExportTarget.INFSAT, FileFormat.HRS, "S -> (b e) e.").text())
        .isEqualTo("Grammar.\nS -> b e e.\nEnd.\n");
    assertThat(export(ExportTarget.INFSAT, FileFormat.HRS, "S -> b (e (t b2 fun)).").notes())
        .containsExactly(
            "renamed terminals for InfSat: `b` to `b3`, `e` to `e2`, `fun` to `fun2`, `t` to `t2`");
  }

  @Test
  void noParameterHidesAnotherInInfsat() {
    assertThat(
            export(ExportTarget.INFSAT, FileFormat.HRS, "S -> F e. F x -> (_fun x -> x) (b x x).")
                .text())
        .contains("F x -> (fun x2 -> x2) (b x x).");
  }

  @Test
  void hogGetsEveryTypeAndEveryParameter() {
    assertThat(
            export(ExportTarget.HOG, FileFormat.HRS, "S -> F 'S'. /* one\r\n two */ F -> '*'.")
                .text())
        .isEqualTo(
            """
            name { "S" }

            validator { none }

            terminals {
              * : o -> o;
              s : o;
            }

            nonterminals {
              S : o;
              F : o -> o;
            }

            rules {
              S = F s; // one
              // two
              F x = * x;
            }
            """
                .replace("\n", "\r\n"));
  }

  @Test
  void importsReportWhatOnlyTheirToolKnew() {
    String infsat = "Grammar. S -> a (f q e). End. Terminals. f -> 2 +. q -> 0 $. End.";
    assertThat(export(ExportTarget.HRS, FileFormat.INFSAT, infsat).notes())
        .containsExactly("InfSat's marks `$` and `*` are lost on `a`, `q`");
    ConversionResult.Done done =
        export(ExportTarget.HRS, FileFormat.HOG, "name { \"x\" } rules { start = [ start; }");
    assertThat(done.text()).isEqualTo("%BEGING\nStart -> '[' Start.\n%ENDG\n");
    assertThat(done.notes())
        .containsExactly(
            "renamed non-terminals for an `.hrs` file: `start` to `Start`",
            "HOG's `name { \"x\" }` is left out");
  }

  @Test
  void aTypeIsPinnedOnlyIfTheVerdictOrOrderNeedsIt() {
    String needed = "F : (o -> o) -> (o -> o) -> o. S -> c. F f g -> g c.";
    assertThat(export(ExportTarget.HORSAT, FileFormat.HRS, needed).text())
        .contains("PinF -> F Dummy1 Dummy1.");
    assertThat(export(ExportTarget.HORSAT, FileFormat.HRS, needed.replace("g c", "f c")).text())
        .doesNotContain("Pin");
  }

  @Test
  void aLiftedFunctionIsSortedToKeepTheSchemeSafe() {
    assertThat(export(ExportTarget.HORSAT, FileFormat.HRS, "S -> (_fun x f -> f x) c g.").text())
        .contains("S -> S_fun g c.\nS_fun f x -> f x.");
  }

  @Test
  void aRiseInOrderIsReported() {
    assertThat(export(ExportTarget.HOG, FileFormat.HRS, "S -> _case 2 0 c d.").notes())
        .contains("the result has order 1, where the input had order 0");
  }

  @Test
  void aFileInTheTargetsFormatIsUnchanged() {
    assertThat(export(ExportTarget.HRS, FileFormat.HRS, RICH).text()).isEqualTo(RICH);
  }

  @Test
  void whatCannotBeWrittenIsRefused() {
    String huge =
        IntStream.range(0, 60)
            .mapToObj(i -> "F%d f -> f F%d F%d.".formatted(i + 1, i, i))
            .collect(Collectors.joining("\n", "S -> c. F0 x -> a x.\n", ""));
    assertThat(refusal(FileFormat.HRS, huge)).contains("16 MB");
    assertThat(refusal(FileFormat.HRS, "S -> Missing.")).contains("errors");
    assertThat(refusal(FileFormat.PDA, "%BEGINPDA order 1. start q z. q z -> emit e. %ENDPDA"))
        .contains("to-scheme");
  }

  private static String refusal(FileFormat format, String text) {
    Analysis input = Analyzer.analyze(text, format, RequireLevel.TYPED);
    return new PlainTerms()
        .describe((ConversionResult.Refused) Conversions.export(ExportTarget.HOG).apply(input));
  }

  private static ConversionResult.Done export(ExportTarget target, FileFormat format, String text) {
    Analysis input = Analyzer.analyze(text, format, RequireLevel.TYPED);
    assertThat(input.isValid()).as(input.diagnostics()::toString).isTrue();
    return (ConversionResult.Done) Conversions.export(target).apply(input);
  }
}
