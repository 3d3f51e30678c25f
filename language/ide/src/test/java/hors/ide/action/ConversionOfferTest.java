package hors.ide.action;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.testing.TestAutomata;
import hors.analysis.testing.TestSchemes;
import hors.ide.EditorFile;
import hors.syntax.text.FileFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConversionOfferTest {
  private static final String BLOCKED = TestAutomata.URZYCZYN;

  private static List<String> offers(String text) {
    return ConversionOffer.allFor(new EditorFile(TestSchemes.analyze(text, FileFormat.HRS)))
        .stream()
        .map(offer -> offer.conversion().id())
        .toList();
  }

  @Test
  void onlyWhatCanBeDoneAndChangesSomethingIsOffered() {
    assertThat(offers("S -> a S.")).contains("pda", "cpda").doesNotContain("safe", "scheme");
    assertThat(offers(TestAutomata.PAPER)).contains("pda", "compact-pda", "safe", "cpda");
    assertThat(offers(BLOCKED)).contains("cpda").doesNotContain("pda", "compact-pda", "safe");
    assertThat(offers("S -> F.")).isEmpty();
  }

  @Test
  void inhomogeneousTypesAlwaysHaveARewrite() {
    String inhomogeneous = " Unused x f -> f x.";
    assertThat(offers("S -> c." + inhomogeneous)).contains("safe").doesNotContain("homogeneous");
    assertThat(offers(BLOCKED + inhomogeneous)).contains("homogeneous").doesNotContain("safe");
    assertThat(offers(TestAutomata.PAPER)).doesNotContain("homogeneous");
  }
}
