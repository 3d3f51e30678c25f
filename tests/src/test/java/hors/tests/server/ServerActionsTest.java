package hors.tests.server;

import static hors.tests.server.ServerProcess.await;
import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.testing.TestSchemes;
import hors.syntax.text.FileFormat;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From a violation in the editor to a file with the same tree. */
class ServerActionsTest extends SharedServer {
  private static final String BOTH_VIOLATIONS =
      """
      /* Kept. */
      S -> br (H a) (Flip c b).
      H z -> F (g z).
      F f -> f (f (F h)).
      Flip x f -> f (Flip (f x) f).
      """;

  @ParameterizedTest
  @CsvSource({
    "0, Convert to PDA, %BEGINPDA",
    "1, Convert to PDA, %BEGINPDA",
    "0, Convert to a compact PDA, // Construction: the compact PDA",
    "0, Convert to CPDA, %BEGINCPDA"
  })
  void convertsToAnAutomatonAndBack(
      int violation, String title, String mark, @TempDir Path folder) {
    String uri = folder.resolve("both.hrs").toUri().toString();
    String automaton = create(editor.action(uri, violations(uri).get(violation).getRange(), title));
    assertThat(automaton).isEqualTo(uri.replace(".hrs", ".pda"));
    assertThat(editor.text(automaton)).contains(mark);
    assertThat(editor.diagnostics(automaton)).isEmpty();
    assertSameTree(editor.text(automaton), FileFormat.PDA);

    String scheme = create(editor.action(automaton, TOP, "Convert to scheme"));
    assertThat(scheme).isEqualTo(uri.replace(".hrs", "-2.hrs"));
    assertSameTree(editor.text(scheme), FileFormat.HRS);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void rewritesInPlace(int violation) {
    String uri = "untitled:Untitled-" + violation;
    editor.apply(
        editor
            .action(uri, violations(uri).get(violation).getRange(), "Rewrite as a safe scheme")
            .getEdit());
    assertThat(editor.diagnostics(uri)).isEmpty();
    assertThat(editor.text(uri)).startsWith("/* Kept. */\n");
    assertSameTree(editor.text(uri), FileFormat.HRS);
  }

  @Test
  void makesTheTypesHomogeneousInPlace() {
    String uri = "untitled:homogeneous";
    editor.apply(
        editor
            .action(uri, violations(uri).get(1).getRange(), "Make the types homogeneous")
            .getEdit());
    assertThat(editor.text(uri)).contains("Flip f x -> f (Flip f (f x)).", "H z -> F (g z).");
    assertSameTree(editor.text(uri), FileFormat.HRS);
  }

  @Test
  void servesAClientThatCannotResolve() {
    String client = ServerProcess.FULL_CLIENT.replace("[edit]", "[]");
    try (ServerProcess plain = new ServerProcess(ServerProcess.command()).initialize(client)) {
      plain.open("untitled:plain", BOTH_VIOLATIONS);
      Range range = plain.diagnostics("untitled:plain").get(0).getRange();
      List<CodeAction> actions =
          await(plain.askForActions("untitled:plain", range)).stream()
              .map(Either::getRight)
              .toList();
      assertThat(actions).hasSizeGreaterThan(2).allMatch(action -> action.getEdit() != null);
      plain.apply(actions.get(0).getEdit());
      assertSameTree(plain.text("untitled:plain.pda"), FileFormat.PDA);
    }
  }

  @Test
  void servesAClientThatDeclaresNothing(@TempDir Path folder) throws IOException {
    try (ServerProcess plain =
        new ServerProcess(ServerProcess.command("LC_ALL", "C")).initialize("{capabilities: {}}")) {
      String uri = folder.toUri() + "%D0%B6.hrs";
      plain.open(uri, BOTH_VIOLATIONS);
      Command convert =
          await(plain.askForActions(uri, plain.diagnostics(uri).get(0).getRange()))
              .get(0)
              .getLeft();
      var params = new ExecuteCommandParams(convert.getCommand(), convert.getArguments());
      await(plain.server().getWorkspaceService().executeCommand(params));
      assertThat(plain.inbox().next(MessageParams.class).getMessage()).endsWith("/ж.pda");
      assertSameTree(
          Files.readString(Path.of(URI.create(uri.replace(".hrs", ".pda")))), FileFormat.PDA);
    }
  }

  @Test
  void computesTheSameEditTwice() {
    String uri = "file:///nowhere/twice.hrs";
    Range range = violations(uri).get(0).getRange();
    for (String title :
        List.of("Convert to PDA", "Convert to CPDA", "Rewrite", "Add `hors-require")) {
      CodeAction first = editor.action(uri, range, title);
      editor.edit(uri, 0, 0, "");
      CodeAction second = editor.action(uri, range, title);
      assertThat(second.getEdit().toString().replaceAll("version = \\d+", ""))
          .isEqualTo(first.getEdit().toString().replaceAll("version = \\d+", ""));
    }
  }

  @Test
  void overwritesNoFileThatAppearsBeforeTheActionIsChosen(@TempDir Path folder) throws IOException {
    String uri = folder.resolve("a b+c.hrs").toUri().toString();
    editor.open(uri, UNSAFE);
    CodeAction action = await(editor.askForActions(uri, TOP)).get(0).getRight();
    Files.createFile(folder.resolve("a b+c.pda"));
    assertThat(create(await(editor.documents().resolveCodeAction(action))))
        .isEqualTo(uri.replace(".hrs", "-2.pda"));
  }

  @Test
  void runsTheCommandOfALens() {
    TextDocumentIdentifier id = editor.open("untitled:lens", BOTH_VIOLATIONS);
    execute(await(editor.documents().codeLens(new CodeLensParams(id))).get(1).getCommand());
    editor.apply(editor.inbox().next(ApplyWorkspaceEditParams.class).getEdit());
    assertSameTree(
        editor.text(editor.inbox().next(ShowDocumentParams.class).getUri()), FileFormat.PDA);
  }

  @Test
  void keepsAnInfSatFileInItsFormat() {
    String uri = "file:///nowhere/unsafe.inf";
    editor.open(uri, "ini", "Grammar.\nS -> H e.\nH z -> F (b z).\nF f -> f (F a).\nEnd.\n");
    editor.apply(editor.action(uri, onlyDiagnostic(uri).getRange(), "Rewrite").getEdit());
    assertThat(editor.diagnostics(uri)).isEmpty();
    assertThat(editor.text(uri)).startsWith("Grammar.");
  }

  private List<Diagnostic> violations(String uri) {
    editor.open(uri, BOTH_VIOLATIONS);
    assertThat(marks(uri)).containsExactly("not-incrementally-bound g z", "not-homogeneous Flip");
    return editor.diagnostics(uri);
  }

  /** Applies an action as an editor does, and gives the file that the server then shows. */
  private String create(CodeAction action) {
    editor.apply(action.getEdit());
    execute(action.getCommand());
    return editor.inbox().next(ShowDocumentParams.class).getUri();
  }

  private void execute(Command command) {
    await(
        editor
            .server()
            .getWorkspaceService()
            .executeCommand(
                new ExecuteCommandParams(command.getCommand(), command.getArguments())));
  }

  private static void assertSameTree(String text, FileFormat format) {
    Analysis result = Analyzer.analyze(text, format, RequireLevel.TYPED);
    assertThat(TestSchemes.assertSameTree(TestSchemes.valid(BOTH_VIOLATIONS), result, text))
        .isGreaterThan(100);
  }
}
