package hors.syntax.parser;

import static org.assertj.core.api.Assertions.assertThat;

import hors.syntax.hrs.HrsDialect;
import hors.syntax.scheme.SchemeItem;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IncrementalParserTest {
  private static final String TEXT =
      "S -> F c.\nF x -> G x.\nG x -> H x.\nH x -> a x.\nI x -> b x.\n";

  private final SyntaxTree<SchemeItem> before = SyntaxTree.empty(HrsDialect.INSTANCE).update(TEXT);

  @Test
  void anEditKeepsTheItemsAwayFromItAndMovesTheirPlaces() {
    SyntaxTree<SchemeItem> after = before.update(TEXT.replace("a x", "a (a x)"));
    assertThat(after.items().get(0)).isSameAs(before.items().get(0));
    assertThat(after.items().get(3)).isNotSameAs(before.items().get(3));
    assertThat(after.items().get(4)).isSameAs(before.items().get(4));
    assertThat(after.itemSpan(4).in(after.text())).isEqualTo("I x -> b x.");
  }

  @Test
  void aMissingFullStopIsAnErrorOfItsOwnRuleOnly() {
    SyntaxTree<SchemeItem> after = before.update(TEXT.replace("G x.", "G x"));
    assertThat(IntStream.range(0, after.items().size()).mapToObj(i -> after.error(i).isPresent()))
        .containsExactly(false, true, false, false, false);
  }
}
