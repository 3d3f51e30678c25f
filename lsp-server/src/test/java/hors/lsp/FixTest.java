package hors.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.Analyzer;
import hors.analysis.result.RequireLevel;
import hors.syntax.text.FileFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, {@code ¶} is a line end. */
class FixTest extends ServerFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Change to `Twice`   | S -> ‸Twcie (Twcie e).¶Twice x -> x.   | S -> Twice (Twice e).¶Twice x -> x.
          Change to `Twice`   | S -> Twic (Tw‸ic e).¶Twice x -> x.     | S -> Twice (Twice e).¶Twice x -> x.
          Change to `x`       | S -> Go e.¶Go x -> a ‸X.               | S -> Go e.¶Go x -> a x.
          Change to `left`    | S -> F e.¶F left -> a ‸lfet.           | S -> F e.¶F left -> a left.
          Create a rule       | "  S -> ‸F e e. // why¶"               | "  S -> F e e. // why¶  F x1 x2 -> F x1 x2.¶"
          Create a rule       | ‸F : o -> o.¶S -> e.                   | F : o -> o.¶S -> e.¶F x -> F x.
          Create a rule       | Grammar. S -> a ‸F. End.               | Grammar. S -> a F.¶F -> F. End.
          Create a rule       | Grammar. S -> b ‸End e. End.           | Grammar. S -> b End e.¶End -> End . End.
          Add the missing     | Grammar. S -> a End‸¶End -> e. End.    | Grammar. S -> a End .¶End -> e. End.
          Merge               | Grammar. S -> e.¶‸S -> End .¶End -> e. End. | Grammar. S -> br e End .¶End -> e. End.
          Add the missing     | S -> F e‸¶F x -> x.                    | S -> F e.¶F x -> x.
          Remove the dead     | S -> e.¶D : o.¶  ‸D -> a D.¶E -> e.    | S -> e.¶E -> e.
          Remove the dead     | S -> e. ‸D -> e. // kept               | S -> e. // kept
          Remove all 2        | S -> e.¶D -> E.¶‸E -> e.¶              | S -> e.¶
          Insert the inferred | S -> F a.¶ ‸F f -> f e.                | S -> F a.¶ F : (o -> o) -> o.¶ F f -> f e.
          Merge               | S -> F e.¶F x -> a x.¶‸F y -> y.¶      | S -> F e.¶F x -> br (a x) x.¶
          Merge               | S -> c.¶‸S -> (a c).¶S -> d.           | S -> br c (br (a c) d).¶
          Merge               | S -> F e.¶F x -> x.¶‸F y -> b y x.     | S -> F e.¶F x2 -> br x2 (b x2 x).¶
          Merge               | S -> F e.¶F -> a.¶‸F y -> b y.         | S -> F e.¶F y -> br (a y) (b y).¶
          Merge               | S -> br e.¶‸S /* why */ -> e.          | S -> br2 (br e) e.¶/* why */¶
          Add `hors-require   | S -> F e a.¶‸F x f -> f x.             | /* hors-require: typed */¶S -> F e a.¶F x f -> f x.
          Add `hors-require   | // hors-require: safe¶S -> F e a. ‸F x f -> f x. | // hors-require: typed¶S -> F e a. F x f -> f x.
          Add `hors-require   | Grammar. S -> F e a. ‸F x f -> f x. End. | (* hors-require: typed *)¶Grammar. S -> F e a. F x f -> f x. End.
          Add `hors-allow     | S -> F e a.¶‸F x f -> f x.             | /* hors-allow: not-homogeneous */¶S -> F e a.¶F x f -> f x.
          Add `hors-allow     | // hors-allow: dead-rule (old)¶S -> F e a. ‸F x f -> f x. | // hors-allow: dead-rule, not-homogeneous (old)¶S -> F e a. F x f -> f x.
          Add `hors-allow     | Grammar. S -> e. ‸D -> e. End.         | (* hors-allow: dead-rule *)¶Grammar. S -> e. D -> e. End.
          Add `hors-allow     | /* hors-allow: */ %BEGINPDA order 1. start ‸q z. %ENDPDA | /* hors-allow: undefined-state */ %BEGINPDA order 1. start q z. %ENDPDA
          Change to `grow`    | %BEGINPDA order 1. start ‸gorw z. grow _ -> emit e. %ENDPDA | %BEGINPDA order 1. start grow z. grow _ -> emit e. %ENDPDA
          Create a transition | %BEGINPDA order 1. start ‸q z.¶%ENDPDA | %BEGINPDA order 1. start q z.¶q _ -> goto q.¶%ENDPDA
          Add the missing     | %BEGINPDA order 1‸¶start q z. %ENDPDA  | %BEGINPDA order 1.¶start q z. %ENDPDA
          """)
  void leavesAValidFile(String title, String before, String after) {
    for (String lineEnd : before.contains("¶") ? List.of("\n", "\r\n") : List.of("\n")) {
      String fixed = after(titled(title, actions(before.replace("¶", lineEnd))).getEdit());
      assertThat(fixed).isEqualTo(after.replace("¶", lineEnd));
      FileFormat format = FileFormat.ofText(fixed).orElse(FileFormat.HRS);
      assertThat(Analyzer.analyze(fixed, format, RequireLevel.TYPED).isValid()).as(fixed).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Remove the dead     | S -> e. D -> E. ‸E -> e.
          Insert the inferred | ‸S -> e. S : o.
          Insert the inferred | S -> F e. ‸F x -> (.
          Insert the inferred | Grammar. ‸S -> e. End.
          Add `hors-allow     | S -> ‸Missing.
          Change to           | S -> ‸Other. Twice -> e.
          Merge               | S -> _case 2 F e e. F -> 0. ‸F -> 1.
          Add `hors-require   | /* hors-require: typed */ S -> F e a. ‸F x f -> f x.
          """)
  void isNotOfferedWhereItWouldNotHelp(String title, String marked) {
    assertThat(titles(actions(marked))).noneMatch(each -> each.startsWith(title));
  }

  @Test
  void worksBesideOtherErrors() {
    assertThat(after(titled("Create", actions("S -> ‸F.\nG -> ).")).getEdit()))
        .isEqualTo("S -> F.\nF -> F.\nG -> ).");
  }
}
