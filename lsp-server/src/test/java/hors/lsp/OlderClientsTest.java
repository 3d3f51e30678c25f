package hors.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.Verdict;
import hors.analysis.testing.TestSchemes;
import hors.syntax.text.FileFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.ArgumentCaptor;

/** What a client gets in place of each part of the protocol that it does not declare. */
class OlderClientsTest extends ServerFixture {
  private static final String NOTHING = "{capabilities: {}}";
  private static final String EDITS_ONLY = "{capabilities: {workspace: {applyEdit: true}}}";
  private static final String EGLOT =
      """
      {capabilities: {workspace: {applyEdit: true, workspaceEdit: {documentChanges: true}},
                      textDocument: {codeAction: {codeActionLiteralSupport: {}}}}}
      """;

  @TempDir Path folder;

  @Test
  void optionsAreAnnouncedOnlyToAClientThatKnowsThem() {
    ServerCapabilities older = initialize(NOTHING);
    assertThat(older.getRenameProvider().getLeft()).isTrue();
    assertThat(older.getCodeActionProvider().getLeft()).isTrue();
    ServerCapabilities newer = initialize(FULL_CLIENT);
    assertThat(newer.getRenameProvider().getRight().getPrepareProvider()).isTrue();
    assertThat(newer.getCodeActionProvider().getRight().getResolveProvider()).isTrue();
  }

  @Test
  void theServerWritesTheFileThatTheClientCannotCreate() throws IOException {
    initialize(EGLOT);
    Files.writeString(folder.resolve("a b.pda"), "taken");
    open(folder.resolve("a b.hrs").toUri().toString(), "hors", UNSAFE);
    CodeAction action = titled("Convert to PDA", actionsHere());
    assertThat(action.getEdit()).isNull();
    assertThat(folder.toFile().list()).hasSize(1);

    execute(action.getCommand());
    assertSameTree(folder.resolve("a b-2.pda"), FileFormat.PDA, Verdict.AUTOMATON);
    assertThat(folder.resolve("a b.pda")).hasContent("taken");
    verifyMessage(
        "Convert to PDA: the scheme was repaired; a b.hrs itself is unchanged; wrote ",
        "/a b-2.pda");
    verify(client, never()).applyEdit(any());
    verify(client, never()).showDocument(any());
    assertThat(titled("Rewrite", actionsHere()).getEdit()).isNotNull();
  }

  @Test
  void aRewriteGoesBesideTheFileIfTheClientTakesNoEdit() throws IOException {
    initialize(NOTHING);
    Path file = Files.writeString(folder.resolve("a.hrs"), "as it was saved");
    open(file.toUri().toString(), "hors", UNSAFE);
    assertThat(commandsHere()).map(Command::getCommand).containsOnly("hors.convert");
    execute(command("Rewrite"));
    assertSameTree(folder.resolve("a-2.hrs"), FileFormat.HRS, Verdict.SAFE);
    assertThat(file).hasContent("as it was saved");
    verify(client, never()).applyEdit(any());
  }

  @Test
  void aFileThatCannotBeWrittenIsReported() {
    initialize(EGLOT);
    open(folder.resolve("missing/a.hrs").toUri().toString(), "hors", UNSAFE);
    execute(titled("Convert to PDA", actionsHere()).getCommand());
    verifyMessage("cannot write ", "missing/a.pda");
  }

  @Test
  void noNewFileIsOfferedWhereItHasNoPlace() {
    initialize(EGLOT);
    assertThat(titles(actions(UNSAFE)))
        .contains("Rewrite as a safe scheme")
        .noneMatch(title -> title.startsWith("Convert"));
    execute(new Command("", "hors.convert", List.of(id.getUri(), "pda")));
    verifyMessage("save the text as a file first");
  }

  @Test
  void anOldVersionIsCheckedButNeverEdited() {
    Position at = open("git:/a.hrs?%7B%22ref%22%3A%22~%22%7D", "hors", UNSAFE + "  ");
    assertThat(diagnostics()).hasSize(1);
    assertThat(actionsHere()).isEmpty();
    assertThat(service.codeLens(new CodeLensParams(id)).join())
        .noneMatch(lens -> lens.getCommand().getCommand().equals("hors.convert"));
    var format = new DocumentFormattingParams(id, new FormattingOptions(2, true));
    assertThat(service.formatting(format).join()).isEmpty();
    assertThatThrownBy(service.rename(new RenameParams(id, at, "k"))::join)
        .hasMessageContaining("cannot be edited");
  }

  @Test
  void aFixIsACommandWithoutActionLiterals() {
    assertThat(initialize(EDITS_ONLY).getExecuteCommandProvider().getCommands())
        .contains("hors.fix");
    when(client.applyEdit(any()))
        .thenReturn(CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true)));
    open("S -> ‸F.");
    Command fix = command("Create a rule");
    execute(fix);
    ArgumentCaptor<ApplyWorkspaceEditParams> applied = ArgumentCaptor.captor();
    verify(client).applyEdit(applied.capture());
    assertThat(after(applied.getValue().getEdit())).isEqualTo("S -> F.\nF -> F.");

    open("S -> a F.");
    execute(fix);
    verifyMessage("the text has changed");
    verify(client).applyEdit(any());
    assertThatThrownBy(() -> execute(new Command("", "hors.fix", List.of())))
        .hasMessageContaining("takes the argument");
  }

  @Test
  void aNewFileIsNamedIfItCannotBeShown() {
    initialize(NOTHING);
    execute(new Command("", "hors.show", List.of("file:///c%3A/my%20schemes/a.pda")));
    verifyMessage("The result is in c:/my schemes/a.pda");
    verify(client, never()).showDocument(any());
  }

  @Test
  @SuppressWarnings("deprecation")
  void theOutlineIsFlatAndHasTheFirstKinds() {
    initialize(NOTHING);
    open(pda("q z -> goto q.\nq _ -> emit e."));
    assertThat(service.documentSymbol(new DocumentSymbolParams(id)).join())
        .map(Either::getLeft)
        .map(each -> each.getKind() + " " + each.getName() + " in " + each.getContainerName())
        .containsExactly("Function q in null", "Method q z in q", "Method q _ in q");
  }

  @Test
  void completionHasTheFirstKindsAndParametersAreText() {
    initialize(NOTHING);
    Position at = open("S -> F a ‸. F f x -> f x.");
    assertThat(service.completion(new CompletionParams(id, at)).join().getRight().getItems())
        .map(item -> item.getKind())
        .contains(CompletionItemKind.Value)
        .allMatch(kind -> kind.getValue() <= CompletionItemKind.Reference.getValue());
    assertThat(
            service
                .signatureHelp(new SignatureHelpParams(id, at))
                .join()
                .getSignatures()
                .get(0)
                .getParameters())
        .map(parameter -> parameter.getLabel().getLeft())
        .allMatch(label -> label.matches("[fx] : .*"))
        .hasSize(2);
  }

  @Test
  void relatedPlacesGoIntoTheMessageAndTagsAreLeftOut() {
    initialize(NOTHING);
    open("S -> e.\nD -> e.");
    assertThat(diagnostics().get(0).getTags()).isNull();
    open("S -> e.\nS -> e.");
    Diagnostic duplicate = diagnostics().get(0);
    assertThat(duplicate.getRelatedInformation()).isNull();
    assertThat(duplicate.getMessage().getLeft()).contains("\nline 1: ");
  }

  @Test
  void onlyAClientThatKnowsPreferredFixesIsToldOfThem() {
    String marked = "S -> a S‸";
    assertThat(titled("Add the missing", actions(marked)).getIsPreferred()).isTrue();
    initialize(EGLOT);
    assertThat(titled("Add the missing", actions(marked)).getIsPreferred()).isNull();
  }

  private List<Command> commandsHere() {
    return listHere().stream().map(Either::getLeft).toList();
  }

  private Command command(String title) {
    return commandsHere().stream()
        .filter(each -> each.getTitle().startsWith(title))
        .findFirst()
        .orElseThrow();
  }

  private void execute(Command command) {
    var params = new ExecuteCommandParams(command.getCommand(), command.getArguments());
    server.getWorkspaceService().executeCommand(params).join();
  }

  private void verifyMessage(String... parts) {
    verify(client)
        .showMessage(
            argThat(shown -> List.of(parts).stream().allMatch(shown.getMessage()::contains)));
  }

  private void assertSameTree(Path file, FileFormat format, Verdict verdict) throws IOException {
    String text = Files.readString(file);
    Analysis result = Analyzer.analyze(text, format, RequireLevel.TYPED);
    assertThat(result.verdict()).isEqualTo(verdict);
    assertThat(TestSchemes.assertSameTree(TestSchemes.valid(snippet.text()), result, text))
        .isGreaterThan(10);
  }
}
