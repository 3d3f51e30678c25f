package hors.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.clearInvocations;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import hors.analysis.testing.TestSchemes;
import hors.convert.Conversion;
import hors.convert.Conversions;
import hors.convert.result.ConversionResult;
import hors.ide.action.ConversionOffer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ShowDocumentResult;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.ArgumentCaptor;

/** What ties a generated automaton to its scheme. */
class GeneratedAutomatonFilesTest extends ServerFixture {
  private static final String SCHEME = "S -> H a.\nH z -> F (g z).\nF f -> f (f (F h)).\n";

  @TempDir Path folder;
  private String scheme;
  private String automaton;
  private int edits = 100;

  @BeforeEach
  void connect() {
    scheme = folder.toUri() + "my%20scheme.hrs";
    automaton = folder.toUri() + "my%20scheme.pda";
    initialize("{initializationOptions: {views: true}}");
    when(client.applyEdit(any()))
        .thenReturn(CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true)));
    when(client.showDocument(any()))
        .thenReturn(CompletableFuture.completedFuture(new ShowDocumentResult(true)));
    when(client.showMessageRequest(any()))
        .thenAnswer(
            call ->
                CompletableFuture.completedFuture(
                    call.<ShowMessageRequestParams>getArgument(0).getActions().get(0)));
  }

  private static String converted(Conversion conversion) {
    return ((ConversionResult.Done)
            conversion.apply("my scheme.hrs", TestSchemes.valid(SCHEME), ConversionOffer.OPTIONS))
        .text();
  }

  private void change(String uri, String text) {
    service.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(uri, ++edits),
            List.of(new TextDocumentContentChangeEvent(text))));
  }

  private void execute(String command, List<?> arguments) {
    server
        .getWorkspaceService()
        .executeCommand(new ExecuteCommandParams(command, List.copyOf(arguments)))
        .join();
  }

  /** The last change of the last edit that the client was asked to apply. */
  private TextDocumentEdit applied() {
    ArgumentCaptor<ApplyWorkspaceEditParams> edit = ArgumentCaptor.captor();
    verify(client, soon()).applyEdit(edit.capture());
    var changes = edit.getValue().getEdit().getDocumentChanges();
    return changes.get(changes.size() - 1).getLeft();
  }

  private void awaitWarnings(int count) {
    verify(client, soon())
        .publishDiagnostics(
            argThat(
                each ->
                    each.getUri().equals(automaton)
                        && each.getDiagnostics().stream()
                                .filter(
                                    found ->
                                        found.getCode().getLeft().equals("outdated-conversion"))
                                .count()
                            == count));
    clearInvocations(client);
  }

  @Test
  void anUnsavedEditOutdatesItAndConvertingAgainReplacesIt() {
    open(scheme, "hors", SCHEME);
    open(automaton, "hors-pda", converted(Conversions.PDA).replace("Source: ", "Source: ‸"));
    change(scheme, "// a comment\n" + SCHEME.replace(" -> ", "\n  -> "));
    assertThat(titles(actionsHere())).doesNotContain("Convert again");

    change(scheme, SCHEME.replace("H a", "H other"));
    awaitWarnings(1);
    Command again = titled("Convert again", actionsHere()).getCommand();
    execute(again.getCommand(), again.getArguments());

    assertThat(applied().getTextDocument().getUri()).isEqualTo(automaton);
    String updated = snippet.after(List.of(applied().getEdits().get(0).getLeft()));
    assertThat(updated).contains("emit other").containsOnlyOnce("%BEGINPDA");
    clearInvocations(client);
    change(automaton, updated);
    awaitWarnings(0);
  }

  @Test
  void onlyItsOwnUntouchedAutomatonIsReplaced() throws IOException {
    open(scheme, "hors", SCHEME.replace("H a", "H other"));
    String own = converted(Conversions.PDA);
    Map<String, String> destinations =
        Map.of(
            own,
            ".pda",
            own.replace("\n", "\r\n"),
            ".pda",
            own + "// mine",
            "-2.pda",
            "// mine\n" + own,
            "-2.pda",
            own.replace("emit a", "emit b"),
            "-2.pda",
            own.replaceAll("// (Conversion|Digests).*\n", ""),
            "-2.pda",
            own.replace("my scheme.hrs", "my scheme.hors"),
            "-2.pda",
            converted(Conversions.CPDA),
            "-2.pda");
    for (Map.Entry<String, String> each : destinations.entrySet()) {
      Files.writeString(folder.resolve("my scheme.pda"), each.getKey());
      execute("hors.convert", List.of(scheme, "pda"));
      assertThat(applied().getTextDocument().getUri())
          .as(each.getKey())
          .endsWith("scheme" + each.getValue());
    }
  }

  @Test
  void aSymbolLeadsThroughTheRepairToTheClosedScheme() throws IOException {
    Files.writeString(folder.resolve("my scheme.hrs"), SCHEME);
    String text = converted(Conversions.PDA);
    Matcher emit = Pattern.compile("(?m)^run (\\w+) -> emit g ").matcher(text);
    assertThat(emit.find()).isTrue();
    Position symbol =
        open(automaton, "hors-pda", new StringBuilder(text).insert(emit.start(1), "‸").toString());

    Location source = service.definition(new DefinitionParams(id, symbol)).join().getLeft().get(0);

    assertThat(source.getUri()).isEqualTo(scheme);
    assertThat(Marked.of(SCHEME).textAt(source.getRange())).isEqualTo("g z");
    assertThat(
            service.hover(new HoverParams(id, symbol)).join().getContents().getRight().getValue())
        .contains("`g z`, in line 2", "itself is unchanged");
  }

  @Test
  void aRewriteSaysWhatItChangedAndARepairThatItChangedNothing() {
    open(scheme, "hors", SCHEME);
    execute("hors.convert", List.of(scheme, "pda"));
    verify(client)
        .showMessageRequest(
            argThat(each -> each.getMessage().endsWith("my scheme.hrs itself is unchanged")));
    verify(client, soon())
        .difference(
            argThat(each -> each.before().equals(SCHEME) && each.after().contains("Dummy")));

    CodeAction rewrite = titled("Rewrite", actions(UNSAFE));
    change(id.getUri(), after(rewrite.getEdit()));
    execute(rewrite.getCommand().getCommand(), rewrite.getCommand().getArguments());
    verify(client)
        .showMessageRequest(
            argThat(
                each ->
                    each.getMessage()
                        .matches(
                            "Rewrite as a safe scheme: 2 of 3 rules changed and \\d (was|were) added, and the order stayed 2")));
  }
}
