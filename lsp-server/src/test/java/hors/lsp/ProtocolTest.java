package hors.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Messages out of turn, and JSON that is not quite what the protocol asks for. */
@Timeout(120)
class ProtocolTest {
  private static final String DOCUMENT = "textDocument: {uri: 'untitled:a'}";
  private static final String HOVER = "{" + DOCUMENT + ", position: {line: 0, character: 0}}";
  private static final String DIAGNOSTICS = "textDocument/publishDiagnostics";

  @AutoClose private final JsonClient client;

  ProtocolTest() throws IOException {
    client = new JsonClient();
  }

  @Test
  void refusesRequestsOutOfTurn() throws IOException {
    assertThat(errorCode("textDocument/hover", HOVER)).isEqualTo(-32002);
    assertThat(errorCode("shutdown", "null")).isEqualTo(-32002);
    open("S -> e.");
    start("{}");
    assertThat(client.ask("textDocument/hover", HOVER).get("result").isJsonNull()).isTrue();
    assertThat(errorCode("initialize", "{}")).isEqualTo(-32600);
    assertThat(errorCode("$/unknown", "{}")).isEqualTo(-32601);
    assertThat(errorCode("unknown", "{}")).isEqualTo(-32601);
    assertThat(client.ask("shutdown", "[]").keySet()).contains("result");
    assertThat(errorCode("workspace/executeCommand", "{command: hors.show, arguments: [a]}"))
        .isEqualTo(-32600);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[]",
        "{capabilities: [], initializationOptions: [], clientInfo: [], workspaceFolders: {}}",
        "{capabilities: {workspace: [], window: {showDocument: []}, experimental: []}}",
        "{capabilities: {textDocument: {hover: {contentFormat: {}}, rename: [], codeLens: true}}}",
        "{capabilities: {textDocument: {semanticTokens: {requests: {full: [], range: []}}}}}",
        "{capabilities: {textDocument: {completion: {completionItemKind: {valueSet: [0, 99]}}}}}",
        "{processId: null, rootUri: null, trace: off, capabilities: {general: 1}}"
      })
  void startsForAnyClient(String parameters) throws IOException {
    start(parameters);
    open(ServerFixture.UNSAFE);
    assertThat(client.next(DIAGNOSTICS).getAsJsonArray("diagnostics")).hasSize(1);
    assertThat(client.ask("textDocument/hover", HOVER).toString()).contains("S : o");
  }

  @Test
  void readsAnEmptyListAsAnEmptyObjectWhereverTheMethodStands() throws IOException {
    client.send("params: [], id: 0, method: initialize");
    open(ServerFixture.UNSAFE);
    assertThat(client.next(DIAGNOSTICS).getAsJsonArray("diagnostics")).hasSize(1);
  }

  @Test
  void anEmptyListDeclaresACapability() throws IOException {
    String parameters =
        "{capabilities: {textDocument: {codeAction: {codeActionLiteralSupport: []}}}}";
    assertThat(client.ask("initialize", parameters).toString()).contains("codeActionKinds");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[]",
        "{diagnostics: {}, only: {}}",
        "{diagnostics: [{range: {start: {line: 0, character: 0}, end: {line: 0, character: 1.7976931348623157e308}}}]}",
        "{diagnostics: [{range: {start: {line: -1, character: -1}, end: {line: 4294967295, character: 9007199254740991}}}]}",
        "{diagnostics: [{range: {start: {line: 0.5, character: null}, end: []}, severity: 9, tags: [7]}]}",
        "{diagnostics: [null, [], {message: m}, {range: {}}, {range: 3, code: {value: 1}, severity: grave}]}"
      })
  void offersItsFixesWhateverOtherToolsReport(String context) throws IOException {
    start("{capabilities: {workspace: {applyEdit: true}}}");
    open(ServerFixture.UNSAFE);
    String range = "{start: {line: 1, character: 10}, end: {line: 1, character: 1e99}}";
    String parameters = "{%s, range: %s, context: %s}".formatted(DOCUMENT, range, context);
    assertThat(client.ask("textDocument/codeAction", parameters).toString())
        .contains("Rewrite as a safe scheme");
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "[]", "{}", "true"})
  void takesAnAnswerThatIsNoYesAsARefusal(String answer) throws IOException {
    start("{capabilities: {workspace: {applyEdit: true}}}");
    open(ServerFixture.UNSAFE);
    client.send(
        "id: 0, method: 'workspace/executeCommand', params: {command: hors.convert, arguments: ['untitled:a', safe]}");
    client.answer("workspace/applyEdit", answer);
    assertThat(client.next("window/showMessage").toString()).contains("did not apply");
  }

  @Test
  void asksForTheSettingsAtTheStartAndAfterAChange() throws IOException {
    start(
        "{capabilities: {workspace: {configuration: true, didChangeConfiguration: {dynamicRegistration: true}}}}");
    assertThat(client.next("client/registerCapability").toString())
        .contains("workspace/didChangeConfiguration");
    client.answer("workspace/configuration", "[{require: typed}]");
    open(ServerFixture.UNSAFE);
    assertThat(severity()).isEqualTo(3);

    client.tell("workspace/didChangeConfiguration", "{settings: []}");
    client.answer("workspace/configuration", "[null]");
    assertThat(severity()).as("the default, once the user has removed the setting").isOne();
  }

  private int severity() throws IOException {
    JsonObject first =
        client.next(DIAGNOSTICS).getAsJsonArray("diagnostics").get(0).getAsJsonObject();
    return first.get("severity").getAsInt();
  }

  private void start(String parameters) throws IOException {
    assertThat(client.ask("initialize", parameters).toString()).contains("hoverProvider");
    client.tell("initialized", "[]");
  }

  private void open(String marked) throws IOException {
    JsonPrimitive text = new JsonPrimitive(Marked.of(marked).text());
    client.tell(
        "textDocument/didOpen",
        "{textDocument: {uri: 'untitled:a', version: 1, text: " + text + "}}");
  }

  private int errorCode(String method, String parameters) throws IOException {
    return client.ask(method, parameters).getAsJsonObject("error").get("code").getAsInt();
  }
}
