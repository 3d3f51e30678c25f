package hors.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the editor draws into the text, and formatting. */
class DecorationTest extends EveryClientFixture {
  private static final Range ALL = new Range(new Position(0, 0), new Position(99, 0));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "S -> F a e. F f«: (o -> o)» x«: o» -> f x.",
        "S -> F (_fun y«: o» -> y). F : (o -> o) -> o. F f -> f e.",
        "S -> F e e. F x«: o» -> (br x)«: (o -> o)».",
        "S -> F a. F f«: (o -> o)» -> f e. G -> ( ) . F y."
      })
  void hintsAtInferredTypes(String marked) {
    configure("{inlayHints: {show: types}}");
    assertHints(marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "S -> F G a e. F g«: ord 2» f«: ord 1» x -> g f x. G f«: ord 1» x -> f x.",
        "S -> F 0. F n«: #2» -> _case 2 n e e.",
        "S -> F (_fun f«: ord 1» -> f e). F : ((o -> o) -> o) -> o. F g -> g a.",
        "S -> F e e. F x -> br x."
      })
  void byDefaultHintsAtHigherOrdersAlone(String marked) {
    assertHints(marked);
  }

  @Test
  void anOrderHasItsTypeInTheTooltip() {
    open("S -> F G. F g -> g a e. G : (o -> o) -> o -> o. G f x -> f x.");
    assertThat(hints(ALL))
        .map(hint -> hint.getTooltip().getLeft())
        .containsExactly("(o -> o) -> o -> o");
  }

  @Test
  void anUnknownStyleOfHintsChangesNothing() {
    configure("{inlayHints: {show: all}}");
    verify(client)
        .showMessage(argThat(message -> message.getMessage().contains("orders or types")));
    assertHints("S -> F a. F f«: ord 1» -> f e.");
  }

  private void assertHints(String marked) {
    open(marked.replaceAll("«.*?»", ""));
    List<TextEdit> shown =
        hints(ALL).stream()
            .map(
                hint ->
                    new TextEdit(
                        new Range(hint.getPosition(), hint.getPosition()),
                        "«" + hint.getLabel().getLeft() + "»"))
            .toList();
    assertThat(snippet.after(shown)).isEqualTo(marked);
  }

  @Test
  void hintsKeepToTheRangeAndCanBeSwitchedOff() {
    initialize("{capabilities: {workspace: {inlayHint: {refreshSupport: true}}}}");
    when(client.refreshInlayHints()).thenReturn(CompletableFuture.completedFuture(null));
    open("S -> F a.\nF f -> G f.\nG g -> g e.");
    assertThat(hints(new Range(new Position(2, 0), new Position(3, 0)))).hasSize(1);
    configure("{hors: {inlayHints: {enabled: false}}}");
    assertThat(hints(ALL)).isEmpty();
    verify(client).refreshInlayHints();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          S -> F '😀'. F x -> x.          | S:function F:function '😀':enumMember F:function x:parameter x:parameter
          F : #2 -> o.                    | F:function 2:number o:type
          S -> _case 1 0 o /* a */.       | S:function _case:keyword 1:number 0:number o:enumMember
          F x -> ) x a G.                 | F:function x:parameter x:parameter a:enumMember G:function
          %BEGINATA q a -> true.          | %BEGINATA:keyword q:function a:enumMember true:keyword
          %BEGINPDA q z -> pop1; emit goto start. | %BEGINPDA:keyword q:function z:variable pop1:keyword emit:keyword goto:enumMember start:function
          """)
  void tellsTheKindsOfNameApart(String text, String expected) {
    open(text);
    assertThat(decode(service.semanticTokensFull(new SemanticTokensParams(id)).join()))
        .containsExactly(expected.split(" "));
  }

  @Test
  void coloursJustARange() {
    open("S -> F e.\r\nF x\r\n -> x.");
    Range second = new Range(new Position(1, 0), new Position(2, 0));
    assertThat(
            decode(service.semanticTokensRange(new SemanticTokensRangeParams(id, second)).join()))
        .containsExactly("F:function", "x:parameter");
  }

  @Test
  void lensGivesTheVerdictAndTheConversionsThatApply() {
    initialize(FULL_CLIENT);
    assertThat(lenses("S -> a S."))
        .containsExactly(
            "order 0 · safe", "Convert to PDA", "Convert to CPDA", "Convert to a compact PDA");
    assertThat(lenses(UNSAFE))
        .containsExactly(
            "order 2 · unsafe",
            "Convert to PDA",
            "Rewrite as a safe scheme",
            "Convert to CPDA",
            "Convert to a compact PDA");
    assertThat(lenses(BLOCKED)).hasSize(2).endsWith("Convert to CPDA");
    assertThat(lenses(pda("q _ -> emit e.")))
        .containsExactly("order 2 · automaton", "Convert to scheme");
    assertThat(lenses("S -> F.")).containsExactly("invalid · 1 error");
  }

  @Test
  void formatsWhatCanBeRead() {
    assertThat(formatted("S->F  e. /* kept */\nF x->a( x ).\n"))
        .isEqualTo("S -> F e. /* kept */\nF x -> a (x).\n");
    assertThat(formatted(pda("q _->emit  e ."))).isEqualTo(pda("q _ -> emit e."));
    assertThat(formatted("S->(  e.")).isEqualTo("S->(  e.");
  }

  private String formatted(String text) {
    open(text);
    return snippet.after(
        service
            .formatting(new DocumentFormattingParams(id, new FormattingOptions(2, true)))
            .join());
  }

  private List<String> lenses(String text) {
    open(text);
    return service.codeLens(new CodeLensParams(id)).join().stream()
        .map(lens -> lens.getCommand().getTitle())
        .toList();
  }

  private List<InlayHint> hints(Range range) {
    return service.inlayHint(new InlayHintParams(id, range)).join();
  }

  private List<String> decode(SemanticTokens tokens) {
    List<String> types = initialize("{}").getSemanticTokensProvider().getLegend().getTokenTypes();
    List<Integer> data = tokens.getData();
    List<String> decoded = new ArrayList<>();
    int line = 0;
    int column = 0;
    for (int i = 0; i < data.size(); i += 5) {
      line += data.get(i);
      column = data.get(i + 1) + (data.get(i) == 0 ? column : 0);
      Range range =
          new Range(new Position(line, column), new Position(line, column + data.get(i + 2)));
      decoded.add(snippet.textAt(range) + ":" + types.get(data.get(i + 3)));
    }
    return decoded;
  }
}
