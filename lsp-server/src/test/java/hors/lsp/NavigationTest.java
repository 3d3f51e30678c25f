package hors.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SelectionRange;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NavigationTest extends EveryClientFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "S -> ‸F e. F : o -> o. «F» x -> x.",
        "S -> F‸. «F» -> e.",
        "S -> F e. G x -> x. F «x» -> a ‸x.",
        "S -> F e. F x -> G (_fun «x» -> ‸x) x. G f y -> f y.",
        "S -> a ‸e. «e» : o.",
        "S -> ‸a e. %BEGINR «a» -> 1. %ENDR",
        "S -> br «e» ‸e.",
        "S -> a e. %BEGINA q a -> ‸r. «r» e -> . «r» a -> q. %ENDA",
        "S -> ‸F (. «F» x -> ) x.",
        "S -> ‸ e.",
        "%BEGINPDA order 1. start ‸q z. «q» z -> push1 x; goto q. «q» x -> emit q. %ENDPDA",
        "%BEGINPDA order 1. start q z. q z -> push1 «x»; goto q. q ‸x -> emit e. %ENDPDA",
        "Grammar. S -> ‸F e. «F» x -> a x. End."
      })
  void findsDefinitions(String marked) {
    assertMarks(
        marked,
        at ->
            service.definition(new DefinitionParams(id, at)).join().getLeft().stream()
                .map(Location::getRange)
                .toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "«F» : o -> o. S -> «‸F» («F» e). /* F */ «F» x -> FF x. FF x -> x.",
        "S -> F x. F «x» -> br «‸x» (G (_fun x -> x)). G f -> f x.",
        "S -> «‸a» (F «'a'»). F a -> a e. %BEGINA a «a» -> a. %ENDA %BEGINATA q «a» -> true. %ENDATA",
        "S -> «‸F» e. G -> ( ) «F». «F» : o -> . f x -> «F». «F» x -> x.",
        "S -> «‸a» e. %BEGINR «a» -> . %ENDR",
        "S -> F e. F «x» -> br «‸x» ) «x».",
        "S -> a e. %BEGINA «S» a -> «‸S». r e -> (1,«S»). «S» a -> ) «S». %ENDA",
        "S -> a e. %BEGINA q a -> top. «‸top» e -> . %ENDA",
        "S -> a e. %BEGINATA q a -> (1,«top»). «‸top» e -> true. %ENDATA",
        "%BEGINPDA order 1. start «q» q. «‸q» q -> emit q «q». «q» _ -> oops; goto «q». %ENDPDA"
      })
  void findsReferencesAndHighlights(String marked) {
    assertMarks(marked, at -> references(at, true));
    assertMarks(
        marked,
        at ->
            service.documentHighlight(new DocumentHighlightParams(id, at)).join().stream()
                .map(DocumentHighlight::getRange)
                .toList());
  }

  @Test
  void leavesOutDefinitionsWhenAsked() {
    assertMarks("F : o. S -> «‸F». F -> a «F».", at -> references(at, false));
  }

  @Test
  void followsCallsBothWays() {
    assertCalls("S -> br (F e) (F e). ‸F x -> G (F x). G x -> Missing x.", "S 2, F 1", "G 1, F 1");
    assertCalls(
        pda("q z -> goto ‸r. q _ -> goto r. r z -> emit br q s. r _ -> goto s. s _ -> emit e."),
        "q 2",
        "q 1, s 2");
  }

  @Test
  void outlinesRulesWithTheirTypes() {
    open("F : o -> o.\nS -> F e.\nF x -> a x.\nG -> (.\n%BEGINA q a -> q. %ENDA");
    assertThat(outline())
        .map(
            each ->
                each.getName()
                    + " : "
                    + each.getDetail()
                    + " at "
                    + snippet.textAt(each.getRange()))
        .containsExactly(
            "S : o at S -> F e.",
            "F : o -> o at F x -> a x.",
            "G : o at G -> (.",
            "property : 1 state at q a -> q.");
  }

  @Test
  void outlinesTheStatesOfAPropertyInOneEntry() {
    open("S -> a e. %BEGINA q a -> r. q b -> s. r e -> . q e -> . %ENDA");
    assertThat(outline().get(1).getChildren())
        .map(state -> state.getDetail() + " at " + snippet.textAt(state.getRange()))
        .containsExactly("3 transitions at q a -> r. q b -> s.", "1 transition at r e -> .");
  }

  @Test
  void outlinesEachFormula() {
    open("S -> a e. %BEGINSPEC ends: F e. G !_bottom. %ENDSPEC");
    assertThat(outline().stream().skip(1))
        .map(formula -> formula.getName() + " at " + snippet.textAt(formula.getRange()))
        .containsExactly("ends at ends: F e.", "G !_bottom at G !_bottom.");
  }

  @Test
  void outlinesStatesWithTheirTransitions() {
    open(pda("q z -> goto r.\nq _ -> goto r.\nr _ -> emit e."));
    assertThat(outline())
        .map(
            state ->
                state.getName()
                    + state.getChildren().stream().map(DocumentSymbol::getName).toList())
        .containsExactly("q[q z, q _]", "r[r _]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "«/* one\n two */»\n«%BEGING\nS -> F. // mine\n«// a\n// b»\n«F ->\n  a (\n  .»»\n%ENDG\n«%BEGINA\nq a -> q.»\n%ENDA",
        "«%BEGINPDA\norder 1.\n«q z -> goto q.\nq _ -> goto q.»\nstart q z.»\n%ENDPDA",
        "«Grammar.\nS -> e.»\nEnd."
      })
  void folds(String marked) {
    assertMarks(
        marked,
        at ->
            service.foldingRange(new FoldingRangeRequestParams(id)).join().stream()
                .map(
                    fold ->
                        new Range(
                            new Position(fold.getStartLine(), 0),
                            new Position(fold.getEndLine(), 99)))
                .toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "«S -> F e. «F x -> «br x «(«a «‸x»»)»».»»",
        "«S -> F e. «F «‸x» -> (.»»",
        "«%BEGINPDA order 1. start q z. «q z -> «push1 «‸x»»; goto q.» %ENDPDA»"
      })
  void widensTheSelection(String marked) {
    assertMarks(
        marked,
        at -> {
          SelectionRange innermost =
              service.selectionRange(new SelectionRangeParams(id, List.of(at))).join().get(0);
          return Stream.iterate(innermost, Objects::nonNull, SelectionRange::getParent)
              .map(SelectionRange::getRange)
              .toList();
        });
  }

  private List<DocumentSymbol> outline() {
    initialize(FULL_CLIENT);
    return service.documentSymbol(new DocumentSymbolParams(id)).join().stream()
        .map(Either::getRight)
        .toList();
  }

  private List<Range> references(Position at, boolean all) {
    return service
        .references(new ReferenceParams(id, at, new ReferenceContext(all)))
        .join()
        .stream()
        .map(Location::getRange)
        .toList();
  }

  private void assertCalls(String marked, String incoming, String outgoing) {
    Position at = open(marked);
    CallHierarchyItem item =
        service.prepareCallHierarchy(new CallHierarchyPrepareParams(id, at)).join().get(0);
    assertThat(
            service.callHierarchyIncomingCalls(new CallHierarchyIncomingCallsParams(item)).join())
        .map(call -> call.getFrom().getName() + " " + call.getFromRanges().size())
        .containsExactly(incoming.split(", "));
    assertThat(
            service.callHierarchyOutgoingCalls(new CallHierarchyOutgoingCallsParams(item)).join())
        .map(call -> call.getTo().getName() + " " + call.getFromRanges().size())
        .containsExactly(outgoing.split(", "));
  }
}
