package hors.tests;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.result.Verdict;
import hors.analysis.testing.TestSchemes;
import hors.convert.Conversions;
import hors.convert.result.ConversionResult;
import hors.syntax.diagnostic.Code;
import hors.syntax.text.FileFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual and the examples say what the product does. */
class DocsTest {
  private static final Path ROOT = Path.of(System.getProperty("hors.root"));

  private static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }

  @Test
  void eachSampleOfADiagnosticHasJustThatDiagnostic() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/diagnostics.md"));
    Matcher sample = Pattern.compile("### (\\S+)\n(?:[^#]|\\w#)*?```\n([^`]*)```").matcher(page);
    int samples = 0;
    for (; sample.find(); samples++) {
      assertThat(TestSchemes.analyze(sample.group(2), FileFormat.HRS).diagnostics())
          .map(diagnostic -> diagnostic.code().id())
          .containsExactly(sample.group(1));
    }
    assertThat(samples).isEqualTo(19);
  }

  @Test
  void thePluginsFirstPomHasAGoalForEachPromiseOfItsPage() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/maven-plugin.md"));
    assertThat(page.substring(0, page.indexOf("</plugin>")))
        .contains("<goal>check</goal>", "<goal>verify</goal>", "<goal>generate</goal>");
  }

  @Test
  void eachSchemeOnThePageOfTheLanguageIsFaultless() throws IOException {
    Matcher sample =
        Pattern.compile("```\n((?:%BEGING|S ->)[^`]*)```")
            .matcher(Files.readString(ROOT.resolve("docs/language.md")));
    assertThat(sample.results())
        .hasSize(3)
        .allSatisfy(found -> assertThat(TestSchemes.valid(found.group(1)).diagnostics()).isEmpty());
  }

  @Test
  void everyCodeIsDocumented() throws IOException {
    String pages =
        Files.readString(ROOT.resolve("docs/diagnostics.md"))
            + Files.readString(ROOT.resolve("docs/automata.md"));
    assertThat(pages).contains(Arrays.stream(Code.values()).map(Code::id).toList());
  }

  @Test
  void eachExampleHasTheVerdictInItsName() throws IOException {
    Map<String, Verdict> verdicts =
        Map.of(
            "safe", Verdict.SAFE, "bound", Verdict.INCREMENTALLY_BOUND, "unsafe", Verdict.UNSAFE);
    assertThat(files("examples", ".hrs"))
        .hasSizeGreaterThanOrEqualTo(8)
        .allSatisfy(
            file ->
                assertThat(TestSchemes.valid(Files.readString(file)).verdict())
                    .isEqualTo(verdicts.get(file.getFileName().toString().split("-", -1)[0])));
  }

  @Test
  void theTourShowsTheCompactAutomatonOfItsExample() throws IOException {
    var scheme = TestSchemes.valid(Files.readString(ROOT.resolve("examples/unsafe-paper.hrs")));
    String automaton = ((ConversionResult.Done) Conversions.COMPACT_PDA.apply(scheme)).text();
    assertThat(Files.readString(ROOT.resolve("docs/tour.md")))
        .contains(automaton.replaceAll("(?m)^(//.*)?\n", ""));
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    List<Path> pages = new ArrayList<>(files("docs", ".md"));
    pages.add(ROOT.resolve("README.md"));
    List<Path> targets = new ArrayList<>();
    for (Path page : pages) {
      Matcher link = Pattern.compile("]\\(([\\w./-]+)[#)]").matcher(Files.readString(page));
      while (link.find()) {
        targets.add(page.resolveSibling(link.group(1)));
      }
    }
    assertThat(targets).isNotEmpty().allSatisfy(target -> assertThat(target).exists());
  }

  @Test
  void everyAnchorLeadsToAHeading() throws IOException {
    List<Path> pages = new ArrayList<>(files("docs", ".md"));
    pages.add(ROOT.resolve("README.md"));
    int links = 0;
    for (Path page : pages) {
      Matcher link = Pattern.compile("]\\(([\\w./-]*)#([^)]*)\\)").matcher(Files.readString(page));
      for (; link.find(); links++) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(anchorsIn(target)).as("%s in %s", link.group(), page).contains(link.group(2));
      }
    }
    assertThat(links).isPositive();
  }

  /** As GitHub makes them from the headings. */
  private static List<String> anchorsIn(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line -> line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'))
        .toList();
  }
}
