package hors.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hors.theory.property.Formula;
import hors.theory.scheme.TypedScheme;
import hors.theory.testing.CountingProperties;
import hors.theory.testing.Goal;
import hors.theory.testing.RandomSchemes;
import hors.theory.tree.Evaluator;
import hors.verification.counterexample.Counterexample;
import hors.verification.instance.Instance;
import hors.verification.temporal.FormulaAutomaton;
import hors.verification.testing.AcceptanceOracle;
import hors.verification.testing.FiniteGraph;
import hors.verification.testing.RandomFormulas;
import hors.verification.testing.RandomFormulas.Logic;
import hors.verification.work.WorkMeter;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The answers for formulas, against their definitions. */
class TemporalFormulasTest extends CountingProperties {
  private static final Duration AMPLE = Duration.ofMinutes(10);
  private static final List<String> TERMINALS = List.of("a", "a", "b", "b", "c", "d", "f");

  private boolean holds(TypedScheme scheme, Formula formula) {
    Decision decision = Problems.decide(scheme, formula, AMPLE);
    assertThat(decision).isNotInstanceOf(Decision.Undecided.class);
    if (decision instanceof Decision.Violated violated) {
      AcceptanceOracle.assertNodesAreOf(Evaluator.treeOf(scheme), violated.counterexample());
    }
    tally(decision instanceof Decision.Satisfied ? "satisfied" : "violated", 1);
    return decision instanceof Decision.Satisfied;
  }

  @Property(seed = "1", tries = 500)
  @Goal(what = "satisfied", least = 100)
  @Goal(what = "violated", least = 100)
  void anyFormulaOnASinglePath(@ForAll long seed) {
    Random random = new Random(seed);
    FiniteGraph path = FiniteGraph.random(random, false);
    Formula formula = new RandomFormulas(random, TERMINALS, Logic.CTL_STAR).ofDepth(4);
    assertThat(holds(path.scheme(), formula))
        .as("%s on %s", formula, path)
        .isEqualTo(path.satisfies(formula));
  }

  @Property(seed = "2", tries = 500)
  @Goal(what = "satisfied", least = 100)
  @Goal(what = "violated", least = 100)
  void ctlOnAFiniteGraph(@ForAll long seed) {
    Random random = new Random(seed);
    FiniteGraph graph = FiniteGraph.random(random, true);
    Formula formula = new RandomFormulas(random, TERMINALS, Logic.CTL).ofDepth(4);
    assertThat(holds(graph.scheme(), formula))
        .as("%s on %s", formula, graph)
        .isEqualTo(graph.satisfies(formula));
  }

  @Property(seed = "3", tries = 900)
  @Goal(what = "satisfied", least = 80)
  @Goal(what = "Finite", least = 100)
  @Goal(what = "Loop", least = 40)
  void aLinearFormulaIsFalseOnItsCounterexample(@ForAll long seed) {
    Random random = new Random(seed);
    FiniteGraph graph = FiniteGraph.random(random, true);
    Formula formula = new RandomFormulas(random, TERMINALS, Logic.LTL).ofDepth(4);
    TypedScheme scheme = graph.scheme();
    if (Problems.decide(scheme, formula, AMPLE) instanceof Decision.Violated violated) {
      Counterexample found = violated.counterexample();
      assertThat(found)
          .as("%s on %s", formula, graph)
          .isInstanceOfAny(Counterexample.Finite.class, Counterexample.Loop.class);
      AcceptanceOracle.assertNodesAreOf(Evaluator.treeOf(scheme), found);
      for (String rest : scheme.terminals().keySet()) {
        if (!scheme.terminals().get(rest).isGround()) {
          assertThat(FiniteGraph.ofPath(found, scheme, rest).satisfies(formula))
              .as("%s on %s", formula, found)
              .isFalse();
        }
      }
      tally(found.getClass().getSimpleName(), 1);
    } else {
      for (int i = 0; i < 20; i++) {
        assertThat(graph.randomPath(random).satisfies(formula))
            .as("%s on %s", formula, graph)
            .isTrue();
      }
      tally("satisfied", 1);
    }
  }

  @Property(seed = "4", tries = 100)
  @Goal(what = "satisfied", least = 100)
  void aFormulaOrAPathAgainstItHoldsAtAnyOrder(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int order) {
    TypedScheme scheme = RandomSchemes.typed(seed, order, false);
    List<String> terminals = scheme.terminals().keySet().stream().sorted().toList();
    Formula formula =
        new RandomFormulas(
                new Random(seed), terminals.isEmpty() ? TERMINALS : terminals, Logic.CTL_STAR)
            .ofDepth(3);
    Formula opposite =
        new Formula.Unary(Formula.Prefix.SOME_PATH, new Formula.Unary(Formula.Prefix.NOT, formula));
    assertThat(holds(scheme, formula)).isNotEqualTo(holds(scheme, opposite));
  }

  @Test
  void theUsualPatternsHaveSmallAutomataAndSafetyNeedsNoGame() {
    TypedScheme scheme =
        new FiniteGraph(List.of("a", "b"), List.of(List.of(1), List.of(0))).scheme();
    Formula b = new Formula.Terminal("b");
    Formula never =
        new Formula.Unary(Formula.Prefix.ALWAYS, new Formula.Unary(Formula.Prefix.NOT, b));
    Formula response =
        new Formula.Unary(
            Formula.Prefix.ALWAYS,
            new Formula.Binary(
                Formula.Infix.IMPLIES,
                new Formula.Terminal("a"),
                new Formula.Unary(Formula.Prefix.EVENTUALLY, b)));
    WorkMeter meter = new WorkMeter(spent -> {});
    assertThat(
            Stream.of(never, response)
                .map(
                    each ->
                        Problems.instance(
                            scheme, FormulaAutomaton.of(each, scheme, meter).automaton(), meter)))
        .map(instance -> instance.automaton().stateCount(), Instance::needsFiniteProof)
        .containsExactly(tuple(1, true), tuple(2, false));
  }

  @Test
  void theTranslationSpendsFromTheTimeOut() {
    // The automaton must remember which of the next 40 nodes it has promised an `a` for.
    Formula a = new Formula.Terminal("a");
    Formula later = a;
    for (int i = 0; i < 40; i++) {
      later = new Formula.Unary(Formula.Prefix.NEXT, later);
    }
    Formula huge =
        new Formula.Unary(
            Formula.Prefix.EVENTUALLY, new Formula.Binary(Formula.Infix.IFF, a, later));
    TypedScheme scheme =
        new FiniteGraph(List.of("a", "b"), List.of(List.of(1), List.of(0))).scheme();
    assertThat(Problems.decide(scheme, huge, Duration.ofMillis(100)))
        .isEqualTo(Decision.Undecided.TIME);
  }
}
