package hors.ide.action;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.result.Analysis;
import hors.analysis.testing.TestAutomata;
import hors.analysis.testing.TestSchemes;
import hors.convert.Conversions;
import hors.convert.result.ConversionResult;
import hors.syntax.text.FileFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RefusalNoticeTest {
  private final Analysis blocked = TestSchemes.valid(TestAutomata.URZYCZYN);

  @Test
  void aCycleIsOneSentenceWithAnotherConversionAndAChain() {
    var refusal = (ConversionResult.Refused) Conversions.PDA.apply(blocked);
    RefusalNotice notice = RefusalNotice.of(Conversions.PDA, refusal);
    assertThat(notice.sentence()).matches("[^.\n]{20,199}\\.").doesNotContain("hors ", "--");
    assertThat(notice.instead()).contains(Conversions.CPDA);
    assertThat(notice.hasChain()).isTrue();
  }

  @ParameterizedTest
  @EnumSource(ConversionResult.Cause.class)
  void noReasonMakesItLong(ConversionResult.Cause cause) {
    var refusal = new ConversionResult.Refused(cause, "and so on ".repeat(30));
    assertThat(RefusalNotice.of(Conversions.SAFE, refusal).sentence()).hasSizeBetween(20, 200);
  }

  @Test
  void theChainClosesAndRisesOnTheWay() {
    OrderChain chain = OrderChain.of(blocked).orElseThrow();
    List<String[]> sides =
        chain.links().stream().map(link -> link.relation().split(" [>≥] ", -1)).toList();
    for (int i = 0; i < sides.size(); i++) {
      assertThat(sides.get(i)[1]).isEqualTo(sides.get((i + 1) % sides.size())[0]);
    }
    assertThat(chain.links()).anyMatch(link -> link.relation().contains(" > "));
    assertThat(chain.conclusion()).contains(sides.get(0)[0] + " > " + sides.get(0)[0]);
  }

  @Test
  void aSchemeWithNoCycleHasNoChain() {
    assertThat(OrderChain.of(TestSchemes.valid(TestAutomata.PAPER))).isEmpty();
    assertThat(OrderChain.of(TestSchemes.analyze("S -> F.", FileFormat.HRS))).isEmpty();
  }
}
