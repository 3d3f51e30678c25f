package hors.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.verify;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which an editor shows less than all diagnostics. */
class AllowTest extends ServerFixture {
  private static final String COMMENT = "// hors-allow: not-incrementally-bound\n";

  @ParameterizedTest
  @ValueSource(strings = {"[dead-rule, not-incrementally-bound]", "'not-incrementally-bound'"})
  void theSettingTakesEffectAtOnce(String allow) {
    open(UNSAFE);
    assertThat(diagnostics()).hasSize(1);
    configure("{hors: {allow: " + allow + "}}");
    verify(client, soon()).publishDiagnostics(argThat(all -> all.getDiagnostics().isEmpty()));
    configure("{hors: {allow: {}}}");
    open(UNSAFE);
    assertThat(diagnostics()).hasSize(1);
  }

  @Test
  void aWrongCodeIsPointedOutAndTheOthersHold() {
    configure("{allow: [undefined-nonterminal, dead-rule, dead]}");
    verify(client).showMessage(argThat(shown -> shown.getMessage().contains("`dead` is not")));
    verify(client).showMessage(argThat(shown -> shown.getMessage().contains("cannot be allowed")));
    open("S -> Missing. D -> e.");
    assertThat(diagnostics())
        .map(each -> each.getCode().getLeft())
        .containsExactly("undefined-nonterminal");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void conversionsAreStillOfferedAndHoverStillExplains(boolean byComment) {
    configure(byComment ? "{}" : "{allow: [not-incrementally-bound]}");
    String text = byComment ? COMMENT + UNSAFE : UNSAFE;
    Position at = open(text);
    assertThat(diagnostics()).isEmpty();
    List<CodeAction> here = actionsHere("quickfix");
    assertThat(titles(here))
        .contains("Convert to PDA", "Rewrite as a safe scheme")
        .noneMatch(title -> title.startsWith("Add"));
    assertThat(here).allMatch(action -> action.getDiagnostics() == null);
    assertThat(service.hover(new HoverParams(id, at)).join().toString()).contains("captures");
    assertThat(titles(actions(text.replace("‸", ""), "refactor")))
        .contains("Rewrite as a safe scheme");
  }

  @Test
  void pastFiftyTheWarningsOfACodeBecomeHints() {
    open(inhomogeneous(50));
    assertThat(counts())
        .isEqualTo(Map.of("Error not-incrementally-bound", 1L, "Warning not-homogeneous", 50L));
    open(inhomogeneous(51));
    assertThat(counts())
        .isEqualTo(
            Map.of(
                "Error not-incrementally-bound",
                1L,
                "Hint not-homogeneous",
                51L,
                "Information limit",
                1L));
    assertThat(diagnostics())
        .anyMatch(each -> each.getMessage().getLeft().startsWith("51 warnings `not-homogeneous`"));
    configure("{require: safe}");
    open(inhomogeneous(51));
    assertThat(counts()).containsEntry("Error not-homogeneous", 51L).hasSize(2);
  }

  private static String inhomogeneous(int rules) {
    return UNSAFE.replace("H a", "H (G0 e b)")
        + IntStream.range(0, rules)
            .mapToObj(i -> "G" + i + " x f -> f (G" + (i + 1) % rules + " x f).\n")
            .collect(Collectors.joining());
  }

  private Map<String, Long> counts() {
    return diagnostics().stream()
        .collect(Collectors.groupingBy(AllowTest::kind, Collectors.counting()));
  }

  private static String kind(Diagnostic diagnostic) {
    return diagnostic.getSeverity() + " " + diagnostic.getCode().getLeft();
  }
}
