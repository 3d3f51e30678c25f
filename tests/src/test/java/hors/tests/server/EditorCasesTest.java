package hors.tests.server;

import static hors.tests.server.ServerProcess.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DeleteFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileDelete;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Situations in which language servers are known to fail their users. */
class EditorCasesTest extends SharedServer {
  private static final String VIOLATION = "not-incrementally-bound g z";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "untitled:Untitled-1",
        "file:///no/extension",
        "file:///other.txt",
        "file:///UPPER.HRS",
        "file:///with%20space/%D1%81%D1%85%D0%B5%D0%BC%D0%B0.hrs",
        "file:///raw space/схема 100%.hrs",
        "file:///c%3A/one.hrs",
        "file:///C:/two.hrs",
        "file:/three.hrs",
        "git:/repo/a.hrs?%7B%22ref%22%3A%22HEAD%22%7D",
        "vscode-notebook-cell:/book.ipynb#W0sZmlsZQ%3D%3D",
        "inmemory://model/1"
      })
  void checksAnyUriAndAnswersUnderItsSpelling(String uri) {
    editor.open(uri, UNSAFE);
    assertThat(marks(uri)).containsExactly(VIOLATION);
    assertThat(onlyDiagnostic(uri).getRelatedInformation())
        .allMatch(each -> each.getLocation().getUri().equals(uri));
    if (uri.startsWith("git:")) {
      assertThat(await(editor.askForActions(uri, TOP))).isEmpty();
    } else {
      assertThat(editor.action(uri, TOP, "Convert to PDA").getCommand().getArguments().toString())
          .contains(".pda");
    }
  }

  @Test
  void takesTwoSpellingsOfAUriForOneDocument() {
    editor.open("file:///d%3A/same.hrs", UNSAFE);
    HoverParams params =
        new HoverParams(new TextDocumentIdentifier("file:///D:/same.hrs"), TOP.getStart());
    assertThat(await(editor.documents().hover(params))).isNotNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void countsUtf16UnitsWithAnyLineEnd(String lineEnd) {
    String uri = "untitled:units";
    String text =
        "\uFEFF" + UNSAFE.replace("H z ->", "/* 😀\u2028 */ H\u00A0z →").replace("\n", lineEnd);
    TextDocumentIdentifier id = editor.open(uri, text);
    assertThat(onlyDiagnostic(uri).getRange())
        .isEqualTo(new Range(new Position(1, 19), new Position(1, 22)));
    List<Integer> tokens =
        await(editor.documents().semanticTokensFull(new SemanticTokensParams(id))).getData();
    assertThat(tokens.subList(15, 18)).containsExactly(1, 10, 1);

    editor.apply(await(editor.documents().rename(new RenameParams(id, new Position(1, 21), "𝑧"))));
    assertThat(editor.text(uri)).isEqualTo(text.replace("z", "𝑧"));
    assertThat(marks(uri)).containsExactly("not-incrementally-bound g 𝑧");
  }

  @Test
  void answersEveryRequestBetweenRapidEdits() {
    String uri = "untitled:rapid";
    TextDocumentIdentifier id =
        editor.open(
            uri, UNSAFE + lines(300, i -> "D" + i + " x -> g x (D" + (i + 1) % 300 + " x)."));
    Map<Integer, CompletableFuture<WorkspaceEdit>> renames = new HashMap<>();
    List<CompletableFuture<?>> fixes = new ArrayList<>();
    for (int i = 1; i <= 150; i++) {
      editor.edit(uri, 0, 0, "\n");
      renames.put(i, editor.documents().rename(new RenameParams(id, new Position(i + 1, 2), "w")));
      fixes.add(
          editor.askForActions(uri, new Range(new Position(i + 1, 10), new Position(i + 1, 11))));
      if (i % 3 == 0) {
        renames.remove(i - 1).cancel(true);
        fixes.remove(fixes.size() - 1).cancel(true);
      }
    }
    // Each answer is about the text at the time of its request.
    renames.forEach(
        (blankLines, rename) ->
            assertThat(await(rename).getDocumentChanges().get(0).getLeft().getEdits())
                .map(edit -> edit.getLeft().getRange().getStart().getLine())
                .containsExactly(blankLines + 1, blankLines + 1));
    fixes.forEach(fix -> assertThat(await(fix).toString()).contains("Convert to PDA"));
    assertThat(marks(uri)).hasSize(301).startsWith(VIOLATION);
  }

  @Test
  void formatsThroughBreakingAndUndoing() {
    String uri = "untitled:format";
    editor.open(uri, "S->F  e .\r\nF x->a( x ). // why\r\n");
    String formatted = format(uri);
    assertThat(formatted).isEqualTo("S -> F e.\r\nF x -> a (x). // why\r\n");
    editor.edit(uri, 5, 5, "(  ");
    assertThat(format(uri)).isEqualTo(formatted.replace("S -> ", "S -> (  "));
    editor.edit(uri, 5, 8, "");
    assertThat(format(uri)).isEqualTo(formatted);
    assertThat(editor.diagnostics(uri)).isEmpty();
  }

  @Test
  void takesAPositionPastTheEndForTheEnd() {
    String uri = "untitled:past";
    editor.open(uri, "S -> F\nF -> G");
    Position pastLine = new Position(0, Integer.MAX_VALUE);
    Position pastFile = new Position(Integer.MAX_VALUE, 7);
    assertAnswersEverything(uri, pastLine);
    assertAnswersEverything(uri, pastFile);
    editor.edit(
        uri,
        List.of(
            new TextEdit(new Range(pastLine, pastLine), "."),
            new TextEdit(new Range(pastFile, pastFile), ".")));
    assertThat(marks(uri)).containsExactly("undefined-nonterminal G");
  }

  @Test
  void answersForDocumentsThatAreEmptyOrNotOpen() {
    editor.open("untitled:empty", "");
    assertAnswersEverything("untitled:empty", TOP.getStart());
    assertAnswersEverything("untitled:never-opened", TOP.getStart());
    editor.closeDocument("untitled:never-opened");
    assertThat(marks("untitled:empty")).containsExactly("syntax ");
  }

  @Test
  void checksDeepAndWideTermsBesideOtherFiles() {
    editor.open("untitled:deep", "S -> " + "a (".repeat(5000) + "Missing" + ")".repeat(5000) + ".");
    String parameters = lines(5000, i -> "x" + i).replace('\n', ' ');
    editor.open(
        "untitled:wide", "S -> F" + " e".repeat(5000) + ".\nF " + parameters + "-> br x0 Missing.");
    editor.open("untitled:beside", UNSAFE);
    assertThat(marks("untitled:beside")).containsExactly(VIOLATION);
    for (String uri : List.of("untitled:deep", "untitled:wide")) {
      assertThat(marks(uri)).containsExactly("undefined-nonterminal Missing");
      assertAnswersEverything(uri, onlyDiagnostic(uri).getRange().getStart());
    }
  }

  @Test
  void clearsTheMarksOfAClosedFileEvenInMidCheck() {
    String uri = "untitled:closed";
    editor.open(uri, UNSAFE + lines(3000, i -> "D" + i + " -> e."));
    editor.closeDocument(uri);
    assertCleared(uri);
    editor.open(uri, UNSAFE);
    assertThat(marks(uri)).containsExactly(VIOLATION);
  }

  @Test
  void clearsTheMarksOfADeletedFileUntilItIsBack() {
    String uri = "file:///gone/deleted.hrs";
    var workspace = editor.server().getWorkspaceService();
    editor.open(uri, UNSAFE);
    assertThat(marks(uri)).containsExactly(VIOLATION);
    workspace.didChangeWatchedFiles(
        new DidChangeWatchedFilesParams(List.of(new FileEvent(uri, FileChangeType.Deleted))));
    assertCleared(uri);
    workspace.didChangeWatchedFiles(
        new DidChangeWatchedFilesParams(List.of(new FileEvent(uri, FileChangeType.Created))));
    assertThat(marks(uri)).containsExactly(VIOLATION);
    workspace.didDeleteFiles(new DeleteFilesParams(List.of(new FileDelete("file:///gone"))));
    assertCleared(uri);
    editor.edit(uri, 0, 0, " ");
    assertThat(marks(uri)).containsExactly(VIOLATION);
  }

  private void assertCleared(String uri) {
    assertThat(editor.inbox().published(uri, last -> last.getVersion() == null).getDiagnostics())
        .isEmpty();
  }

  private String format(String uri) {
    DocumentFormattingParams params =
        new DocumentFormattingParams(
            new TextDocumentIdentifier(uri), new FormattingOptions(2, true));
    editor.edit(uri, await(editor.documents().formatting(params)));
    return editor.text(uri);
  }
}
