package hors.convert;

import static hors.convert.export.ExportTarget.HOG;
import static hors.convert.export.ExportTarget.HORSAT;
import static hors.convert.export.ExportTarget.INFSAT;
import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.result.SchemeAnalysis;
import hors.analysis.slow.PropertyCheck;
import hors.analysis.slow.PropertyFinding;
import hors.analysis.testing.TestAutomata;
import hors.analysis.testing.TestSchemes;
import hors.convert.export.ExportTarget;
import hors.convert.result.ConversionResult.Done;
import hors.syntax.text.FileFormat;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that are read here, but that their target would refuse or answer differently. */
class ExportRunsInTargetTest {
  private static final String RULES = "%BEGING S -> br (a S) c. %ENDG\n";

  private static Done export(ExportTarget target, FileFormat format, String text) {
    SchemeAnalysis input = TestSchemes.analyze(text, format);
    assertThat(input.isValid()).as(input.diagnostics()::toString).isTrue();
    return (Done) Conversions.export(target).apply(input);
  }

  private static Done horsat(String property) {
    return export(HORSAT, FileFormat.HRS, RULES + property);
  }

  /** The property on one line. */
  private static String property(Done done) {
    return done.text().split("%ENDG", -1)[1].replaceAll("\\s+", " ").strip();
  }

  @Test
  void noStateBecomesTopWhichAcceptsEverything() {
    Done done = horsat("%BEGINA q br -> Top tóp. %ENDA");
    assertThat(property(done)).isEqualTo("%BEGINA q br -> top2 top3. %ENDA");
    assertThat(horsat("%BEGINA q br -> top q. %ENDA").notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%BEGINATA q c -> true. %ENDATA",
        "%BEGINR %ENDR %BEGINATA q c -> true. %ENDATA",
        "%BEGINR a -> 1. %ENDR %BEGINATA q c -> true. %ENDATA",
        "%BEGINATA q c -> true. %ENDATA %BEGINR a -> 1. %ENDR",
        "%BEGINR a -> 1. %ENDR %BEGINATA q c -> true. %ENDATA %BEGINR br -> 2. %ENDR"
      })
  void alternatingAutomatonFollowsTheRanksOfAllTerminals(String written) {
    Done done = horsat(written);
    assertThat(property(done))
        .isEqualTo("%BEGINR a -> 1. br -> 2. c -> 0. %ENDR %BEGINATA q c -> true. %ENDATA");
    assertThat(done.notes()).singleElement().asString().startsWith("`%BEGINR` is completed");
  }

  @Test
  void ranksAreNeverEmpty() {
    Done done = export(HORSAT, FileFormat.HRS, "S -> S. %BEGINATA q a -> (2,q). %ENDATA");
    assertThat(property(done)).startsWith("%BEGINR a -> 2. %ENDR");
  }

  @Test
  void plainAutomatonLosesItsRanksButNotTheirComments() {
    Done done = horsat("%BEGINR a -> 1. // one\n %ENDR %BEGINA q c -> . %ENDA");
    assertThat(property(done)).isEqualTo("/* one */ %BEGINA q c -> . %ENDA");
    assertThat(done.notes()).singleElement().asString().startsWith("`%BEGINR` is left out");
  }

  @Test
  void movesOfPrefaceBecomeAConjunction() {
    Done done =
        horsat(
            "%BEGINA q br -> (1,q) /* too */ (1,P) (2,top). P a -> q. q a -> top. q c -> . %ENDA");
    assertThat(property(done))
        .isEqualTo(
            "%BEGINR a -> 1. br -> 2. c -> 0. %ENDR %BEGINATA q br -> (1,q) /\\ (1,p). /* too */ "
                + "p a -> (1,q). q a -> true. q c -> true. %ENDATA");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "%BEGINR c -> 0. %ENDR                                | the property has no transition",
        "%BEGINA %ENDA                                        | the property has no transition",
        "%BEGINA q c -> . %ENDA %BEGINATA q c -> true. %ENDATA | there are several automata",
        "%BEGINATA q a -> (2,q). %ENDATA                      | HorSat2 fails on the move to child 2",
        "%BEGINA q a -> (0,q). %ENDA                          | HorSat2 fails on the move to child 0",
        "%BEGINA q a -> (1,q). q a -> (1,p). %ENDA            | `q a` has different transitions"
      })
  void whatCannotBeMadeToRunIsNoted(String written, String note) {
    assertThat(horsat(written).notes()).anyMatch(each -> each.startsWith(note));
  }

  @Test
  void moveBelowATerminalThatIsNeverAppliedIsLeftOut() {
    Done done =
        export(HORSAT, FileFormat.HRS, "S -> K a. K f -> c. %BEGINA q a -> (1,q). q c -> . %ENDA");
    assertThat(property(done)).endsWith("%BEGINATA q a -> true. q c -> true. %ENDATA");
  }

  @Test
  void otherSpellingsBecomeThoseOfHorsat() {
    String rules = "S ⟶ F (_case 2 1 c). F k = k ((_fun x = a x) c). ";
    Done done =
        export(
            HORSAT,
            FileFormat.HRS,
            rules + "%BEGINATA tt a ⇒ (1,tt) ∧ tt ∨ ff. tt c = tt. %ENDATA");
    assertThat(done.text()).matches("\\p{ASCII}*").doesNotContain("=", "_case", " _fun");
    assertThat(property(done)).endsWith("tt a -> (1,tt) /\\ true \\/ false. tt c -> true. %ENDATA");
    assertThat(done.notes()).anyMatch(note -> note.contains("HorSat2 reads `tt` as false"));
  }

  /** Random properties in Preface's form, with a state whose nearest name would be {@code top}. */
  @Test
  void respeltPropertyHasTheSameAnswer() {
    Random random = new Random(13);
    List<String> states = List.of("q", "Top", "top");
    Duration ample = Duration.ofMinutes(10);
    List<PropertyFinding.Result> answers = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      StringBuilder text = new StringBuilder(RULES + "%BEGINA q br -> (1,Top) (2,q). q c -> . ");
      for (String head : List.of("Top br", "q a", "Top a", "top a")) {
        if (random.nextInt(4) > 0) {
          text.append(head).append(" -> (1,").append(states.get(random.nextInt(3))).append(")");
          text.append(random.nextBoolean() ? " (1," + states.get(random.nextInt(3)) + "). " : ". ");
        }
      }
      String input = text + "%ENDA";
      PropertyFinding.Result answer =
          new PropertyCheck(TestSchemes.valid(input)).decideAll(ample).result();
      String output = export(HORSAT, FileFormat.HRS, input).text();
      assertThat(new PropertyCheck(TestSchemes.valid(output)).decideAll(ample).result())
          .as(output)
          .isEqualTo(answer);
      answers.add(answer);
    }
    assertThat(answers)
        .containsOnly(PropertyFinding.Result.SATISFIED, PropertyFinding.Result.VIOLATED);
  }

  @Test
  void parameterThatHidesAnotherIsNoted() {
    String rules = "S -> F c. F x -> (_fun %s -> a x) d. %%BEGINA q a -> q. %%ENDA";
    Done done = export(HORSAT, FileFormat.HRS, rules.formatted("x"));
    assertThat(done.text()).contains("F x -> F_fun d.", "F_fun x -> a x.");
    assertThat(done.notes())
        .anyMatch(note -> note.startsWith("in `F`, the parameter `x` of a `_fun` hides another"));
    assertThat(export(HORSAT, FileFormat.HRS, rules.formatted("y")).notes())
        .noneMatch(note -> note.contains("hides"));
  }

  @Test
  void unlistedTerminalIsListedAndTheMarksStay() {
    Done done =
        export(
            INFSAT,
            FileFormat.INFSAT,
            "Grammar. S -> f (a c) (t e e). End. Terminals. f -> 2 * $. End.");
    assertThat(done.text())
        .isEqualTo(
            "Grammar.\nS -> f (a c) (t e e).\nEnd.\n\nTerminals.\nc -> 0.\nf -> 2 * $.\nEnd.\n");
    assertThat(done.notes()).containsExactly("listed for InfSat, with no marks: `c`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "S -> a e. End. Terminals. a -> 1 $. End. | S -> a e. End.",
        "S -> a e. End. Terminals. a -> 1. End.   | S -> a2 e. End. Terminals. a2 -> 1. End.",
        "S -> b e. End. Terminals. b -> 1 $. End. | S -> b2 e. End. Terminals. b2 -> 1 $. End.",
        "S -> F e. F t -> a t. End.               | S -> F e. F t2 -> a t2. End."
      })
  void infsatFileLeavesInfsatsOwnTerminalsAlone(String written, String expected) {
    assertThat(export(INFSAT, FileFormat.INFSAT, "Grammar. " + written).text())
        .isEqualToNormalizingWhitespace("Grammar. " + expected);
  }

  @Test
  void unsafeSchemeForInfsatIsNoted() {
    assertThat(export(INFSAT, FileFormat.HRS, TestAutomata.PAPER).notes())
        .anyMatch(note -> note.startsWith("the scheme is unsafe, so InfSat"));
  }

  @Test
  void fileThatItsToolReadsIsUnchanged() {
    String infsat =
        "Grammar. S -> f ((fun x -> fun x -> a x) e e)  e. End. Terminals. f -> 2 *. End.";
    assertThat(export(INFSAT, FileFormat.INFSAT, infsat).text()).isEqualTo(infsat);
    String hog =
        "name { \"x\" } validator { none } terminals { c : o; } nonterminals { S : o; } rules { S = c; }";
    assertThat(export(HOG, FileFormat.HOG, hog).text()).isEqualTo(hog);
  }

  @Test
  void hogStartsFromS() {
    Done done = export(HOG, FileFormat.HRS, "Main -> a S. S -> b Main.");
    assertThat(done.text()).contains("name { \"Main\" }", "S = a S2;\n  S2 = b S;");
    assertThat(done.notes())
        .containsExactly("renamed non-terminals for HOG: `Main` to `S`, `S` to `S2`");
    assertThat(export(HOG, FileFormat.HRS, "Main -> F 'S'. F x -> x.").text()).contains("S = F s;");
  }

  @Test
  void hogFileIsCompletedAndKeepsItsNameAndValidator() {
    String text = "name { \"Mine\" } validator { demiranda_urzyczyn } rules { Main = [ Main; }";
    assertThat(export(HOG, FileFormat.HOG, text).text())
        .contains(
            "name { \"Mine\" }", "validator { demiranda_urzyczyn }", "[ : o -> o;", "S = [ S;");
  }
}
