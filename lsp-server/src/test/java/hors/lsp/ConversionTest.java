package hors.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import hors.analysis.Analyzer;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.Verdict;
import hors.syntax.text.FileFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.ShowDocumentResult;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.InOrder;

class ConversionTest extends ServerFixture {
  private static final String RESOLVING =
      "{capabilities: {textDocument: {codeAction: {codeActionLiteralSupport: {}, resolveSupport: {properties: [edit]}}}}}";

  @Test
  void offersQuickFixesOnViolations() {
    assertThat(titles(actions(UNSAFE, "quickfix")))
        .startsWith("Convert to PDA", "Rewrite as a safe scheme", "Convert to CPDA");
    assertThat(titles(actions("S -> F e a. ‸F x f -> f x.", "quickfix")))
        .startsWith("Convert to PDA", "Rewrite as a safe scheme")
        .doesNotContain("Convert to CPDA");
    assertThat(titles(actions(BLOCKED, "quickfix"))).startsWith("Convert to CPDA").hasSize(3);
  }

  @Test
  void offersRefactoringsAnywhereInAValidFile() {
    assertThat(titles(actions("‸ S -> a S.")))
        .containsExactly("Convert to PDA", "Convert to CPDA", "Convert to a compact PDA");
    assertThat(titles(actions(UNSAFE, "refactor")))
        .contains("Convert to PDA")
        .doesNotContain("Rewrite as a safe scheme");
    assertThat(titles(actions(pda("q _ -> emit e.")))).containsExactly("Convert to scheme");
    assertThat(titles(actions(UNSAFE + "G -> ("))).noneMatch(title -> title.startsWith("Convert"));
  }

  @Test
  void saysWhenTheOrderRises() {
    assertThat(
            titles(
                actions("S -> K H. K k -> k a. H z -> F (‸g z). F f -> f (f (F h)).", "quickfix")))
        .contains("Convert to PDA (the order rises from 2 to 3)")
        .anyMatch(title -> title.startsWith("Rewrite as a safe scheme (the order rises"))
        .contains("Convert to CPDA");
  }

  @Test
  void computesTheEditOnResolveIfTheClientCan() {
    WorkspaceEdit eager = titled("Rewrite", actions(UNSAFE)).getEdit();
    initialize(RESOLVING);
    CodeAction lazy = titled("Rewrite", actions(UNSAFE));
    assertThat(lazy.getEdit()).isNull();
    assertThat(service.resolveCodeAction(lazy).join().getEdit()).isEqualTo(eager);
    assertThat(Analyzer.analyze(after(eager), FileFormat.HRS, RequireLevel.SAFE).verdict())
        .isEqualTo(Verdict.SAFE);
  }

  @Test
  void resolvingAfterTheTextBrokeGivesTheReason() {
    initialize(RESOLVING);
    CodeAction stale = titled("Rewrite", actions(UNSAFE));
    open("S -> (");
    assertThatThrownBy(service.resolveCodeAction(stale)::join).hasMessageContaining("has errors");
  }

  @Test
  void takesTheNextNameThatIsNeitherOnDiskNorOpen(@TempDir Path folder) throws IOException {
    String base = folder.toUri() + "my file.v1";
    Files.createFile(folder.resolve("my file.v1.pda"));
    open(base.replace(" ", "%20") + "-2.pda", "hors-pda", "");
    open(base + ".hors", "hors", UNSAFE);
    CodeAction action = titled("Convert to PDA", actionsHere());
    CreateFile create = (CreateFile) action.getEdit().getDocumentChanges().get(0).getRight();
    assertThat(create.getUri()).isEqualTo(base + "-3.pda");
    assertThat(create.getOptions().getOverwrite()).isFalse();
    assertThat(action.getCommand().getCommand()).isEqualTo("hors.show");
    assertThat(action.getCommand().getArguments()).containsExactly(create.getUri());
    assertThat(action.getEdit().toString()).contains("// Source: my file.v1.hors");
  }

  @Test
  void commandAppliesTheEditAndThenShowsTheFile() {
    answerEdits(true);
    when(client.showDocument(any()))
        .thenReturn(CompletableFuture.completedFuture(new ShowDocumentResult(true)));
    open(UNSAFE);
    convert("cpda").join();
    InOrder order = inOrder(client);
    order.verify(client).applyEdit(argThat(edit -> edit.toString().contains("%BEGINCPDA")));
    order
        .verify(client)
        .showDocument(argThat(show -> show.getUri().equals("untitled:snippet.pda")));
  }

  @Test
  void commandShowsNoFileThatTheEditorDidNotCreate() {
    answerEdits(false);
    open(UNSAFE);
    convert("pda").join();
    verifyMessage("did not apply");
    verify(client, never()).showDocument(any());
  }

  @Test
  void commandSaysWhyItCannot() {
    open("S -> F.");
    convert("pda").join();
    verifyMessage("Convert to PDA: the file has errors");
    open("S -> e.");
    convert("safe").join();
    verifyMessage("safe already");
    convert("homogeneous").join();
    verifyMessage("homogeneous already");
    assertThatThrownBy(() -> convert("other"))
        .hasMessageContaining("pda|safe|homogeneous|cpda|scheme|compact-pda");
    verify(client, never()).applyEdit(any());
  }

  @Test
  void theProgressTellsTheStageOfARepair() {
    open(BLOCKED);
    convert("pda").join();
    verify(client)
        .notifyProgress(
            argThat(
                progress ->
                    progress.getValue().getLeft() instanceof WorkDoneProgressReport report
                        && report.getMessage().equals("specialising every rule")));
  }

  @Test
  void cancellingTheProgressEndsTheConversion() {
    doAnswer(
            call -> {
              server.cancelProgress(new WorkDoneProgressCancelParams(Either.forLeft("token")));
              return null;
            })
        .when(client)
        .notifyProgress(
            argThat(progress -> progress.getValue().getLeft() instanceof WorkDoneProgressBegin));
    open(UNSAFE);
    assertThatThrownBy(convert("pda")::join).isInstanceOf(CancellationException.class);
    verify(client)
        .notifyProgress(
            argThat(progress -> progress.getValue().getLeft() instanceof WorkDoneProgressEnd));
    verify(client, never()).applyEdit(any());
  }

  private void answerEdits(boolean applied) {
    when(client.applyEdit(any()))
        .thenReturn(CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(applied)));
  }

  private void verifyMessage(String part) {
    verify(client).showMessage(argThat(message -> message.getMessage().contains(part)));
  }

  private CompletableFuture<Object> convert(String target) {
    return server
        .getWorkspaceService()
        .executeCommand(
            new ExecuteCommandParams(
                "hors.convert", List.of(id.getUri(), target), Either.forLeft("token")));
  }
}
