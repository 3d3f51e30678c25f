package hors.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hors.analysis.testing.NeedsCorpus;
import hors.analysis.testing.TestSchemes;
import hors.api.ConversionException;
import hors.api.FinitenessResult;
import hors.api.HorsFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The library's answers on finiteness agree with the public ones, and over conversions. */
class FinitenessAgreementTest {
  private static final Duration AMPLE = Duration.ofMinutes(10);

  @Test
  @NeedsCorpus
  void eachPublicFileGetsItsAnswer() throws IOException {
    Path folder = Path.of(System.getProperty("hors.corpus")).resolveSibling("problems");
    assumeTrue(Files.exists(folder.resolve("finiteness.tsv")));
    for (FinitenessProblem problem : FinitenessProblem.in(folder)) {
      if (!problem.isOpen()) {
        assertThat(HorsFile.read(problem.path()).finiteness(AMPLE).result())
            .as("%s", problem.path())
            .isEqualTo(problem.answer());
      }
    }
  }

  @Test
  void conversionsKeepTheAnswer() throws ConversionException {
    List<String> answers = new ArrayList<>();
    for (int seed = 0; seed < 40; seed++) {
      HorsFile scheme = HorsFile.parse("a.hrs", TestSchemes.random(seed, 2, seed % 3 > 0));
      String answer = scheme.finiteness(AMPLE).result();
      answers.add(answer);
      HorsFile automaton = scheme.convert("pda", "compact");
      for (HorsFile converted :
          List.of(scheme.toSafe(), scheme.convert("homogeneous"), automaton, scheme.toPda())) {
        assertThat(converted.finiteness(AMPLE).result()).as(scheme.text()).isEqualTo(answer);
      }
    }
    assertThat(answers).filteredOn("finite"::equals).hasSizeGreaterThanOrEqualTo(8);
    assertThat(answers).filteredOn("infinite"::equals).hasSizeGreaterThanOrEqualTo(8);
  }

  @Test
  void theLibraryCountsWhatItIsToldTo() {
    HorsFile file = HorsFile.parse("a.hrs", "S -> F.\nF -> br e (a F).");
    assertThat(file.finiteness(AMPLE, "a").cycle())
        .containsExactly(new FinitenessResult.Step("F", 2, 1, true));
    assertThat(file.finiteness(AMPLE, "e").result()).isEqualTo("finite");
    assertThatIllegalArgumentException().isThrownBy(() -> file.finiteness(AMPLE, "b"));
  }
}
