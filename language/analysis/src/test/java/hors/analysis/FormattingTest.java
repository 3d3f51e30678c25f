package hors.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.testing.Corpus;
import hors.analysis.testing.NeedsCorpus;
import hors.analysis.testing.TestSchemes;
import hors.syntax.parser.Token;
import hors.syntax.text.Edit;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Span;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormattingTest {
  @Test
  void schemesGetSingleSpacesAndOneRuleToALine() {
    assertThat(
            format(
                FileFormat.HRS,
                """


                  %BEGING S   ->F( a )( 0 ,'x  y' ) . F:(o->o)->( # 2,o )->o.



                F\tf p= _dcons p(_fun n x->_case  2 n x( f x )).
                %ENDG
                %BEGINATA q a->( 1 , q )/\\( true\\/(1,q) ). %ENDATA
                %BEGINA q e->. %ENDA

                """))
        .isEqualTo(
            """
            %BEGING
            S -> F (a) (0, 'x  y').
            F : (o -> o) -> (#2, o) -> o.

            F f p = _dcons p (_fun n x -> _case 2 n x (f x)).
            %ENDG
            %BEGINATA
            q a -> (1,q) /\\ (true \\/ (1,q)).
            %ENDATA
            %BEGINA
            q e -> .
            %ENDA
            """);
  }

  @Test
  void brokenLinesAreIndentedByTheirParentheses() {
    assertThat(format(FileFormat.HRS, "S ->\nbr\n\t\t(f (g\nc)\n       d\n)\n e."))
        .isEqualTo("S ->\n  br\n  (f (g\n    c)\n    d\n  )\n  e.\n");
  }

  @Test
  void commentsKeepTheirTextAndTheirLines() {
    assertThat(
            format(
                FileFormat.HRS,
                "  /* a\n\t  *  /* b */ */\nS->f/*1*/(  /*2*/c  /*3*/ )  //  x \n//y\nd.//z\n   //end"))
        .isEqualTo(
            "/* a\n\t  *  /* b */ */\nS -> f /*1*/ (/*2*/ c /*3*/) //  x \n  //y\n  d. //z\n//end\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void lineEndsAndTheByteOrderMarkAreKept(String end) {
    assertThat(
            format(
                FileFormat.HRS, "\uFEFF S\u00A0->  \na F. F -> c.\n\n\nG -> c.".replace("\n", end)))
        .isEqualTo("\uFEFFS ->\n  a F.\nF -> c.\n\nG -> c.\n".replace("\n", end));
  }

  @Test
  void automata() {
    assertThat(
            format(
                FileFormat.PDA,
                "%BEGINCPDA order  2 . start q z.\n  q _->push1 x link 2 ;pop1 ^ 3 ;emit a q  q .%ENDCPDA"))
        .isEqualTo(
            "%BEGINCPDA\norder 2.\nstart q z.\nq _ -> push1 x link 2; pop1^3; emit a q q.\n%ENDCPDA\n");
  }

  @Test
  void infsatKeepsTheSpaceThatTellsANonterminalFromAMark() {
    assertThat(
            format(
                FileFormat.INFSAT, "Grammar. S->a End  . End->c . End. Terminals. c->0*$ . End."))
        .isEqualTo("Grammar.\nS -> a End .\nEnd -> c.\nEnd.\nTerminals.\nc -> 0 * $.\nEnd.\n");
  }

  @Test
  void hogIndentsItsSections() {
    assertThat(
            format(
                FileFormat.HOG,
                "name{\"A  b\"}terminals{\t[:o->o;e:o ;\n// x:o;\n} rules{S=[( [\ne ) ;}"))
        .isEqualTo(
            """
            name { "A  b" }
            terminals {
              [ : o -> o;
              e : o;
              // x:o;
            }
            rules {
              S = [ ([
                e);
            }
            """);
  }

  @Test
  void editsAreTheSmallestPossible() {
    assertThat(Formatting.edits(analyze(FileFormat.HRS, "S ->   a(c).\n")))
        .containsExactly(new Edit(new Span(5, 7), ""), Edit.insert(8, " "));
  }

  @Test
  void onlySyntaxErrorsStandInTheWay() {
    assertThat(Formatting.edits(analyze(FileFormat.HRS, "S  ->  a.  F -> (a."))).isEmpty();
    assertThat(Formatting.edits(analyze(FileFormat.HRS, "S  ->  a"))).isEmpty();
    assertThat(format(FileFormat.HRS, "S  ->  Missing.")).isEqualTo("S -> Missing.\n");
  }

  @Test
  void largeAndDeepFiles() {
    String rules =
        IntStream.range(0, 10_000)
            .mapToObj(i -> "F" + i + " -> a (F" + (i + 1) % 10_000 + ").")
            .collect(Collectors.joining("\n", "", "\n"));
    assertThat(format(FileFormat.HRS, rules.replace("\n", "  "))).isEqualTo(rules);
    String deep = "S -> " + "a (".repeat(9_000) + "c" + ")".repeat(9_000) + ".\n";
    assertThat(format(FileFormat.HRS, deep.replace("(", " ( "))).isEqualTo(deep);
    assertThat(format(FileFormat.HRS, deep.replace("(", "(\n"))).hasSizeLessThan(50 * 9_000);
  }

  @NeedsCorpus
  @ParameterizedTest
  @MethodSource("hors.analysis.testing.Corpus#rows")
  void corpusKeepsItsTokensAndComments(Corpus.Row row) {
    Analysis before = row.analysis();
    if (Formatting.isPossible(before)) {
      assertStable(row.analysis());
    } else {
      assertThat(row.isValid()).isFalse();
      assertThat(Formatting.edits(before)).isEmpty();
    }
  }

  @Test
  void anyLayoutOfRandomSchemesIsFormattedForGood() {
    List<String> gaps =
        List.of(" ", "  ", "\t", "\n", " \r\n\n\r\n", "\r \n", "/* c\n */", " // c\r", "\u00A0");
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      String text =
          Pattern.compile("[ \n]|(?=[).])|(?<=\\()")
              .matcher(TestSchemes.random(seed, seed % 4, false))
              .replaceAll(match -> gaps.get(random.nextInt(gaps.size())));
      assertStable(TestSchemes.valid(text));
    }
  }

  private static void assertStable(SchemeAnalysis before) {
    String text = before.text();
    List<Edit> edits = Formatting.edits(before);
    assertThat(edits)
        .noneMatch(edit -> text.startsWith("\r\n", edit.span().start() - 1))
        .noneMatch(edit -> text.startsWith("\r\n", edit.span().end() - 1));
    SchemeAnalysis after = TestSchemes.analyze(Edit.applyAll(text, edits), before.format());
    assertThat(tokens(after)).isEqualTo(tokens(before));
    assertThat(after.verdict()).isEqualTo(before.verdict());
    assertThat(Formatting.edits(after)).as(after::text).isEmpty();
  }

  private static List<String> tokens(SchemeAnalysis analysis) {
    Span all = new Span(0, analysis.text().length());
    return analysis.syntax().tokens(all).stream().map(Token::text).toList();
  }

  private static String format(FileFormat format, String text) {
    return Edit.applyAll(text, Formatting.edits(analyze(format, text)));
  }

  private static Analysis analyze(FileFormat format, String text) {
    return Analyzer.analyze(text, format, RequireLevel.TYPED);
  }

  @Test
  void aMissingFullStopBehindATypeErrorDoesNoHarm() {
    String text = "S -> _case 1 0 a b %BEGINR %ENDR";
    assertThat(Edit.applyAll(text, Formatting.edits(TestSchemes.analyze(text, FileFormat.HRS))))
        .isEqualTo("S -> _case 1 0 a b\n%BEGINR\n%ENDR\n");
  }
}
