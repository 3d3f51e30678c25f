package hors.syntax.parser;

import static org.assertj.core.api.Assertions.assertThat;

import hors.syntax.hrs.HrsDialect;
import hors.syntax.scheme.SchemeItem;
import java.util.List;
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
  void aFileParsedInBatchesHasTheItemsOfOneThatGrewInSmallSteps() {
    StringBuilder text = new StringBuilder();
    SyntaxTree<SchemeItem> grown = SyntaxTree.empty(HrsDialect.INSTANCE);
    // The sections change inside batches, so some batches are parsed ahead in the wrong one.
    for (int step = 0; step < 40; step++) {
      boolean rules = step % 20 < 13;
      text.append(step % 20 == 0 ? "%BEGING\n" : step % 20 == 13 ? "%ENDG\n%BEGINA\n" : "");
      text.append(
          (rules ? "F x -> a x. G -> (. H -> b\nI -> c.\n" : "q a -> q. q. q b -> .\n").repeat(40));
      text.append(step % 20 == 19 ? "%ENDA\n" : "");
      grown = grown.update(text.toString());
    }
    SyntaxTree<SchemeItem> whole = SyntaxTree.empty(HrsDialect.INSTANCE).update(text.toString());
    assertThat(outline(whole)).hasSizeGreaterThan(5_000).isEqualTo(outline(grown));
  }

  private static List<String> outline(SyntaxTree<SchemeItem> tree) {
    return IntStream.range(0, tree.items().size())
        .mapToObj(
            i ->
                List.of(
                        tree.itemSpan(i),
                        tree.sectionOf(i),
                        tree.startsRun(i),
                        tree.error(i),
                        tree.items().get(i).content().getClass())
                    .toString())
        .toList();
  }

  @Test
  void aMissingFullStopIsAnErrorOfItsOwnRuleOnly() {
    SyntaxTree<SchemeItem> after = before.update(TEXT.replace("G x.", "G x"));
    assertThat(IntStream.range(0, after.items().size()).mapToObj(i -> after.error(i).isPresent()))
        .containsExactly(false, true, false, false, false);
  }
}
