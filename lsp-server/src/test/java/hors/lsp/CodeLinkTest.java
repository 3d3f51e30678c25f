package hors.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.diagnostics.DiagnosticKind;
import hors.syntax.diagnostic.Code;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The link from a diagnostic's code to its explanation. */
class CodeLinkTest extends ServerFixture {
  @Test
  void leadsToAFileThatExplainsThatCode() {
    initialize(
        "{capabilities: {textDocument: {publishDiagnostics: {codeDescriptionSupport: true}}}}");
    open(UNSAFE + "Unused -> e.\n");
    assertThat(diagnostics())
        .map(each -> Path.of(URI.create(each.getCodeDescription().getHref())))
        .satisfiesExactly(
            page ->
                assertThat(page)
                    .content()
                    .startsWith("# not-incrementally-bound\n")
                    .contains(explanation(Code.NOT_INCREMENTALLY_BOUND), "hors-require"),
            page ->
                assertThat(page)
                    .content()
                    .contains(explanation(Code.DEAD_RULE), "hors-allow: dead-rule")
                    .doesNotContain("hors-require"));
  }

  @Test
  void isLeftOutForAClientThatCannotShowIt() {
    open(UNSAFE);
    assertThat(diagnostics()).isNotEmpty().allMatch(each -> each.getCodeDescription() == null);
  }

  private static String explanation(Code code) {
    return DiagnosticKind.of(code).explanation();
  }
}
