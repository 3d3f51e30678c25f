package hors.convert;

import static hors.convert.result.ConversionOption.COMPACT;
import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.Analyzer;
import hors.analysis.result.RequireLevel;
import hors.analysis.testing.TestAutomata;
import hors.analysis.testing.TestSchemes;
import hors.convert.result.ConversionOption;
import hors.convert.result.ConversionResult;
import hors.syntax.text.FileFormat;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The text of generated automata: their headers, and the compact form. */
class GeneratedAutomatonTest {
  private static String convert(
      Conversion conversion, String path, String text, ConversionOption... options) {
    var result = conversion.apply(path, TestSchemes.valid(text), Set.of(options));
    return ((ConversionResult.Done) result).text();
  }

  private static List<String> header(String automaton) {
    return automaton.lines().takeWhile(line -> !line.startsWith("// Conversion: ")).toList();
  }

  @Test
  void compactAutomatonReadsLikeItsScheme() {
    assertThat(convert(Conversions.PDA, "a/b.hrs", "S -> F c. F x -> br x (a (F (b x))).", COMPACT))
        .startsWith(
            "// Source: b.hrs\n// Construction: the compact PDA, which pushes only calls\n// Conversion: pda, compact\n// Digests: ")
        .endsWith(
            """
            %BEGINPDA
            order 1.
            start S bottom.

            // S: rule S, `F c`
            S _ -> push1 F_c; goto F.
            // F_c: the call `F c`, rule S
            arg1 F_c -> pop1; emit c.

            // F: rule F, `br x (a (F (b x)))`
            F _ -> emit br arg1 F_1.
            // F_1: `a (F (b x))`, rule F
            F_1 _ -> emit a F_2.
            // F_2: `F (b x)`, rule F
            F_2 _ -> push1 F_b; goto F.
            // F_b: the call `F (b x)`, rule F
            arg1 F_b -> pop1; emit b arg1.
            %ENDPDA
            """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "S -> F' '['. F' x' -> br x' (G' x' '*'). G' x '\\f' -> '\\f' x.",
        "S -> F 2. F n -> br (_case 2 n c d) c.",
        "S -> F_1 (F c). F x -> a (b x). F_1 x -> F_c x x. F_c x y -> br y x.",
        "S -> _dcons (c, a) (_fun x f -> f x)."
      })
  void oddNamesAndDataGiveACompactAutomatonWithoutDiagnostics(String text) {
    var automaton = TestAutomata.valid(convert(Conversions.CPDA, "f.hrs", text, COMPACT));
    assertThat(automaton.diagnostics()).isEmpty();
    assertThat(TestSchemes.assertSameTree(TestSchemes.valid(text), automaton, text))
        .isGreaterThan(1);
  }

  @Test
  void headerTellsOfTheRepairAndOfTheProperty() {
    String text = "%BEGING " + TestAutomata.PAPER + " %ENDG %BEGINA q g -> q q. %ENDA";
    assertThat(header(convert(Conversions.PDA, "paper.hrs", text)))
        .containsExactly(
            "// Source: paper.hrs",
            "// Construction: PDA(G), which walks the computation graph",
            "// Repair: the scheme is not incrementally bound, so it was made safe first; the order stayed 2",
            "// Method: padding, sorting",
            "// Property: left behind in the source, since keep-property was not chosen");
    assertThat(header(convert(Conversions.CPDA, "paper.hrs", TestAutomata.PAPER)))
        .containsExactly(
            "// Source: paper.hrs", "// Construction: CPDA(G), which walks the computation graph");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a\n%BEGINCPDA.hrs", "a\rorder 9.", "a\u2028b", "* %ENDPDA '\u001b[2J.hrs"})
  void fileNameStaysInItsComment(String name) {
    String text = convert(Conversions.PDA, name, "S -> a S.");
    assertThat(text.split("\\R", -1)[1]).startsWith("// Construction");
    assertThat(text).doesNotContain("\u001b");
    assertThat(TestAutomata.valid(text).diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "S -> a (b S).\r\n%BEGINA\r\nq a -> q. q b -> q.\r\n%ENDA\r\n%BEGINSPEC often: GF b. %ENDSPEC // last",
        "%GRAMMAR S -> a (b S). %TRANSITION q a -> (1,q). q b -> (1,q). %PRIORITY q -> 1.",
        "S -> H a. H z -> F (g z). F f -> f (f (F h)). %BEGINSPEC G !h. %ENDSPEC"
      })
  void thePropertyGoesAlongOnRequestAndComesBack(String text) {
    List<String> written = meanings(text, FileFormat.HRS);
    for (Conversion conversion :
        List.of(Conversions.PDA, Conversions.CPDA, Conversions.COMPACT_PDA)) {
      String automaton = convert(conversion, "a.hrs", text, ConversionOption.KEEP_PROPERTY);
      ConversionResult back =
          Conversions.SCHEME.apply(Analyzer.analyze(automaton, FileFormat.PDA, RequireLevel.TYPED));

      assertThat(meanings(automaton, FileFormat.PDA)).isNotEmpty().isEqualTo(written);
      assertThat(meanings(((ConversionResult.Done) back).text(), FileFormat.HRS))
          .isEqualTo(written);
      assertThat(meanings(convert(conversion, "a.hrs", text), FileFormat.PDA)).isEmpty();
    }
  }

  /** Each property without its places. */
  private static List<String> meanings(String text, FileFormat format) {
    return Analyzer.analyze(text, format, RequireLevel.TYPED).properties().stream()
        .map(
            each ->
                each.name()
                    + each.objections()
                    + each.meaning().toString().replaceAll("ItemRegion\\[.*?]", ""))
        .toList();
  }

  @Test
  void aPropertyThatWouldMakeTheSchemeInvalidIsKeptAsAComment() {
    String automaton =
        "%BEGINPDA order 1. start p z. p _ -> emit a p. %ENDPDA\n%BEGINA\nq a -> q q.\n%ENDA";

    var scheme =
        (ConversionResult.Done)
            Conversions.SCHEME.apply(
                Analyzer.analyze(automaton, FileFormat.PDA, RequireLevel.TYPED));

    assertThat(scheme.text()).endsWith("// %BEGINA\n// q a -> q q.\n// %ENDA\n");
    assertThat(scheme.notes()).singleElement().asString().contains("commented out");
  }
}
