package hors.lsp;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The overview and the search for a rule, on real folders. */
@Timeout(120)
class WorkspaceTest {
  private static final String ONLY_A = "%BEGING\nS -> a S.\n%ENDG\n%BEGINA\nq a -> q.\n%ENDA\n";

  @AutoClose private final JsonClient client;
  private final Path folder;

  WorkspaceTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
    client = new JsonClient();
  }

  @BeforeEach
  void start() throws IOException {
    client.ask("initialize", "{capabilities: {}, rootUri: '" + folder.toUri() + "'}");
  }

  @Test
  void listsEachFileWithItsVerdictAndOrder() throws IOException {
    write("a.hrs", ServerFixture.UNSAFE.replace("‸", ""));
    write("broken.hors", ONLY_A.replace("a S", "Missing"));
    write("deep er/b.pda", ServerFixture.pda("q _ -> emit e."));
    write("c.inf", "Grammar.\nS -> F e.\nF x -> a x.\nEnd.\n");
    write("huge.hrs", "S -> e." + " ".repeat(1 << 20));
    for (String other : List.of(".git/x.hrs", "node_modules/x.hrs", "main.rs", "notes.txt")) {
      write(other, "S -> e.");
    }
    write("driver.inf", "[Version]\n");
    Files.createSymbolicLink(folder.resolve("loop"), folder);
    assertThat(overview())
        .containsExactly(
            "a.hrs unsafe 2",
            "broken.hors invalid",
            "c.inf safe 1",
            "b.pda automaton 2",
            "huge.hrs");
  }

  @Test
  void decidesAPropertyWhenAskedAndRemembersItUntilTheFileChanges() throws IOException {
    String uri = write("p.hrs", ONLY_A);
    assertThat(overview()).containsExactly("p.hrs safe 0 pending");
    assertThat(decide(uri)).isEqualTo("p.hrs safe 0 satisfied");
    assertThat(overview()).containsExactly("p.hrs safe 0 satisfied");

    write("p.hrs", ONLY_A.replace("a S", "a (b S)"));
    assertThat(overview()).containsExactly("p.hrs safe 0 pending");
    assertThat(decide(uri)).isEqualTo("p.hrs safe 0 violated");
  }

  @Test
  void anOpenFileHasTheResultOfItsOwnText() throws IOException {
    open(write("p.hrs", ONLY_A), ONLY_A.replace("a S", "b S"));
    while (!client.next("textDocument/publishDiagnostics").toString().contains("violated")) {
      assertThat(overview()).singleElement().isIn("p.hrs safe 0 running", "p.hrs safe 0 violated");
    }
    assertThat(overview()).containsExactly("p.hrs safe 0 violated");
  }

  @Test
  void decidesNothingIfVerificationIsOff() throws IOException {
    client.tell("workspace/didChangeConfiguration", "{settings: {verification: {when: never}}}");
    assertThat(decide(write("p.hrs", ONLY_A))).isEqualTo("p.hrs safe 0 unverified");
  }

  @Test
  void aFileThatIsGoneHasNoLine() throws IOException {
    String uri = write("p.hrs", ONLY_A);
    assertThat(overview()).hasSize(1);
    Files.delete(folder.resolve("p.hrs"));
    assertThat(result("hors/overview/decide", "{uri: '" + uri + "'}").isJsonNull()).isTrue();
    assertThat(overview()).isEmpty();
    assertThat(client.ask("hors/overview/decide", "{}").toString()).contains("needs a uri");
  }

  @Test
  void findsRulesAndStatesInFilesThatAreNotOpenTheClosestFirst() throws IOException {
    write("a.hrs", "S -> TwoWheels.\nTwoWheels -> Twelve.\nTwelve -> (.\n");
    write("b.pda", ServerFixture.pda("q _ -> goto twe.\ntwe _ -> emit e."));
    assertThat(symbols("twe")).containsExactly("twe b.pda", "Twelve a.hrs", "TwoWheels a.hrs");
  }

  @Test
  void givesThePlaceOfTheHeadInAnyEncoding() throws IOException {
    Files.writeString(folder.resolve("a.hrs"), "S -> Äh.\r\n/* 😀 */ Äh -> e.", UTF_16);
    JsonObject found =
        result("workspace/symbol", "{query: 'äh'}").getAsJsonArray().get(0).getAsJsonObject();
    assertThat(found.getAsJsonObject("location").get("range"))
        .isEqualTo(
            JsonParser.parseString(
                "{start: {line: 1, character: 9}, end: {line: 1, character: 11}}"));
  }

  @Test
  void theTextInTheEditorCountsUntilItIsClosed() throws IOException {
    String uri = write("a b.hrs", "Saved -> e.").replace("file:///", "file:/");
    open(uri, "Typed -> e.");
    open("untitled:new", "Unsaved -> e.");
    open("git:/a.hrs", "Old -> e.");
    assertThat(symbols("")).containsExactly("Typed a%20b.hrs", "Unsaved untitled:new");
    client.tell("textDocument/didClose", "{textDocument: {uri: '" + uri + "'}}");
    assertThat(symbols("")).containsExactly("Saved a%20b.hrs", "Unsaved untitled:new");
  }

  @Test
  void followsTheFoldersOfTheWorkspace(@TempDir Path other) throws IOException {
    write("a.hrs", "First -> e.");
    Files.writeString(other.resolve("b.hrs"), "Second -> e.");
    client.tell(
        "workspace/didChangeWorkspaceFolders",
        "{event: {added: [{uri: '%s', name: b}], removed: [{uri: '%s', name: a}]}}"
            .formatted(other.toUri(), folder.toUri()));
    assertThat(symbols("")).containsExactly("Second b.hrs");
  }

  @Test
  void keepsTheBestOfManyMatches() throws IOException {
    write(
        "a.hrs",
        IntStream.range(0, 600).mapToObj(i -> "R" + i + " -> e.\n").collect(Collectors.joining()));
    write("z.hrs", "R -> e.");
    assertThat(symbols("r")).hasSize(500).startsWith("R z.hrs");
  }

  @Test
  void saysWhenThereAreTooManyFiles() throws IOException {
    assertThat(result("hors/overview", "null").getAsJsonObject().get("complete").getAsBoolean())
        .isTrue();
    for (int i = 0; i <= 2_000; i++) {
      write(i + ".hrs", "S -> e.");
    }
    JsonObject overview = result("hors/overview", "null").getAsJsonObject();
    assertThat(overview.get("complete").getAsBoolean()).isFalse();
    assertThat(overview.getAsJsonArray("files")).hasSize(2_000);
  }

  private String write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text).toUri().toString();
  }

  private void open(String uri, String text) throws IOException {
    client.tell(
        "textDocument/didOpen",
        "{textDocument: {uri: '%s', languageId: hors, version: 1, text: '%s'}}"
            .formatted(uri, text.replace("\n", "\\n")));
  }

  private JsonElement result(String method, String parameters) throws IOException {
    JsonObject response = client.ask(method, parameters);
    assertThat(response.keySet()).as(response.toString()).contains("result");
    return response.get("result");
  }

  private List<String> overview() throws IOException {
    return result("hors/overview", "null")
        .getAsJsonObject()
        .getAsJsonArray("files")
        .asList()
        .stream()
        .map(WorkspaceTest::line)
        .toList();
  }

  private String decide(String uri) throws IOException {
    return line(result("hors/overview/decide", "{uri: '" + uri + "'}"));
  }

  private List<String> symbols(String query) throws IOException {
    return result("workspace/symbol", "{query: '" + query + "'}").getAsJsonArray().asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(symbol -> symbol.get("name").getAsString() + " " + line(symbol.get("location")))
        .toList();
  }

  /** The file's name, and those facts that it has. */
  private static String line(JsonElement file) {
    return Stream.of("uri", "verdict", "order", "property")
        .flatMap(key -> Stream.ofNullable(file.getAsJsonObject().get(key)))
        .map(value -> value.getAsString().replaceFirst(".*/", ""))
        .collect(Collectors.joining(" "));
  }
}
