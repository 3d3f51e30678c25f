package hors.tests.compatibility;

import static hors.tests.compatibility.JsonContract.assertKeeps;
import static hors.tests.compatibility.JsonContract.list;
import static hors.tests.compatibility.JsonContract.string;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import hors.api.HorsFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What release 0.1.0 of the server added to the protocol, and its settings. */
class ServerCompatibilityTest {
  private static final String UNSAFE = "inputs/not-incrementally-bound.hrs";

  @TempDir static Path folder;
  private static JsonRpcClient client;
  private static JsonObject capabilities;

  @BeforeAll
  static void start() throws IOException {
    client = new JsonRpcClient("lsp --stdio --clientProcessId=" + ProcessHandle.current().pid());
    String parameters =
        """
        {initializationOptions: {statusNotifications: true, hors: {require: typed}},
         capabilities: {
           workspace: {applyEdit: true,
                       workspaceEdit: {documentChanges: true, resourceOperations: [create]}},
           window: {showDocument: {support: true}}}}
        """;
    capabilities =
        client.ask("initialize", parameters).getAsJsonObject().getAsJsonObject("capabilities");
    client.tell("initialized", "{}");
  }

  @AfterAll
  static void stop() throws IOException, InterruptedException {
    try (JsonRpcClient ending = client) {
      ending.ask("shutdown", "null");
      ending.tell("exit", "null");
      assertThat(ending.exitStatus()).isZero();
    }
  }

  @Test
  void theCapabilitiesStay() {
    String features =
        "hover definition references documentHighlight rename completion signatureHelp inlayHint"
            + " codeLens codeAction documentSymbol callHierarchy documentFormatting foldingRange"
            + " selectionRange semanticTokens";
    for (String feature : features.split(" ", -1)) {
      assertThat(capabilities.get(feature + "Provider"))
          .as(feature)
          .isNotIn(null, new JsonPrimitive(false));
    }
    assertThat(list(capabilities.get("executeCommandProvider"), "commands"))
        .map(JsonElement::getAsString)
        .contains("hors.convert", "hors.show");
  }

  @ParameterizedTest
  @CsvSource({
    "saved/paper-safe.hrs, hors, safe, 2",
    "inputs/not-homogeneous.hrs, hors, incrementally-bound, 2",
    "schemes/urzyczyn.hrs, hors, unsafe, 2",
    "saved/walk.pda, hors-pda, automaton, 2",
    "saved/parity.inf, hors-infsat, safe, 2",
    "inputs/syntax.hrs, hors, invalid,"
  })
  void aStatusFollowsEachCheck(String file, String language, String verdict, Integer order)
      throws IOException {
    // With no extension, the language decides the format.
    String uri = open(file.replaceAll("\\W", "-"), language, file);
    JsonObject status = client.next("hors/status", uri);
    assertKeeps(status, "{uri: '%s', version: 1, verdict: %s}".formatted(uri, verdict));
    assertThat(status.get("order")).isEqualTo(order == null ? null : new JsonPrimitive(order));
  }

  @ParameterizedTest
  @CsvSource({
    "pda, " + UNSAFE + ", hors, a.hrs, a.pda, automaton, %BEGINPDA",
    "cpda, " + UNSAFE + ", hors, b.hrs, b.pda, automaton, %BEGINCPDA",
    "scheme, saved/paper.pda, hors-pda, c.pda, c.hrs, safe, ->"
  })
  void convertCreatesAFileAndShowsIt(
      String target,
      String file,
      String language,
      String name,
      String created,
      String verdict,
      String mark)
      throws IOException {
    List<JsonElement> changes = convert(open(name, language, file), target, created);
    assertKeeps(changes.get(0), "{kind: create, uri: '%s'}".formatted(uri(created)));
    String text = applied("", changes.get(1));
    assertThat(text).contains(mark);
    ReleasedTrees.assertSameTree(HorsFile.parse(created, text), verdict, "saved/paper.pda");
    assertThat(string(client.next("window/showDocument", created), "uri")).isEqualTo(uri(created));
  }

  @Test
  void convertToSafeEditsTheText() throws IOException {
    List<JsonElement> changes = convert(open("d.hrs", "hors", UNSAFE), "safe", "d.hrs");
    String text = applied(ReleasedFiles.text(UNSAFE), changes.get(0));
    ReleasedTrees.assertSameTree(HorsFile.parse("d.hrs", text), "safe", "saved/paper.pda");
  }

  @Test
  void showAsksTheEditorToShow() throws IOException {
    String uri = uri("shown.pda");
    client.ask("workspace/executeCommand", "{command: hors.show, arguments: ['" + uri + "']}");
    assertThat(string(client.next("window/showDocument", uri), "uri")).isEqualTo(uri);
  }

  @Test
  void theSettingsTakeEffect() throws IOException {
    String uri = open("settings.hrs", "hors", "inputs/not-homogeneous.hrs");
    String hints =
        "{textDocument: {uri: '%s'}, range: {start: %s, end: %s}}"
            .formatted(uri, "{line: 0, character: 0}", "{line: 2, character: 0}");
    assertKeeps(
        client.next("textDocument/publishDiagnostics", uri),
        "{diagnostics: [{code: not-homogeneous, severity: 3}]}");
    assertThat(client.ask("textDocument/inlayHint", hints).getAsJsonArray()).isNotEmpty();

    configure("{hors: {require: safe, inlayHints: {enabled: false}}}");
    String other = open("strict.hrs", "hors", "inputs/not-homogeneous.hrs");
    assertKeeps(
        client.next("textDocument/publishDiagnostics", other),
        "{diagnostics: [{code: not-homogeneous, severity: 1}]}");
    assertThat(client.ask("textDocument/inlayHint", hints).getAsJsonArray()).isEmpty();

    configure("{require: typed, inlayHints: {enabled: true}}");
    assertThat(client.ask("textDocument/inlayHint", hints).getAsJsonArray()).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          tree  | openings: [{path: '2', depth: 1, steps: 9}] | items: [{key: '1', kind: node, range: {start: {line: 0, character: 7}}}, {key: '2.1', kind: folded}]
          graph | position: {line: 1, character: 0}           | scope: {start: {line: 1}}, items: [{key: 'node H 1', kind: node, range: {}}]
          step  | path: [], step: 2, move: forward            | run: {path: [], step: 3, successors: 1, ofScheme: true, range: {}}
          step  | path: [], step: 2, move: back               | run: {step: 1}
          step  | path: [], step: 1, move: terminal           | run: {step: 8, successors: 2}
          step  | path: [], step: 8, move: forward, child: 2  | run: {path: [2], step: 9}
          step  | path: [], step: 1, move: difference         | run: {ofScheme: true}
          """)
  void aViewAnswersWithItsPicture(String view, String parameters, String answer)
      throws IOException {
    String uri = open("view" + parameters.hashCode() + ".hrs", "hors", UNSAFE);
    JsonElement picture =
        client.ask("hors/view/" + view, "{uri: '%s', tikz: true, %s}".formatted(uri, parameters));
    assertKeeps(picture, "{version: 1, " + answer + "}");
    assertThat(string(picture, "tikz")).contains("tikzpicture");
    assertThat(list(picture, "items"))
        .isNotEmpty()
        .allSatisfy(
            item -> assertThat(string(picture, "svg")).contains('"' + string(item, "id") + '"'));
  }

  @Test
  void aViewOfAnInvalidFileHasOnlyAMessage() throws IOException {
    String uri = open("invalid.hrs", "hors", "inputs/syntax.hrs");
    JsonObject answer = client.ask("hors/view/tree", "{uri: '" + uri + "'}").getAsJsonObject();
    assertThat(answer.keySet()).contains("message").doesNotContain("svg");
  }

  private static String uri(String name) {
    return folder.resolve(name).toUri().toString();
  }

  private static String open(String name, String language, String file) throws IOException {
    client.tell(
        "textDocument/didOpen",
        "{textDocument: {uri: '%s', languageId: %s, version: 1, text: %s}}"
            .formatted(uri(name), language, new JsonPrimitive(ReleasedFiles.text(file))));
    return uri(name);
  }

  private static void configure(String settings) throws IOException {
    client.tell("workspace/didChangeConfiguration", "{settings: " + settings + "}");
  }

  private static List<JsonElement> convert(String uri, String target, String edited)
      throws IOException {
    client.ask(
        "workspace/executeCommand",
        "{command: hors.convert, arguments: ['%s', %s]}".formatted(uri, target));
    return list(client.next("workspace/applyEdit", uri(edited)).get("edit"), "documentChanges");
  }

  private static String applied(String text, JsonElement change) {
    List<JsonElement> edits = new ArrayList<>(list(change, "edits"));
    edits.sort(Comparator.comparingInt(edit -> offset(text, edit, "start")));
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (JsonElement edit : edits) {
      result.append(text, done, offset(text, edit, "start")).append(string(edit, "newText"));
      done = offset(text, edit, "end");
    }
    return result.append(text, done, text.length()).toString();
  }

  private static int offset(String text, JsonElement edit, String end) {
    JsonObject position = edit.getAsJsonObject().getAsJsonObject("range").getAsJsonObject(end);
    return text.lines().limit(position.get("line").getAsInt()).mapToInt(l -> l.length() + 1).sum()
        + position.get("character").getAsInt();
  }
}
