package hors.analysis.result;

import static hors.analysis.testing.AnnotatedSnippets.assertDiagnostics;
import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.Analyzer;
import hors.syntax.diagnostic.Severity;
import hors.syntax.text.FileFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AllowCommentTest {
  private static final String SCHEME = "\nS -> F e a.\nF x f -> f x.\nD -> e.\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/* hors-allow: not-homogeneous, dead-rule */",
        "/*hors-allow:not-homogeneous,dead-rule*/",
        "// hors-allow : not-homogeneous dead-rule since it is generated",
        "/* hors-allow: dead-rule */ // hors-allow: not-homogeneous, dead-rule,",
        "/* Generated.\r\n * hors-require: safe\r\n * hors-allow: dead-rule,\r\n *   not-homogeneous.\r\n */"
      })
  void dropsTheDiagnosticsAndKeepsTheVerdict(String comment) {
    Analysis analysis = assertDiagnostics(FileFormat.HRS, comment + SCHEME);
    assertThat(analysis.verdict()).isEqualTo(Verdict.INCREMENTALLY_BOUND);
    assertThat(analysis.diagnosticsWithAllowed()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"// See hors-allow: dead-rule", "'hors-allow: dead-rule' : o."})
  void aMentionIsNoDirective(String mention) {
    assertThat(
            Analyzer.analyze(mention + SCHEME, FileFormat.HRS, RequireLevel.DEFAULT).diagnostics())
        .map(each -> each.code().id())
        .contains("dead-rule")
        .doesNotContain("invalid-allow");
  }

  @Test
  void aMistakeIsAnInfoAndAnErrorStays() {
    Analysis analysis =
        assertDiagnostics(
            FileFormat.HRS,
            """
            // hors-allow: dead, dead-rule, duplicate-rule
            //             ^^^^ invalid-allow: `dead` is not the code of a diagnostic
            //                              ^^^^^^^^^^^^^^ invalid-allow: cannot be allowed
            /* hors-allow: */
            // ^^^^^^^^^^^ invalid-allow: names no code
            S -> e. D -> e. S -> e.
            //              ^ duplicate-rule
            """);
    assertThat(analysis.diagnostics().subList(0, 3))
        .allMatch(each -> each.severity() == Severity.INFO);
  }

  @Test
  void worksInTheOtherFormats() {
    assertDiagnostics(
        FileFormat.INFSAT, "(* hors-allow: dead-rule *) Grammar. S -> e. D -> e. End.");
    assertDiagnostics(
        FileFormat.PDA, "// hors-allow: undefined-state\n%BEGINPDA order 1. start q z. %ENDPDA");
  }
}
