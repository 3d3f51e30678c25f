package hors.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.google.gson.JsonParser;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.InOrder;

class DiagnosticsTest extends ServerFixture {
  @Test
  void carryRelatedPlacesAndTags() {
    assertMarks(
        "S -> H a. H «z» -> F (g «z»). F f -> f e.",
        at ->
            diagnostics().get(0).getRelatedInformation().stream()
                .map(each -> each.getLocation().getRange())
                .toList());
    open("S -> e. D -> e.");
    assertThat(diagnostics().get(0).getTags()).containsExactly(DiagnosticTag.Unnecessary);
  }

  @Test
  void stopAt500WithTheErrorsFirst() {
    String dead =
        IntStream.range(0, 600).mapToObj(i -> "D" + i + " -> e.\n").collect(Collectors.joining());
    open("S -> e.\n" + dead + "S -> e.");
    List<Diagnostic> shown = diagnostics();
    assertThat(shown).hasSize(500);
    assertThat(shown.get(0).getCode().getLeft()).isEqualTo("duplicate-rule");
    assertThat(shown.get(499).getMessage().getLeft()).startsWith("102 more");
  }

  @Test
  void comeWithAStatusAndThenWithTheBlockingCycle() {
    initialize("{initializationOptions: {statusNotifications: true}}");
    open(BLOCKED);
    verify(client, soon()).status(argThat(status -> status.verdict().equals("unsafe")));
    verify(client, soon()).publishDiagnostics(argThat(DiagnosticsTest::hasCycle));
  }

  @Test
  void ofALargeFileDoNotWaitForTheCycle() {
    open(BLOCKED + "// padding\n".repeat(2000));
    verify(client, soon()).publishDiagnostics(argThat(DiagnosticsTest::hasCycle));
    InOrder order = inOrder(client);
    order.verify(client).publishDiagnostics(argThat(first -> !hasCycle(first)));
    order.verify(client).publishDiagnostics(argThat(DiagnosticsTest::hasCycle));
    verify(client, never()).status(any());
  }

  @ParameterizedTest
  @ValueSource(strings = {"{hors: {require: typed}}", "{require: typed}", "{}", "null"})
  void followTheSettingAtOnce(String settings) {
    initialize(
        "{capabilities: {workspace: {configuration: true}}, initializationOptions: {hors: {require: safe}}}");
    when(client.configuration(any()))
        .thenReturn(
            CompletableFuture.completedFuture(List.of(JsonParser.parseString("{require: typed}"))));
    open("S -> F e a. F x f -> f x.");
    assertThat(diagnostics().get(0).getSeverity()).isEqualTo(DiagnosticSeverity.Error);
    configure(settings);
    verify(client, soon())
        .publishDiagnostics(
            argThat(
                all ->
                    all.getDiagnostics().get(0).getSeverity() == DiagnosticSeverity.Information));
  }

  @Test
  void anUnknownSettingIsPointedOut() {
    configure("{hors: {require: strict}}");
    verify(client).showMessage(argThat(message -> message.getMessage().contains("hors.require")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.txt | hors        | S -> e.                                     | order 0 · safe
          a.rs  | hors        | S -> e.                                     | order 0 · safe
          a.hrs | hors-pda    | S -> e.                                     | invalid
          a.hrs | hors-infsat | Grammar. S -> e. End.                       | order 0 · safe
          a.PDA | other       | S -> e.                                     | invalid
          a.pda | hors        | %BEGINPDA order 1. start q z. %ENDPDA       | order 1 · automaton
          a     | other       | /* x */ %BEGINPDA order 1. start q z. %ENDPDA | order 1 · automaton
          a.inf | ini         | Grammar. S -> e. End.                       | order 0 · safe
          a.inf | ini         | [Version] Signature="$WINDOWS NT$"          |
          a.rs  | rust        | fn main() {}                                |
          a.rs  | other       | name { "x" } rules { S = e; }               |
          """)
  void readADocumentByItsLanguageThenItsNameThenItsText(
      String name, String language, String text, String verdict) {
    open("file:///" + name, language, text);
    List<? extends CodeLens> lenses = service.codeLens(new CodeLensParams(id)).join();
    if (verdict == null) {
      assertThat(lenses).isEmpty();
      service.didClose(new DidCloseTextDocumentParams(id));
      verify(client, never()).publishDiagnostics(any());
    } else {
      assertThat(lenses.get(0).getCommand().getTitle()).startsWith(verdict);
    }
  }

  private static boolean hasCycle(PublishDiagnosticsParams published) {
    return published.getDiagnostics().stream()
        .anyMatch(
            each ->
                each.getCode().getLeft().equals("not-incrementally-bound")
                    && each.getRelatedInformation().size() > 2);
  }
}
