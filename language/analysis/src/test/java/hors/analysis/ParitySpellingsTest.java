package hors.analysis;

import static hors.analysis.testing.AnnotatedSnippets.assertDiagnostics;
import static hors.analysis.testing.OfferedFixes.analyze;
import static hors.analysis.testing.OfferedFixes.applied;
import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.index.SymbolIndex;
import hors.analysis.result.Analysis;
import hors.analysis.testing.OfferedFixes;
import hors.syntax.text.Edit;
import hors.syntax.text.FileFormat;
import hors.theory.property.TransitionFormula;
import hors.theory.property.TransitionFormula.Move;
import hors.theory.property.TreeAutomaton;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Priorities, in the three spellings. */
class ParitySpellingsTest {
  private static final String RULES = "S -> br true (lock S).\n";
  private static final List<String> SPELLINGS =
      List.of(
          RULES
              + "%BEGINATA q br -> (1,q) /\\ (2,r). q true -> true. r lock -> (1,q) \\/ false. %ENDATA %BEGINP r -> 1. q -> 2. %ENDP",
          "%GRAMMAR "
              + RULES
              + "%TRANSITION q br -> (1,q) /\\ (2,r). q true -> tt. r lock -> (1,q) \\/ ff. %PRIORITY r -> 1. q -> 2.",
          "%HORS "
              + RULES
              + "%APT intial state: q transitions: r lock -> (1, q) \\lor \\false. q br -> (1, q) \\land (2, r). q true -> \\true. priorities: r -> 1. q -> 2.");

  @Test
  void allThreeMeanOneAutomaton() {
    for (String text : SPELLINGS) {
      for (String variant : List.of(text, text.replace("intial", "initial"), formatted(text))) {
        Analysis analysis = analyze(variant);
        assertThat(analysis.diagnostics()).as(variant).isEmpty();
        TreeAutomaton automaton = (TreeAutomaton) analysis.properties().get(0).meaning();
        assertThat(automaton.initialState()).isEqualTo("q");
        assertThat(automaton.acceptance().priorities()).isEqualTo(Map.of("q", 2, "r", 1));
        Move back = new Move(1, "q");
        assertThat(automaton.lines())
            .map(line -> List.of(line.state(), line.terminal(), line.formula()))
            .containsExactlyInAnyOrder(
                List.of("q", "br", new TransitionFormula.And(List.of(back, new Move(2, "r")))),
                List.of("q", "true", TransitionFormula.TRUE),
                List.of(
                    "r", "lock", new TransitionFormula.Or(List.of(back, TransitionFormula.FALSE))));
        assertThat(analysis.textBeforeProperties()).endsWith(RULES);
      }
    }
  }

  private static String formatted(String text) {
    return Edit.applyAll(text, Formatting.edits(analyze(text)));
  }

  @Test
  void headingsGetLinesOfTheirOwn() {
    assertThat(formatted(SPELLINGS.get(2)))
        .contains("%APT\nintial state: q\ntransitions:\nr lock -> (1,q) \\lor \\false.\n")
        .endsWith("priorities:\nr -> 1.\nq -> 2.\n");
  }

  @Test
  void aStateIsFoundInItsHeadingAndItsPriority() {
    String text = SPELLINGS.get(2);
    SymbolIndex file = OfferedFixes.index(analyze(text));
    assertThat(file.occurrencesOf(file.propertyIndex().state("q"))).hasSize(6);
    assertThat(file.propertyIndex().isInitial(file.propertyIndex().state("q"))).isTrue();
  }

  @Test
  void prioritiesNeedOneValueAndAState() {
    String text =
        """
        S -> a S.
        %BEGINA idle a -> idle. %ENDA
        %BEGINP idle -> 1. idle -> 2. idel -> 0. %ENDP
        //                 ^^^^ invalid-property: has priority 1 already
        //                            ^^^^ undefined-state: has no state `idel`
        """;
    assertThat(assertDiagnostics(FileFormat.HRS, text).properties().get(0).objections()).hasSize(1);
    assertThat(applied(text, "Change to `idle`")).contains("idle -> 0.");
    assertThat(analyze("S -> a S. %BEGINP q -> 1. %ENDP").properties().get(0).objections())
        .singleElement()
        .matches(each -> each.message().contains("no automaton"));
  }

  @Test
  void aMistakeStaysInItsLine() {
    assertDiagnostics(
        FileFormat.HRS,
        """
        %HORS S -> a S.
        %APT intial state: q transitons: q a -> (1, q).
        //                   ^^^^^^^^^^^ syntax: expected the heading
        priorities: q -> 1 r -> high.
        //               ^ syntax: a full stop is missing
        //                      ^^^^ syntax: a priority
        """);
  }
}
