package hors.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HoverTest extends EveryClientFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          S -> «‸F» a. F f -> f e.                 | F : (o -> o) -> o | non-terminal of order 2
          «‸S» -> e.                               | S : o             | the start symbol
          S -> F a. F f -> «f‸» e.                 | f : o -> o        | parameter of order 1
          S -> «‸br» e e.                          | br : o -> o -> o  | terminal of order 1 and arity 2
          S -> F ‸(«br e»). F f -> f e.            | br e : o -> o     | application of order 1
          S -> F («br e»‸). F f -> f e.            | br e : o -> o     | application of order 1
          S -> _case 2 «‸0» e e.                   | 0 : #2            | number of order 1
          S -> F («‸_fun x -> x»). F f -> f e.     | _fun x -> x : o -> o | anonymous function
          S -> F e a. «‸F» x f -> f x.             | F : o -> (o -> o) -> o | the orders 0, 1, where a safe scheme takes the highest first
          S -> H e. H z -> F ‸(«g z»). F f -> f e. | g z : o -> o      | `g z : o -> o` (order 1) captures `z : o` (order 0)
          S -> H e. H «‸z» -> F (g z). F f -> f e. | z : o             | `g z : o -> o` (order 1) captures `z : o` (order 0)
          S -> «‸H» e. H z -> F (g z). F f -> f e. | H : o -> o        | captures a lower order: `g z`.
          S -> e. «‸D» -> e.                       | D : o             | No live rule uses it
          S -> F 0. F «‸n» -> _case 3 n e e e.     | n : #3            | `#3` is the type of the numbers 0 to 2.
          S -> e. F : «#2‸3» -> o. F n -> e.       | #23               | `#23` is the type of the numbers 0 to 22.
          S -> e. «‸F» : #1 -> o. F n -> e.        | F : #1 -> o       | the number 0 alone
          S -> F G. «‸F» g -> g e a. G x f -> f x. | F : (o -> (o -> o) -> o) -> o | at every depth
          S -> «‸F» (. F x -> a x. a : o -> o.     | F : o -> o        | non-terminal of order 1
          S -> «‸G» e.                             | G                 | with no rule
          S -> F e. F x -> x. F «‸y».              | y                 | parameter
          S -> a e. %BEGINA «‸q» a -> r.           | q                 | It has none for `e`
          S -> a e. %BEGINA q a -> «‸e».           | e                 | rejects every node
          S -> a e. %BEGINA q a -> «‸top».         | top               | accepts every subtree
          %BEGINPDA start q z. «‸q» z -> goto q.   | q                 | state with 1 transition, in which
          %BEGINPDA q z -> emit «‸br» q q.         | br                | terminal with arity 2
          %BEGINPDA q z -> «‸pop2^3»; goto q.      | pop2^3            | removes the top 3 1-stacks
          """)
  void explains(String marked, String code, String fact) {
    assertMarks(marked, at -> List.of(service.hover(new HoverParams(id, at)).join().getRange()));
    assertThat(hover(marked)).contains("\n" + code + "\n").contains(fact);
  }

  @Test
  void explainsAMarkedTermWithoutRepeatingItsMessage() {
    String hover = hover("S -> H e e a. H x y k -> F (‸g x (k y) x). F f -> f e.");
    assertThat(hover)
        .contains("captures `x : o` (order 0), `y : o` (order 0).", "`F` may call it")
        .contains("To find `x` then", "this call of `H`", "`collapse`");
    assertThat(diagnostics())
        .isNotEmpty()
        .noneMatch(each -> hover.contains(each.getMessage().getLeft()));
  }

  @Test
  void explainsTheInnermostMarkedTermAndOnlyWhatItCaptures() {
    assertThat(hover("S -> H e. H z -> F (K (‸g z)). K f x -> f x. F f -> f e."))
        .contains("The operand `g z : ", "`K` may call it");
    assertThat(hover("S -> H e. H z -> F (‸_fun y -> g y z). F f -> f e."))
        .contains("captures `z : o` (order 0).");
    assertThat(hover("S -> e. H z -> F (‸g z). F f -> f e. G -> H e."))
        .contains("The rule is dead")
        .doesNotContain("collapse");
    assertThat(hover("S -> H e. H z -> br ‸z (F (g z)). F f -> f e.")).doesNotContain("captures");
  }

  @Test
  void showsTheCommentOnTheRule() {
    assertThat(hover("S -> ‸F e. // not mine\n// Doubles\n/* its\n * argument. */\nF x -> br x x."))
        .endsWith("---\n\nDoubles\nits\nargument.");
    assertThat(hover("S -> ‸F.\n/* Declared. */\nF : o.\nF -> e.")).endsWith("Declared.");
    assertThat(hover("S -> ‸F.\n/* Far away. */\n\nF -> e.")).doesNotContain("Far");
    assertThat(hover(pda("// Grows.\nq z -> goto ‸q."))).endsWith("Grows.");
  }

  @Test
  void keepsMarkupInCommentsInert() {
    assertThat(hover("// ![x](y) <b> `a_b`\n‸S -> e.")).endsWith("\\!\\[x\\](y) \\<b\\> `a_b`");
  }

  @Test
  void isMarkupOnlyForAClientThatKnowsIt() {
    Position at = open("S -> ‸e.");
    assertThat(service.hover(new HoverParams(id, at)).join().getContents().isRight())
        .isEqualTo(declaresAll);
  }

  @Test
  void writesPlainTextForAClientWithoutMarkdown() {
    initialize("{capabilities: {textDocument: {hover: {contentFormat: [plaintext]}}}}");
    assertThat(hover("S -> ‸e.")).isEqualTo("e : o\nterminal of order 0 and arity 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"S -> a /* ‸e */ e.", "S -> e.\n‸\n", "‸"})
  void isSilentOutsideTheCode(String marked) {
    Position at = open(marked);
    assertThat(service.hover(new HoverParams(id, at)).join()).isNull();
  }

  @SuppressWarnings("deprecation")
  private String hover(String marked) {
    Position at = open(marked);
    var contents = service.hover(new HoverParams(id, at)).join().getContents();
    return contents.map(strings -> strings.get(0).getLeft(), markup -> markup.getValue());
  }
}
