package hors.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.atLeastOnce;
import static org.mockito.Mockito.clearInvocations;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.google.gson.JsonPrimitive;
import hors.lsp.client.HorsClient;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;
import org.mockito.Mockito;

class LiveVerificationTest extends ServerFixture {
  private static final String PROPERTY = "%BEGINA\nq a -> q.\nq e -> .\n%ENDA\n";
  private static final String GOOD = "S -> a e.\n" + PROPERTY;
  private static final String BAD = "S -> a (‸b e).\n" + PROPERTY;

  private int edits = 100;

  @BeforeEach
  void connect() {
    when(client.refreshCodeLenses()).thenReturn(CompletableFuture.completedFuture(null));
    when(client.createProgress(any())).thenReturn(CompletableFuture.completedFuture(null));
    initialize(
        """
        {initializationOptions: {statusNotifications: true, views: true, verification: {seconds: 600}},
         capabilities: {
           textDocument: {
             codeAction: {codeActionLiteralSupport: {}}, publishDiagnostics: {relatedInformation: true}},
           workspace: {codeLens: {refreshSupport: true}},
           window: {workDoneProgress: true}}}
        """);
  }

  /** Asks whether a function of 40 truth values is ever true, which takes a try of each. */
  private static String hard() {
    StringBuilder text = new StringBuilder("S -> F0.\n");
    String bits = "";
    for (int i = 0; i < 40; i++) {
      text.append("F%d%s -> br (F%d%2$s T) (F%3$d%2$s U).\n".formatted(i, bits, i + 1));
      bits += " x" + i;
    }
    String parity = "T";
    for (int i = 0; i < 40; i++) {
      parity = "(X x" + i + " " + parity + ")";
    }
    return text
        + "F40%s -> %s (%2$s e bad) (%2$s bad e).\n".formatted(bits, parity)
        + "T y z -> y.\nU y z -> z.\nX p r y z -> p (r z y) (r y z).\n"
        + "%BEGINA\nq br -> q q.\nq e -> .\n%ENDA\n";
  }

  private void edit(String marked) {
    snippet = Marked.of(marked);
    service.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(id.getUri(), ++edits),
            List.of(new TextDocumentContentChangeEvent(snippet.text()))));
  }

  /** Waits for a status of the text as it is now. */
  private void await(String property) {
    verify(client, soon())
        .status(
            argThat(
                status ->
                    status.uri().equals(id.getUri())
                        && (edits == 100 || status.version() == edits)
                        && property.equals(status.property())));
  }

  private List<List<Diagnostic>> published() {
    ArgumentCaptor<PublishDiagnosticsParams> all = ArgumentCaptor.captor();
    verify(client, atLeastOnce()).publishDiagnostics(all.capture());
    return all.getAllValues().stream().map(PublishDiagnosticsParams::getDiagnostics).toList();
  }

  private List<Diagnostic> lastPublished() {
    return published().get(published().size() - 1);
  }

  private List<Command> lenses() {
    return service.codeLens(new CodeLensParams(id)).join().stream()
        .filter(lens -> snippet.textAt(lens.getRange()).equals("%BEGINA"))
        .map(CodeLens::getCommand)
        .toList();
  }

  private void clickLens() {
    assertThat(lenses().get(0).getArguments()).containsExactly(id.getUri());
    execute(lenses().get(0).getCommand());
  }

  private void execute(String command) {
    server
        .getWorkspaceService()
        .executeCommand(new ExecuteCommandParams(command, List.of(new JsonPrimitive(id.getUri()))))
        .join();
  }

  @Test
  void aViolationHasADiagnosticALensAndAnAction() {
    open(BAD);
    await("violated");
    Diagnostic violation = lastPublished().get(0);
    assertThat(violation.getCode().getLeft()).isEqualTo("property-violated");
    assertThat(snippet.textAt(violation.getRange())).isEqualTo("b");
    assertThat(violation.getRelatedInformation())
        .map(related -> related.getMessage())
        .containsExactly(
            "node 1: `a` in state q, on to child 1, in rule `S`",
            "node 2: `b` in state q, in rule `S`",
            "one of the last calls: `S`");
    assertThat(lenses())
        .map(Command::getTitle)
        .containsExactly("property · violated", "Show the counterexample");
    assertThat(titled("Show the counterexample", actionsHere()).getCommand().getCommand())
        .isEqualTo("hors.showCounterexample");
    verify(client, soon()).refreshCodeLenses();

    edit(GOOD);
    await("satisfied");
    assertThat(lastPublished()).isEmpty();
  }

  @Test
  void aClientWithoutTheViewsIsOfferedNone() {
    initialize("{initializationOptions: {statusNotifications: true}}");
    open(BAD);
    await("violated");
    assertThat(lenses()).map(Command::getTitle).containsExactly("property · violated");
    assertThat(titles(actionsHere())).doesNotContain("Show the counterexample");
  }

  @Test
  void aViolationMovesWithItsTextAndSaysThatItIsStale() {
    open(BAD);
    await("violated");
    edit("S -> a (a (b e).\n" + PROPERTY);
    await("stale");
    assertThat(lenses()).map(Command::getTitle).containsExactly("property · stale, was violated");
    Diagnostic stale = lastPublished().get(1);
    assertThat(snippet.textAt(stale.getRange())).isEqualTo("b");
    assertThat(stale.getMessage().getLeft()).contains("stale");

    edit("S -> a (a (b e)).\n" + PROPERTY);
    await("violated");
    assertThat(lastPublished().get(0).getMessage().getLeft()).doesNotContain("stale");
    assertThat(published().stream().skip(1))
        .allMatch(
            all ->
                all.stream()
                    .anyMatch(each -> each.getCode().getLeft().equals("property-violated")));

    edit("S -> a (a (b e)).\n");
    verify(client, soon()).status(argThat(status -> status.version() == edits));
    assertThat(lastPublished()).isEmpty();
  }

  @Test
  void onSaveAnEditLeavesTheResultStale() {
    configure("{verification: {when: on-save}}");
    open(GOOD);
    await("satisfied");
    edit(BAD);
    await("stale");
    assertThat(lenses().get(0).getTitle()).isEqualTo("property · stale, was satisfied · Verify");
    service.didSave(new DidSaveTextDocumentParams(id));
    await("violated");
  }

  @Test
  void neverMeansOnlyOnRequest() {
    configure("{verification: {when: never}}");
    open(BAD);
    await("unverified");
    clickLens();
    await("violated");
    edit(BAD.replace("b e", "b (a e)"));
    await("unverified");
    assertThat(lastPublished()).isEmpty();
  }

  @Test
  void aRequestedResultOutlastsAChangeOfSettings() {
    configure("{verification: {when: never}}");
    open(BAD);
    execute("hors.verify");
    await("violated");
    configure("{require: safe}");
    assertThat(lenses().get(0).getTitle()).isEqualTo("property · violated");
  }

  @Test
  void aRequestedRunOutlastsAChangeOfSettings() {
    configure("{verification: {when: never}}");
    open(hard());
    execute("hors.verify");
    await("running");
    configure("{require: safe}");
    assertThat(lenses()).map(Command::getTitle).containsExactly("property · running… · Cancel");
    service.didClose(new DidCloseTextDocumentParams(id));
  }

  @Test
  void aVerdictOutlivesEditsOfCommentsAndLayout() {
    configure("{verification: {when: never}}");
    open(BAD);
    execute("hors.verify");
    await("violated");

    edit("// above\nS ->\n  a /* within */ (b\te). // after\n" + PROPERTY);
    await("violated");

    assertThat(lastPublished())
        .singleElement()
        .satisfies(
            violation -> {
              assertThat(snippet.textAt(violation.getRange())).isEqualTo("b");
              assertThat(violation.getMessage().getLeft()).doesNotContain("stale");
            });
  }

  @Test
  void aRequestedRunOutlivesTheTypingOfAComment() {
    configure("{verification: {when: never}}");
    open(hard());
    execute("hors.verify");
    verify(client, soon()).createProgress(any());

    edit("/\n" + hard());
    await("unverified");
    edit("// why\n" + hard());
    await("running");
    verify(client, Mockito.after(300).times(1)).createProgress(any());

    edit(hard().replace("S -> F0.", "S -> br e F0."));
    await("unverified");
  }

  @Test
  void theFileLastEditedOvertakesAHardOne() {
    open("untitled:first", "hors", hard());
    await("running");
    open("untitled:easy", "hors", GOOD);
    await("satisfied");
    TextDocumentIdentifier easy = id;

    edit(BAD);
    await("violated");
    service.didClose(new DidCloseTextDocumentParams(easy));

    assertThat(
            service
                .codeLens(new CodeLensParams(new TextDocumentIdentifier("untitled:first")))
                .join())
        .anyMatch(lens -> lens.getCommand().getTitle().equals("property · running…"));
    service.didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier("untitled:first")));
  }

  @Test
  void eachFormulaHasItsVerdictAndEditingOneLeavesTheOthers() {
    configure("{verification: {when: never}}");
    String text = "S -> a (b S).\n%BEGINSPEC\nfirst: G a.\noften: GF b.\nnever: G !b.\n%ENDSPEC\n";
    open(text);
    execute("hors.verify");
    verify(client, soon())
        .status(
            argThat(
                status ->
                    status.properties().stream()
                        .map(HorsClient.NamedStatus::status)
                        .toList()
                        .equals(List.of("violated", "satisfied", "violated"))));

    edit(text.replace("G a.", "G (a | ."));
    await("invalid");
    edit(text.replace("G a.", "G (a |\nb)."));

    assertThat(service.codeLens(new CodeLensParams(id)).join())
        .map(lens -> lens.getCommand().getTitle())
        .contains("first · not verified · Verify", "often · satisfied", "never · violated");
  }

  @Test
  void aSatisfiedAutomatonSaysWhatItCannotAskAndWhatIsDoubtful() {
    Position mark = open("S -> a (b e).\n%BEG‸INA\nq a -> top.\ntop e -> .\n%ENDA\n");
    await("satisfied");

    assertThat(lenses().get(0).getTitle()).isEqualTo("property · satisfied, with 1 doubt");
    assertThat(service.hover(new HoverParams(id, mark)).join().toString())
        .contains("accepts every infinite path", "%BEGINP", "Doubt:");
  }

  @Test
  void violationsOfSafetyAreWarningsBesideAPropertyUnlessALevelWasChosen() {
    open(UNSAFE + "%BEGINSPEC G !_bottom. %ENDSPEC");
    assertThat(diagnostics().get(0).getSeverity()).isEqualTo(DiagnosticSeverity.Error);
    service.didClose(new DidCloseTextDocumentParams(id));

    configure("{require: incrementally-bound, requireIsDefault: true}");
    open(UNSAFE + "%BEGINSPEC G !_bottom. %ENDSPEC");
    assertThat(diagnostics().get(0).getSeverity()).isEqualTo(DiagnosticSeverity.Warning);
    open(UNSAFE + "%BEGINSPEC G !_bottom. %ENDSPEC // hors-require: incrementally-bound");
    assertThat(diagnostics().get(0).getSeverity()).isEqualTo(DiagnosticSeverity.Error);
    open(UNSAFE);
    assertThat(diagnostics().get(0).getSeverity()).isEqualTo(DiagnosticSeverity.Error);
  }

  @Test
  void deletingTheFileEndsItsRun() {
    open("file:///nowhere/hard.hrs", "hors", hard());
    await("running");
    server
        .getWorkspaceService()
        .didChangeWatchedFiles(
            new DidChangeWatchedFilesParams(
                List.of(new FileEvent(id.getUri(), FileChangeType.Deleted))));
    await("unverified");
    assertThat(lenses().get(0).getTitle()).doesNotContain("running");
  }

  @Test
  void aRequestThatCannotRunSaysWhy() {
    open("S -> e.\n%BEGINA\nq a -> q.\nq a -> r.\n%ENDA");
    await("invalid");
    edit("S -> e.");
    execute("hors.verify");
    verify(client, soon()).showMessage(argThat(each -> each.getMessage().contains("no property")));
  }

  @Test
  void aWrongSettingIsNamed() {
    configure("{verification: {when: always, seconds: -1}}");
    verify(client).showMessage(argThat(each -> each.getMessage().contains("verification.when")));
    verify(client).showMessage(argThat(each -> each.getMessage().contains("verification.seconds")));
  }

  @Test
  void aLongRunHoldsNothingUpAndCanBeCancelled() {
    configure("{verification: {seconds: 0.05}}");
    open("untitled:hard", "hors", hard());
    await("undecided");
    assertThat(lenses().get(0).getTitle()).isEqualTo("property · undecided · Run longer");
    clickLens();
    ArgumentCaptor<ProgressParams> progress = ArgumentCaptor.captor();
    verify(client, soon()).notifyProgress(progress.capture());
    assertThat(lenses()).map(Command::getTitle).containsExactly("property · running… · Cancel");

    TextDocumentIdentifier hard = id;
    open("untitled:other", "hors", GOOD);
    execute("hors.verify");
    await("satisfied");
    service.didClose(new DidCloseTextDocumentParams(id));

    id = hard;
    snippet = Marked.of(hard());
    clearInvocations(client);
    server.cancelProgress(new WorkDoneProgressCancelParams(progress.getValue().getToken()));
    await("undecided");

    clickLens();
    await("running");
    clearInvocations(client);
    clickLens();
    await("undecided");
  }
}
