package hors.ide.hover;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.index.SymbolIndex;
import hors.analysis.testing.OfferedFixes;
import hors.ide.completion.CompletionProposal;
import hors.ide.completion.Completions;
import hors.ide.navigation.SymbolRename;
import hors.syntax.text.Edit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Hover, completion and rename in the properties of schemes and of automata. */
class FormulaHelpTest {
  private static final String SPEC =
      "\n%BEGINSPEC\nends: AG (lock -> !lock W _leaf).\nF \n%ENDSPEC";

  static List<String> files() {
    return List.of(
        "S -> lock end." + SPEC,
        "%BEGINPDA order 1. start q z. q _ -> emit lock r. r _ -> emit end. %ENDPDA" + SPEC);
  }

  @ParameterizedTest
  @MethodSource("files")
  void operatorsAndTerminalsExplainThemselves(String text) {
    SymbolIndex file = OfferedFixes.index(OfferedFixes.analyze(text));
    Map.of(
            "AG",
            "on every path from here, always",
            "W _",
            "weak until",
            "_leaf",
            "no children",
            "lock W",
            "arity 1")
        .forEach(
            (word, fact) ->
                assertThat(HoverContent.at(file, text.indexOf(word)).orElseThrow().plain())
                    .contains(fact));
  }

  @ParameterizedTest
  @MethodSource("files")
  void terminalsAndPatternsAreProposed(String text) {
    SymbolIndex file = OfferedFixes.index(OfferedFixes.analyze(text));
    assertThat(Completions.at(file, text.indexOf("F \n") + 2).proposals())
        .map(CompletionProposal::label)
        .contains("lock", "end", "_leaf")
        .doesNotContain("response", "S", "q");
    List<CompletionProposal> patterns =
        Completions.at(file, text.indexOf("ends:")).proposals().stream()
            .filter(each -> each.template() != null)
            .toList();
    assertThat(patterns)
        .hasSize(6)
        .allSatisfy(
            pattern -> {
              String formula = pattern.template().replaceAll("\\$\\{\\d:(\\w+)}", "$1");
              assertThat(
                      OfferedFixes.analyze("S -> a. %BEGINSPEC " + formula + " %ENDSPEC")
                          .properties()
                          .get(0)
                          .objections())
                  .isEmpty();
            });
  }

  @ParameterizedTest
  @MethodSource("files")
  void aRenamedTerminalDoesNotBecomeAConstant(String text) {
    SymbolIndex file = OfferedFixes.index(OfferedFixes.analyze(text));
    SymbolRename rename =
        new SymbolRename(
            file, file.occurrenceAt(text.indexOf("lock W")).orElseThrow().symbol(), "true");
    assertThat(rename.objection()).isEmpty();
    assertThat(Edit.applyAll(text, rename.edits()))
        .contains(" true ", "('true' -> !'true' W")
        .doesNotContain("lock");
  }
}
