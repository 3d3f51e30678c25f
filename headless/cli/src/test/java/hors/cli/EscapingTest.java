package hors.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Odd names come out as themselves, as judged by a real reader of each format. */
class EscapingTest extends Workspace {
  private static final List<String> ASCII =
      List.of("<script>&", "_%$", "\\varphi\\N\\", "\"{#}\"", "&amp;]]>", "a--b<<|");
  private static final List<String> NAMES =
      Stream.concat(ASCII.stream(), Stream.of("λé  Жук", "中文😀", "^~!`")).toList();
  private static final String LEAF = "1" + ".1".repeat(NAMES.size() - 1);

  @BeforeEach
  void writeAChainOfThem() throws IOException {
    String opening = NAMES.stream().map(name -> "'" + name + "' (").collect(Collectors.joining());
    write("odd.hrs", "S -> " + opening + "'bell\u0007'" + ")".repeat(NAMES.size()) + ".");
  }

  private String output(String command, String format, String... more) {
    List<String> args = new ArrayList<>(List.of(command, "--format", format, "odd.hrs"));
    args.addAll(List.of(more));
    if (!command.equals("graph")) {
      args.add(command.equals("tree") ? "--depth=20" : "--path=" + LEAF);
    }
    return hors(args.toArray(String[]::new)).endedWith(0).out;
  }

  private static List<String> texts(String svg) throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    NodeList texts =
        factory
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(i -> texts.item(i).getTextContent())
        .toList();
  }

  /** The test is skipped where the program is not installed. */
  private String run(String... command) throws InterruptedException, IOException {
    Process process;
    try {
      process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    } catch (IOException missing) {
      return abort(command[0] + " is not installed");
    }
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  @Test
  void inTextAndJson() {
    for (String text :
        List.of(output("tree", "text"), output("tree", "term"), output("trace", "text"))) {
      assertThat(text).contains(NAMES);
    }
    assertThat(output("tree", "text") + output("trace", "text")).doesNotContain("\u0007");
    var node = JsonParser.parseString(output("tree", "json")).getAsJsonObject();
    var steps =
        Result.objects(JsonParser.parseString(output("trace", "json")).getAsJsonObject(), "steps");
    for (int i = 0; i < NAMES.size(); i++) {
      assertThat(node.get("label").getAsString()).isEqualTo(NAMES.get(i));
      assertThat(steps.get(2 * i + 1).get("emits").getAsString()).isEqualTo(NAMES.get(i));
      node = Result.objects(node, "children").get(0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tree", "graph", "trace"})
  void inSvg(String command) throws Exception {
    assertThat(texts(output(command, "svg"))).containsAll(NAMES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tree", "graph"})
  void throughGraphviz(String command) throws Exception {
    write("odd.dot", output(command, "dot"));
    run("dot", "-Tsvg", "-oodd.svg", "odd.dot");
    // Graphviz keeps a second space by making it non-breaking.
    assertThat(
            texts(read("odd.svg")).stream()
                .map(text -> text.replace('\u00A0', ' ').replace("¹", "")))
        .containsAll(NAMES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tree", "graph", "trace"})
  void throughLatex(String command) throws Exception {
    write("odd.tex", output(command, command.equals("trace") ? "latex" : "tikz", "--standalone"));
    String log = run("pdflatex", "-halt-on-error", "-no-shell-escape", "odd.tex");
    if (!command.equals("trace")) {
      // A trace may break across pages, but a picture's page is made to fit it.
      assertThat(log).contains("(1 page,");
    }
    assertThat(read("odd.log")).doesNotContain("Missing character");
    assertThat(run("pdftotext", "-raw", "odd.pdf", "-")).contains(ASCII).contains("λ");
  }
}
