package hors.verification;

import static hors.theory.testing.SchemeBuilder.apply;
import static hors.theory.testing.SchemeBuilder.dcons;
import static hors.theory.testing.SchemeBuilder.fun;
import static hors.theory.testing.SchemeBuilder.pair;
import static hors.theory.testing.SchemeBuilder.rule;
import static hors.theory.testing.SchemeBuilder.scheme;
import static hors.theory.testing.SchemeBuilder.select;
import static hors.verification.Problems.automaton;
import static hors.verification.Problems.counting;
import static hors.verification.Problems.doubling;
import static hors.verification.Problems.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import hors.theory.property.TransitionFormula;
import hors.theory.property.TreeAutomaton;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.testing.SchemeBuilder;
import hors.theory.tree.Evaluator;
import hors.verification.counterexample.Counterexample;
import hors.verification.counterexample.Counterexample.Node;
import hors.verification.counterexample.Counterexample.Reading;
import hors.verification.counterexample.Counterexample.Rejection;
import hors.verification.testing.AcceptanceOracle;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What a property means, and what a counterexample tells. */
class ModelCheckerTest {
  private static final Decision SATISFIED = new Decision.Satisfied();

  @Test
  void theCounterexampleIsTheShallowestPathWithItsStatesAndLines() {
    Origin second = new Origin() {};
    TypedScheme scheme =
        scheme(
            rule("S", "br", apply("lock", apply("unlock", "S")), "Twice"),
            rule("Twice", "lock", apply(terminal("lock", second), "S")));
    TreeAutomaton property =
        automaton("free br free free", "free lock locked", "locked unlock free");
    Counterexample found = counterexample(scheme, property);
    assertThat(found.nodes())
        .map(Node::parent, Node::child, Node::label, Node::readings)
        .containsExactly(
            tuple(-1, 0, "br", List.of(passing("free", property.lines().get(0)))),
            tuple(0, 2, "lock", List.of(passing("free", property.lines().get(1)))),
            tuple(1, 1, "lock", List.of(new Reading("locked", Optional.empty(), true))));
    assertThat(found.rejection())
        .contains(new Rejection("lock", second, "locked", Optional.empty()));
  }

  @Test
  void anAlternatingCounterexampleRefutesEveryChoice() {
    TypedScheme scheme = scheme(rule("S", "g", "c", "S", "c"));
    TransitionFormula choice =
        new TransitionFormula.Or(
            List.of(
                new TransitionFormula.Move(1, "p"),
                new TransitionFormula.Move(1, "r"),
                new TransitionFormula.Move(3, "r")));
    TreeAutomaton.Line never = line("p", "c", TransitionFormula.FALSE);
    Counterexample found =
        counterexample(scheme, new TreeAutomaton("q", List.of(line("q", "g", choice), never)));
    assertThat(found.nodes())
        .map(Node::child, node -> node.readings().stream().map(Reading::state).toList())
        .containsExactly(
            tuple(0, List.of("q")), tuple(1, List.of("p", "r")), tuple(3, List.of("r")));
    assertThat(found.rejection().orElseThrow().line()).contains(never.origin());
  }

  @Test
  void infinitePathsAndMissingNodesAreAccepted() {
    TypedScheme scheme =
        scheme(
            rule("S", "g", "S", "Never", apply("Pick", 2)),
            rule("Never", "Never"),
            rule("Pick n", select("n", "fail", "fail")));
    assertThat(decide(scheme, automaton("q g q stuck stuck"))).isEqualTo(SATISFIED);
  }

  @Test
  void pairsFunctionsAndHugeNumbersKeepTheirMeaning() {
    for (int number : new int[] {0, 1, 2_000_000_000}) {
      TypedScheme scheme =
          scheme(
              rule("S", "Use", "fail", pair(number, "a")),
              rule("Use x p", dcons("p", fun("n f", "f", select("n", "c", "x")))));
      assertThat(decide(scheme, automaton("q a q", "q c")))
          .isInstanceOf(number == 1 ? Decision.Violated.class : Decision.Satisfied.class);
    }
  }

  @Test
  void anUnsafeSchemeIsVerifiedLikeAnyOther() {
    // The tree is `g a (g a (h (h …)))`.
    TypedScheme scheme = SchemeBuilder.paper();
    assertThat(decide(scheme, automaton("p g z q", "q g z r", "r h r", "z a")))
        .isEqualTo(SATISFIED);
    assertThat(counterexample(scheme, automaton("p g z p", "z a")).nodes())
        .map(Node::label)
        .containsExactly("g", "g", "h");
  }

  @Test
  void moreStatesThanFitInAWordAreToldApart() {
    // 2^20 leaves 52 when divided by 131.
    assertThat(decide(doubling(20), counting(131, 52))).isEqualTo(SATISFIED);
    assertThat(counterexample(doubling(20), counting(131, 53)).rejection())
        .map(Rejection::state)
        .contains("q52");
  }

  @Test
  void aDeepCounterexampleIsFoundWhole() {
    Counterexample found = counterexample(doubling(13), counting(2, 1));
    assertThat(found.complete()).isTrue();
    assertThat(found.nodes()).hasSize(8193);
  }

  @Test
  void anAstronomicalCounterexampleIsCutAndStillNamesItsEnd() {
    Counterexample found = counterexample(doubling(200), counting(3, 0));
    assertThat(found.complete()).isFalse();
    assertThat(found.nodes()).hasSize(Counterexample.MAX_NODES);
    // An even power of two leaves 1. The state q2 rejects `c` too, but never meets it.
    assertThat(found.rejection().orElseThrow())
        .extracting(Rejection::label, Rejection::state)
        .containsExactly("c", "q1");
  }

  @Test
  void aRootThatTakesTooLongStillHasAPlace() {
    Origin place = new Origin() {};
    TypedScheme scheme =
        scheme(
            rule("S", "T4", "T3", "T2", "T1", "Id", terminal("fail", place)),
            rule("T4 t f g h x", "t", apply("t", apply("t", "f")), "g", "h", "x"),
            rule("T3 f g h x", "f", apply("f", "g"), "h", "x"),
            rule("T2 f g x", "f", apply("f", "g"), "x"),
            rule("T1 f x", "f", apply("f", "x")),
            rule("Id x", "x"));
    Counterexample found = counterexample(scheme, automaton("q c"));
    assertThat(found.nodes()).isEmpty();
    assertThat(found.complete()).isFalse();
    assertThat(found.rejection().orElseThrow().origin()).isSameAs(place);
  }

  @Test
  void anAutomatonWithoutAMeaningIsRefused() {
    TypedScheme scheme = scheme(rule("S", "a", "S"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> decide(scheme, automaton("q a q", "q a p")));
    assertThatIllegalArgumentException().isThrownBy(() -> decide(scheme, automaton("q a q q")));
  }

  private static SchemeBuilder.Pattern terminal(String name, Origin origin) {
    return scope -> new Term.Terminal(name, origin);
  }

  private static Reading passing(String state, TreeAutomaton.Line line) {
    return new Reading(state, Optional.of(line.origin()), false);
  }

  private static Decision decide(TypedScheme scheme, TreeAutomaton property) {
    return Problems.decide(scheme, property, Duration.ofMinutes(10));
  }

  private static Counterexample counterexample(TypedScheme scheme, TreeAutomaton property) {
    Counterexample found = ((Decision.Violated) decide(scheme, property)).counterexample();
    new AcceptanceOracle(property).check(found, Evaluator.treeOf(scheme));
    return found;
  }
}
