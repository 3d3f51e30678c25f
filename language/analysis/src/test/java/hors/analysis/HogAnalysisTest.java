package hors.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.testing.AnnotatedSnippets;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.FileFormat;
import org.junit.jupiter.api.Test;

class HogAnalysisTest {
  @Test
  void aNameIsWhatItsSectionSays() {
    String text =
        """
        name { "odd; names {}" } validator { none }
        rules { start = twice Wrap *; twice \\phi X = \\phi (\\phi X); }
        terminals { Wrap : o -> o; * : o; }
        nonterminals { start : o; twice : (o -> o) -> o -> o; Spare : o; }
        """;
    SchemeAnalysis analysis = (SchemeAnalysis) check(text);
    assertThat(analysis.typed().terminals()).containsOnlyKeys("Wrap", "*");
    assertThat(analysis.order()).hasValue(2);

    String edited = text.replace("Wrap : o -> o; ", "");
    assertThat(
            Analyzer.analyze(edited, FileFormat.HOG, RequireLevel.DEFAULT, analysis).diagnostics())
        .map(Diagnostic::code)
        .containsExactly(Code.UNDEFINED_NONTERMINAL);
  }

  @Test
  void declarationsAreChecked() {
    check(
        """
        terminals {
          a : o;
          f : (o -> o) -> o;
        //^ type-mismatch: a terminal takes only trees
        }
        nonterminals { S : o; F : o -> o; }
        rules {
          S = F a a;
        //        ^ type-mismatch: `F` is given too many arguments
          F x = x;
        }
        """);
  }

  @Test
  void violationsAreMarkedAsInAnyScheme() {
    check(
        """
        rules {
          S = H a;
          H z = F (3 z);
        //         ^^^ not-incrementally-bound
          F f = f (f (F [));
        }
        """);
  }

  @Test
  void eachSlipHasOneMessage() {
    check(
        """
        name { "one" two }
        //           ^^^ syntax: expected `}`
        terminals {
          a o;
        //  ^ syntax: expected `:` and a type
          b : o -> ;
        //         ^ syntax: expected a type
          c : t;
        //    ^ syntax: `t` is not a type
        }
        rules {
          S = f F G H I
        //            ^ syntax: `;` is missing after `I`
          F = (g a;
        //    ^ syntax: never closed
          G -> a;
        //  ^^ syntax: expected a parameter or `=`
          H = g rules;
        //      ^^^^^ syntax: found `rules`
          I = a / a;
        //      ^ syntax: a comment is written `// …`
        }
        """);
  }

  @Test
  void sectionsMustBeOpenedAndClosed() {
    check("  rules {\n//^^^^^^^ syntax: never closed by `}`\nS = a;");
    check("terminals { a : o;\n  rules { S = a; }\n//^^^^^ syntax: expected `}` to close");
    check("rules { S = a; } }\n//               ^ syntax: closes nothing");
    check("rules { S = a; }\n  rules { }\n//^^^^^^^ syntax: a `rules` section already");
    check("  rules S = a; }\n//^^^^^ syntax: expected `{`");
    check("  fn main() { go(); }\n//^^ syntax: expected `name {`");
    check("rules { S = a; } name { \"a }\n//                      ^ syntax: not closed");
  }

  private static Analysis check(String text) {
    return AnnotatedSnippets.assertDiagnostics(FileFormat.HOG, text);
  }
}
