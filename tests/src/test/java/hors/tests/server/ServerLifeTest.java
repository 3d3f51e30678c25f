package hors.tests.server;

import static hors.tests.server.ServerProcess.await;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** How the server starts and ends, and what it writes on its standard output. */
class ServerLifeTest {
  @Test
  void worksWithNoRootAndAnOpenSentAtOnceAndEndsInOrder() {
    try (ServerProcess editor = new ServerProcess(ServerProcess.command())) {
      CompletableFuture<InitializeResult> initialized =
          editor.server().initialize(ServerProcess.parameters("{}"));
      TextDocumentIdentifier id = editor.open("file:///a.hrs", SharedServer.UNSAFE);
      assertThat(editor.diagnostics(id.getUri())).hasSize(1);
      assertThat(await(initialized).getCapabilities().getExecuteCommandProvider().getCommands())
          .containsExactly("hors.convert", "hors.show", "hors.verify", "hors.cancelVerification");
      await(editor.server().shutdown());
      assertThatThrownBy(() -> await(editor.documents().codeLens(new CodeLensParams(id))))
          .hasMessageContaining("shut down");
      editor.server().exit();
      assertThat(editor.exitCode()).isZero();
      assertThat(editor.log()).doesNotContain("\tat ");
    }
  }

  @Test
  void endsWhenTheParentDies() throws IOException {
    Process parent = new ProcessBuilder("cat").start();
    try (ServerProcess editor = new ServerProcess(ServerProcess.command())) {
      editor.initialize("{processId: " + parent.pid() + "}");
      assertThat(editor.process().isAlive()).isTrue();
      parent.destroy();
      assertThat(editor.exitCode()).isOne();
    } finally {
      parent.destroy();
    }
  }

  @Test
  @Timeout(value = ServerProcess.PATIENCE_SECONDS, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void answersAllInACleanStreamAndEndsWhenItsInputDoes() throws IOException {
    ProcessBuilder command = ServerProcess.command("JAVA_TOOL_OPTIONS", "-Xlog:gc");
    Process process = command.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String document = "'textDocument': {'uri': 'untitled:a'}";
    InputStream out = process.getInputStream();
    Map<String, JsonObject> received = new HashMap<>();
    try (OutputStream in = process.getOutputStream()) {
      send(
          in,
          "'id': 1, 'method': 'initialize', 'params': {'initializationOptions': {'statusNotifications': true}}");
      send(in, "'method': '$/setTrace', 'params': {'value': 'off'}");
      send(
          in,
          "'method': 'textDocument/didOpen', 'params': {'textDocument': {'uri': 'untitled:a', 'version': 7, 'text': 'S -> e.'}}");
      send(in, "'id': 2, 'method': 'textDocument/codeLens', 'params': {" + document + "}");
      send(in, "'method': '$/cancelRequest', 'params': {'id': 2}");
      send(in, "this is not JSON");
      send(in, "'id': 3, 'method': 'no/such/request'");
      send(in, "'id': 4, 'method': 'textDocument/hover', 'params': {" + document + "}");
      send(in, "'id': 5, 'method': 'textDocument/codeLens', 'params': {" + document + "}");
      in.flush();
      while (!received.keySet().containsAll(List.of("1", "2", "3", "4", "5", "hors/status"))) {
        assertThat(receive(out, received)).isTrue();
      }
    }
    assertThat(receive(out, received)).isFalse();
    assertThat(await(process.onExit()).exitValue()).isOne();
    assertThat(received).containsKey("textDocument/publishDiagnostics");
    assertThat(received.get("3").keySet()).contains("error");
    assertThat(received.get("4").keySet()).contains("error");
    assertThat(received.get("5").keySet()).contains("result");
    assertThat(received.get("hors/status").get("params"))
        .isEqualTo(
            JsonParser.parseString("{uri: 'untitled:a', version: 7, verdict: safe, order: 0}"));
  }

  private static void send(OutputStream in, String fields) throws IOException {
    String json = ("{'jsonrpc': '2.0', " + fields + "}").replace('\'', '"');
    in.write(("Content-Length: " + json.length() + "\r\n\r\n" + json).getBytes(ISO_8859_1));
  }

  /** Files the next message, if any, by its id or method. Fails on a byte that is part of none. */
  private static boolean receive(InputStream out, Map<String, JsonObject> received)
      throws IOException {
    StringBuilder header = new StringBuilder();
    for (int c = out.read(); c >= 0; c = out.read()) {
      if (header.append((char) c).toString().endsWith("\r\n\r\n")) {
        assertThat(header).matches("Content-Length: \\d+\r\n\r\n");
        byte[] body = out.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
        JsonObject message = JsonParser.parseString(new String(body, ISO_8859_1)).getAsJsonObject();
        received.put(message.get(message.has("id") ? "id" : "method").getAsString(), message);
        return true;
      }
    }
    assertThat(header).isEmpty();
    return false;
  }
}
