package hors.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SignatureInformation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest extends EveryClientFixture {
  private static final String RULES = "\nTwice f x -> f (f x).\nA x -> a x.\na : o -> o.\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          S -> Twice ‸                                | A a Twice
          S -> Twice ‸ (a e).                         | A a
          S -> Twice A ‸.                             | S Twice
          S -> Twice (Twice ‸                         | A a
          S -> G A e. G g y -> Twice ‸ (a (g y)).     | g A a
          S -> G e. G y -> Twice (_fun z -> a (‸ e)) y.| z y
          S -> _case 2 ‸                              | S Twice
          S -> Missing. ‸                             | Missing
          """)
  void putsWhatFitsFirst(String start, String first) {
    assertThat(labels(start + RULES)).startsWith(first.split(" "));
  }

  @Test
  void offersOnlyWhatIsInScopeWithItsType() {
    List<CompletionItem> items =
        complete("S -> F a. G other -> other. F fun -> br (G (fun e)) (fu‸).").getItems();
    assertThat(items)
        .map(CompletionItem::getLabel)
        .contains("fun", "G", "br", "_case")
        .doesNotContain("other", "fu");
    CompletionItem fun =
        items.stream().filter(item -> item.getLabel().equals("fun")).findFirst().orElseThrow();
    assertThat(fun.getDetail()).isEqualTo("o -> o");
    assertThat(snippet.after(List.of(fun.getTextEdit().getLeft()))).endsWith("(fun).");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ‸                                              | %BEGING rule       | %ENDG
          %BEGING S -> e. %E‸                            | %ENDG %BEGINA      | %BEGING
          %BEGING S -> e. %ENDG ‸                        | %BEGINA %BEGINR    | rule
          S -> a e. %BEGINA q ‸                          | a e                | S
          S -> a e. %BEGINR a -> 1. ‸                    | e %ENDR            | S
          S -> e. %BEGINATA q e -> ‸                     | true false         | e
          S -> a e. %BEGINA q a -> r. ‸                  | q r %ENDA          | a
          S -> a e. %BEGINA q e -> . q a -> ‸            | q top              | e
          S -> a e. %BEGINATA q e -> true. q a -> (1,‸   | q                  | top
          S -> e. S : ‸                                  | o #n               | e
          /* hors-require: t‸ */ S -> e.                 | typed safe         | S
          /* hors-allow: dead-rule, ‸ */ S -> e.         | not-homogeneous    | syntax
          Grammar. S -> a ‸ End.                         | S fun              | _case
          %BEGINPDA order 2. start q z. q z -> ‸         | push2 pop1 goto    | collapse
          %BEGINCPDA order 1. start q z. q z -> pop1; ‸  | collapse emit      | pop2
          %BEGINPDA start q z. r z -> goto ‸             | q r                | z
          %BEGINPDA start q z. q z -> push1 x; goto q. q ‸ | z x _            | q
          %BEGINPDA q z -> emit e. q _ -> emit ‸         | e                  | q
          """)
  void knowsWhereItIs(String marked, String offered, String notOffered) {
    assertThat(labels(marked)).contains(offered.split(" ")).doesNotContain(notOffered);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "S -> e. // a‸",
        "S -> /* ‸ */ e.",
        "S -> e. /* ‸",
        "S -> e. F x ‸",
        "S -> F (_fun ‸"
      })
  void offersNothingInCommentsAndBinders(String marked) {
    assertThat(labels(marked)).isEmpty();
  }

  @Test
  void listsANameOnce() {
    assertThat(labels("S -> ‸. F -> e. F -> e.")).contains("F").doesNotHaveDuplicates();
    assertThat(labels("F : o. S -> F. ‸")).doesNotHaveDuplicates();
  }

  @Test
  void usesTabStopsOnlyIfTheClientCan() {
    assertThat(inserted("S -> F ‸", "_fun")).isEqualTo("(_fun x -> )");
    initialize(
        "{capabilities: {textDocument: {completion: {completionItem: {snippetSupport: true}}}}}");
    assertThat(inserted("S -> ‸", "_fun")).isEqualTo("_fun ${1:x} -> $0");
  }

  @Test
  void cutsALongListToWhatMatches() {
    String rules =
        IntStream.range(0, 1000).mapToObj(i -> "F" + i + " -> e.\n").collect(Collectors.joining());
    CompletionList list = complete("S -> F99‸.\n" + rules);
    assertThat(list.isIncomplete()).isTrue();
    assertThat(list.getItems())
        .map(CompletionItem::getLabel)
        .startsWith("F99", "F990")
        .contains("F909")
        .doesNotContain("F1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          S -> Twice ‸                | Twice («f : o -> o») (x : o) : o
          S -> Twice A‸               | Twice («f : o -> o») (x : o) : o
          S -> Twice (Twice A) ‸      | Twice (f : o -> o) («x : o») : o
          S -> Twice A (a ‸).         | a («o») : o
          S -> Twice A (‸             | Twice (f : o -> o) («x : o») : o
          S -> _case 2 0 ‸            | _case 2 (#2) («o») (o) : o
          """)
  void showsTheSignatureWithTheArgumentAtHand(String start, String signature) {
    initialize(FULL_CLIENT);
    Position at = open(start + RULES);
    SignatureHelp help = service.signatureHelp(new SignatureHelpParams(id, at)).join();
    SignatureInformation shown = help.getSignatures().get(0);
    var active = shown.getParameters().get(help.getActiveParameter()).getLabel().getRight();
    StringBuilder label = new StringBuilder(shown.getLabel());
    assertThat(label.insert(active.getSecond(), "»").insert(active.getFirst(), "«"))
        .hasToString(signature);
  }

  @ParameterizedTest
  @ValueSource(strings = {"S -> A e ‸", "S -> A e. ‸", "S -> ‸"})
  void showsNoSignatureWhereNoArgumentIsDue(String start) {
    Position at = open(start + RULES);
    assertThat(service.signatureHelp(new SignatureHelpParams(id, at)).join()).isNull();
  }

  private CompletionList complete(String marked) {
    Position at = open(marked);
    return service.completion(new CompletionParams(id, at)).join().getRight();
  }

  private List<String> labels(String marked) {
    return complete(marked).getItems().stream()
        .sorted(Comparator.comparing(CompletionItem::getSortText))
        .map(CompletionItem::getLabel)
        .toList();
  }

  private String inserted(String marked, String label) {
    return complete(marked)
        .getItems()
        .get(labels(marked).indexOf(label))
        .getTextEdit()
        .getLeft()
        .getNewText();
  }
}
