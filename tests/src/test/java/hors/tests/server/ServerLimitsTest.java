package hors.tests.server;

import static hors.tests.server.ServerProcess.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Text that is odd, deep or large, in a heap of 512 MB. */
class ServerLimitsTest extends SharedServer {
  private static final String URI = "untitled:limits";

  @AfterEach
  void closeTheFile() {
    editor.closeDocument(URI);
  }

  @Test
  void bytesThatTheEditorCouldNotDecodeMatterOnlyOutsideComments() {
    editor.open(URI, "/* caf\uFFFD */" + UNSAFE);
    editor.apply(editor.action(URI, onlyDiagnostic(URI).getRange(), "Rewrite").getEdit());
    assertThat(editor.diagnostics(URI)).isEmpty();
    assertThat(editor.text(URI)).startsWith("/* caf\uFFFD */");
    editor.open(URI, "S -> caf\uFFFD.");
    assertThat(marks(URI)).containsExactly("encoding \uFFFD");
  }

  @Test
  void nineThousandLevelsAreCheckedAndConverted() {
    editor.open(
        URI, "S -> F e b.\nF x f -> " + "a (".repeat(9000) + "f x" + ")".repeat(9000) + ".");
    Range head = onlyDiagnostic(URI).getRange();
    editor.apply(editor.action(URI, head, "Convert to PDA").getEdit());
    assertThat(editor.diagnostics(URI + ".pda")).isEmpty();
    editor.closeDocument(URI + ".pda");
    editor.apply(editor.action(URI, head, "Rewrite").getEdit());
    assertThat(editor.diagnostics(URI)).isEmpty();
    assertAnswersEverything(URI, editor.position(URI, editor.text(URI).indexOf("x)")));
  }

  @Test
  void deeperNestingIsALimitAtItsPlace() {
    editor.open(URI, "S -> " + "(".repeat(200_000) + "e" + ")".repeat(200_000) + ".");
    assertThat(marks(URI)).containsExactly("limit (");
    assertThat(onlyDiagnostic(URI).getRange().getStart()).isEqualTo(new Position(0, 10_005));
    assertAnswersEverything(URI, new Position(0, 200_005));
  }

  @Test
  void fortyMegabytesAreALimitUntilTheyAreCut() {
    String rule = "S -> a S.\n";
    editor.open(URI, rule.repeat(4_000_000));
    assertThat(onlyDiagnostic(URI).getMessage().getLeft()).contains("16 MB");
    assertAnswersEverything(URI, new Position(1, 0));
    editor.edit(URI, rule.length(), editor.text(URI).length(), "");
    assertThat(editor.diagnostics(URI)).isEmpty();
  }

  @Test
  void aHeapThatIsTooSmallIsALimitAndTheServerLives() {
    try (ServerProcess small = ServerProcess.start("JAVA_TOOL_OPTIONS", "-Xmx32m")) {
      small.open(URI, "S -> a" + " e".repeat(800_000) + ".");
      assertThat(small.diagnostics(URI).get(0).getMessage().getLeft()).contains("-Xmx");
      small.open(URI, UNSAFE);
      assertThat(small.diagnostics(URI).get(0).getCode().getLeft())
          .isEqualTo("not-incrementally-bound");
    }
  }

  @Test
  void aMessageThatDoesNotFitTheHeapEndsTheServerWithAdvice() {
    // This client would log that the server ended before the whole message was sent.
    Logger sender = Logger.getLogger(RemoteEndpoint.class.getName());
    sender.setLevel(Level.SEVERE);
    try (ServerProcess small = ServerProcess.start("JAVA_TOOL_OPTIONS", "-Xmx32m")) {
      small.open(URI, " ".repeat(40_000_000));
      assertThat(small.inbox().next(MessageParams.class).getMessage()).contains("-Xmx");
      assertThat(small.exitCode()).isOne();
    } finally {
      sender.setLevel(null);
    }
  }

  @Test
  void typesOfExponentialLengthAreShortened() {
    String rules = lines(60, i -> "F%s f -> f F%s F%s.".formatted(i + 1, i, i));
    TextDocumentIdentifier id = editor.open(URI, "S -> e.\nF0 -> e.\n" + rules);
    Position last = editor.position(URI, editor.text(URI).indexOf("F60"));
    String hover =
        await(editor.documents().hover(new HoverParams(id, last)))
            .getContents()
            .getRight()
            .getValue();
    assertThat(hover).contains("…", "order 120").hasSizeLessThan(1000);
    assertAnswersEverything(URI, last);
    assertAnswersEverything(URI, new Position(last.getLine(), 11));
  }

  @Test
  void typingStaysLiveDuringAConversionThatIsThenCancelled() {
    editor.open(
        URI,
        "S -> F0 c b.\n"
            + lines(
                20_000, i -> "F%s x f -> a (f x) (F%s (b x) f).".formatted(i, (i + 1) % 20_000)));
    CompletableFuture<Object> conversion =
        editor
            .server()
            .getWorkspaceService()
            .executeCommand(new ExecuteCommandParams("hors.convert", List.of(URI, "pda")));
    ProgressParams begun = editor.inbox().next(ProgressParams.class);
    assertThat(((WorkDoneProgressBegin) begun.getValue().getLeft()).getCancellable()).isTrue();
    editor.edit(URI, 0, editor.text(URI).length(), UNSAFE);
    editor.server().cancelProgress(new WorkDoneProgressCancelParams(begun.getToken()));
    assertThat(marks(URI)).containsExactly("not-incrementally-bound g z");
    assertThatThrownBy(() -> await(conversion)).hasMessageContaining("cancelled");
  }

  @Test
  void nothingIsKeptOfOldVersionsAndClosedFiles() throws IOException {
    Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
    assumeTrue(Files.isExecutable(jcmd));
    for (int i = 0; i < 500; i++) {
      editor.open("untitled:" + i, UNSAFE);
      editor.diagnostics("untitled:" + i);
      editor.closeDocument("untitled:" + i);
    }
    editor.open(URI, UNSAFE);
    for (int i = 0; i < 5000; i++) {
      editor.edit(URI, 7, 8, String.valueOf((char) ('a' + i % 5)));
      editor.diagnostics(URI);
    }
    Process histogram =
        new ProcessBuilder(jcmd.toString(), "" + editor.process().pid(), "GC.class_histogram")
            .start();
    String live = new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    for (String type :
        List.of(
            "lsp.document.OpenDocument",
            "lsp.document.DocumentSnapshot",
            "syntax.parser.SyntaxTree")) {
      assertThat(live).containsPattern(": +1 +\\d+ +hors\\." + type + "\\s");
    }
  }
}
