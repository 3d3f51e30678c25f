package hors.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HorsFileTest {
  @TempDir Path folder;

  @Test
  void theExampleInTheManualCompilesAndPrintsWhatTheManualSays() throws Exception {
    String manual = Files.readString(Path.of(System.getProperty("hors.root"), "docs/library.md"));
    Files.writeString(folder.resolve("Example.java"), block(manual, "java"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), "Example.java")
            .directory(folder.toFile())
            .redirectError(folder.resolve("errors").toFile())
            .start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(Files.readString(folder.resolve("errors"))).isZero();
    assertThat(out).isEqualToNormalizingNewlines(block(manual, "text"));
    assertThat(HorsFile.read(folder.resolve("example.pda")).verdict()).isEqualTo("automaton");
  }

  private static String block(String markdown, String language) {
    int start = markdown.indexOf('\n', markdown.indexOf("```" + language)) + 1;
    return markdown.substring(start, markdown.indexOf("```", start));
  }

  @Test
  void theLevelSetsTheSeverities() {
    HorsFile file = HorsFile.parse("a.hrs", "S -> T e a. T x f -> f x.");
    assertThat(file.problems()).singleElement().matches(problem -> !problem.isError());
    assertThat(file.requiring("safe").problems()).singleElement().matches(Problem::isError);
    assertThatThrownBy(() -> file.requiring("strict")).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void anInvalidFileHasProblemsAndNothingElse() {
    HorsFile file = HorsFile.parse("a.hrs", "S -> Missing.");
    assertThat(file.problems()).extracting(Problem::code).containsExactly("undefined-nonterminal");
    assertThat(file.order()).isEmpty();
    assertThat(file.tree(100)).isEmpty();
    assertThatThrownBy(file::toCpda)
        .isInstanceOf(ConversionException.class)
        .hasMessageContaining("a.hrs");
  }

  @Test
  void aFileThatWasNotReadCannotBeWrittenOverItself() throws IOException {
    byte[] bytes = "S -> a.".getBytes(StandardCharsets.UTF_16LE);
    Path path = Files.write(folder.resolve("a.hrs"), bytes);
    HorsFile file = HorsFile.read(path);
    assertThatThrownBy(() -> file.write(path)).isInstanceOf(IOException.class);
    assertThat(path).hasBinaryContent(bytes);
  }

  @Test
  void theTreeSurvivesTheWayThereAndBack() throws ConversionException {
    HorsFile back = HorsFile.parse("a", "S -> g L e. L -> L.").toCpda().toScheme();
    TreeNode root = back.tree(10_000).orElseThrow();
    assertThat(root.label()).isEqualTo("g");
    assertThat(root.child(0)).isEmpty();
    assertThat(root.child(1).map(TreeNode::label)).contains("e");
  }

  @Test
  void conversionsAndTheirOptionsGoByTheirNames() throws Exception {
    HorsFile scheme = HorsFile.parse("dir/f.hrs", "S -> F c a. F x f -> f x.");
    assertThat(scheme.convert("homogeneous").text()).isEqualTo("S -> F a c. F f x -> f x.");
    assertThat(scheme.convert("pda", "compact").text())
        .startsWith("// Source: f.hrs\n// Construction: the compact PDA");
  }

  @Test
  void verifyGivesTheAnswerAndTheCounterexample() {
    String rules = "S -> a (b S).\n%BEGINA q a -> q. ";
    assertThat(
            HorsFile.parse("a.hrs", rules + "q b -> q. %ENDA")
                .verify(Duration.ofMinutes(1))
                .isSatisfied())
        .isTrue();
    Verification violated = HorsFile.parse("a.hrs", rules + "%ENDA").verify(Duration.ofMinutes(1));
    assertThat(violated.problems()).map(Problem::code).containsExactly("property-violated");
    assertThat(violated.counterexample())
        .containsExactly(
            new Verification.Node(-1, 0, "a", List.of("q"), 1, 6),
            new Verification.Node(0, 1, "b", List.of("q"), 1, 9));
  }

  @Test
  void eachPropertyHasItsResultWithTheEndingAndTheCalls() {
    Duration ample = Duration.ofMinutes(1);
    HorsFile file =
        HorsFile.parse("a.hrs", "S -> a F.\nF -> b F.").withFormulas("G !_leaf", "again: GF a");
    assertThat(file.verify(ample).result()).isEqualTo("violated");
    assertThat(file.verifyEach(ample))
        .map(PropertyResult::name, PropertyResult::ending)
        .containsExactly(tuple("G !_leaf", ""), tuple("again", "loop"));
    PropertyResult again =
        HorsFile.parse("b.hrs", "S -> b S.\nA -> a A.")
            .withPropertiesOf(file)
            .verifyEach(ample, "again")
            .get(0);
    assertThat(again.verification().counterexample().get(again.loopsTo()).label()).isEqualTo("b");
    assertThat(again.calls().get(1).kept()).containsExactly(new PropertyResult.Call("S", 1, 8));
    assertThatIllegalArgumentException().isThrownBy(() -> file.verifyEach(ample, "other"));
  }
}
