package hors.verification;

import static hors.theory.testing.SchemeBuilder.apply;
import static hors.theory.testing.SchemeBuilder.rule;
import static hors.theory.testing.SchemeBuilder.scheme;
import static hors.theory.testing.SchemeBuilder.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import hors.theory.property.Acceptance;
import hors.theory.property.TreeAutomaton;
import hors.theory.scheme.Rule;
import hors.theory.scheme.TypedScheme;
import hors.theory.testing.CountingProperties;
import hors.theory.testing.Goal;
import hors.theory.testing.RandomSchemes;
import hors.theory.tree.Evaluator;
import hors.verification.counterexample.Counterexample;
import hors.verification.instance.Instance;
import hors.verification.parity.ParitySaturation;
import hors.verification.parity.ParitySaturation.Breadth;
import hors.verification.saturation.Saturation;
import hors.verification.strategy.Strategy;
import hors.verification.strategy.StrategyChecker;
import hors.verification.testing.AcceptanceOracle;
import hors.verification.testing.FiniteGraph;
import hors.verification.testing.RandomProperties;
import hors.verification.work.WorkMeter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/**
 * The answers for automata with odd priorities, their counterexamples, and the check of a proof.
 */
class ParityAutomataTest extends CountingProperties {
  private static final Duration AMPLE = Duration.ofMinutes(10);
  private static final WorkMeter METER = new WorkMeter(spent -> {});

  private boolean accepts(TypedScheme scheme, TreeAutomaton automaton) {
    Decision decision = Problems.decide(scheme, automaton, AMPLE);
    assertThat(decision).isNotInstanceOf(Decision.Undecided.class);
    if (decision instanceof Decision.Violated violated) {
      new AcceptanceOracle(automaton).check(violated.counterexample(), Evaluator.treeOf(scheme));
      tally(violated.counterexample().getClass().getSimpleName(), 1);
    }
    tally("satisfied", decision instanceof Decision.Satisfied ? 1 : 0);
    return decision instanceof Decision.Satisfied;
  }

  @Property(seed = "1", tries = 300)
  @Goal(what = "satisfied", least = 60)
  @Goal(what = "Loop", least = 30)
  void atOrderZeroTheAnswerIsThatOfTheGame(@ForAll long seed, @ForAll boolean alternating) {
    FiniteGraph graph = FiniteGraph.random(new Random(seed), true);
    TreeAutomaton automaton = RandomProperties.withPriorities(seed, graph.scheme(), alternating);
    assertThat(accepts(graph.scheme(), automaton)).isEqualTo(graph.isAcceptedBy(automaton));
  }

  @Property(seed = "2", tries = 150)
  @Goal(what = "Finite", least = 30)
  @Goal(what = "Loop", least = 10)
  @Goal(what = "Infinite", least = 5)
  void aProblemAndItsDualNeverAgree(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int order,
      @ForAll boolean alternating) {
    TypedScheme scheme = RandomSchemes.typed(seed, order, false);
    TreeAutomaton automaton = RandomProperties.withPriorities(seed, scheme, alternating);
    assertThat(accepts(scheme, automaton))
        .isNotEqualTo(accepts(scheme, RandomProperties.dual(automaton, scheme)));
  }

  @Property(seed = "3", tries = 400)
  @Goal(what = "satisfied", least = 80)
  @Goal(what = "violated", least = 50)
  void withEvenPrioritiesTheGameAgreesWithTheOtherEngines(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 3) int order,
      @ForAll boolean alternating) {
    TypedScheme scheme = RandomSchemes.typed(seed, order, false);
    Instance instance =
        Problems.instance(scheme, RandomProperties.of(seed, scheme, alternating), METER);
    boolean isRejected = Saturation.EXACT.refute(instance, METER).isPresent();
    Instance winner = isRejected ? instance : instance.dual(METER);
    Instance loser = isRejected ? instance.dual(METER) : instance;
    StrategyChecker.check(
        ParitySaturation.refute(winner, Breadth.ALL_DERIVATIONS, METER).orElseThrow(),
        winner,
        METER);
    assertThat(ParitySaturation.refute(loser, Breadth.ONE_DERIVATION, METER)).isEmpty();
    tally(isRejected ? "violated" : "satisfied", 1);
  }

  @Test
  void aMissingNodeIsJudgedByThePriorityOfItsState() {
    // A run of calls, a number with no branch, and a number that is never computed.
    for (Object missing : List.of("Loop", select(2, "c", "c"), select(apply("Never", 0), "c"))) {
      TypedScheme scheme =
          scheme(rule("S", "a", missing), rule("Loop", "Loop"), rule("Never n", "Never", "n"));
      assertThat(accepts(scheme, automaton(Map.of("p", 1, "q", 2), "p a q"))).isTrue();
      assertThat(counterexample(scheme, automaton(Map.of("p", 2, "q", 1), "p a q", "q c")).nodes())
          .map(Counterexample.Node::label)
          .containsExactly("a", "_bottom");
    }
  }

  @Test
  void aLoopIsClaimedOnlyWhereThePathRepeats() {
    TreeAutomaton finite = automaton(Map.of("q", 1), "q a q", "q b q");
    // The argument grows, but the path never uses it.
    TypedScheme unused = scheme(rule("S", "F", "c"), rule("F x", "a", apply("F", apply("b", "x"))));
    assertThat(counterexample(unused, finite)).isInstanceOf(Counterexample.Loop.class);
    // a b a a b a a a b …
    TypedScheme growing =
        scheme(
            rule("S", "F", "a"),
            rule("F f", "f", apply("b", apply("F", apply("More", "f")))),
            rule("More f x", "a", apply("f", "x")));
    assertThat(((Counterexample.Infinite) counterexample(growing, finite)).rules())
        .containsExactly("F");
    // The first two rounds look alike, since both arguments are the same.
    TypedScheme late =
        scheme(
            rule("S", "Twice", "a"),
            rule("Twice f", "F", "f", "f", "f"),
            rule("F f g h", "f", apply("F", "g", "h", "b")));
    Counterexample.Loop loop = (Counterexample.Loop) counterexample(late, finite);
    assertThat(loop.nodes().get(loop.loopsTo()).label()).isEqualTo("b");
  }

  @Test
  void theCheckerRefusesAStrategyWithAPlantedFault() {
    TypedScheme scheme =
        scheme(rule("S", "F", "a"), rule("F f", "br", "c", apply("f", apply("F", "f"))));
    String[] lines = {"q br q q", "q a q", "q c"};
    Instance instance = Problems.instance(scheme, automaton(Map.of("q", 1), lines), METER);
    Strategy sound =
        ParitySaturation.refute(instance, Breadth.ALL_DERIVATIONS, METER).orElseThrow();
    StrategyChecker.check(sound, instance, METER);

    for (Strategy.Binding binding : sound.moves().keySet()) {
      Map<Strategy.Binding, Strategy.Step> moves = new LinkedHashMap<>(sound.moves());
      Strategy.Step move = moves.get(binding);
      moves.put(binding, new Strategy.Step(move.expression, move.type, move.head, List.of()));
      assertRefused(new Strategy(moves), instance, "not");
      moves.remove(binding);
      assertRefused(
          new Strategy(moves),
          instance,
          binding.equals(sound.start()) ? "start symbol" : "no move");
    }
    // With the other parity the same typings are right, and only their cycle is at fault.
    TypedScheme cycle = scheme(rule("S", "a", "S"));
    Instance odd = Problems.instance(cycle, automaton(Map.of("q", 1), "q a q"), METER);
    Strategy round = ParitySaturation.refute(odd, Breadth.ALL_DERIVATIONS, METER).orElseThrow();
    assertRefused(round, odd.with(automaton(Map.of(), "q a q"), METER), "cycle");
    assertRefused(
        sound,
        instance.with(automaton(Map.of("q", 1), "q br q q", "q a", "q c"), METER),
        "transition");
  }

  @Test
  void tenTimesTheRulesTakeAboutTenTimesTheWork() {
    assertThat(work(3000)).isLessThan(15 * work(300));
  }

  private static long work(int rules) {
    List<Rule> ring = new ArrayList<>(List.of(rule("S", "F0", "b", "c")));
    for (int i = 0; i < rules; i++) {
      ring.add(
          rule(
              "F" + i + " f x",
              "br",
              apply("f", "x"),
              apply("a", apply("F" + (i + 1) % rules, "f", apply("f", "x")))));
    }
    WorkMeter meter = new WorkMeter(spent -> {});
    TreeAutomaton property = automaton(Map.of("p", 2, "q", 1), "p br q p", "p a p", "q b q", "q c");
    Instance dual = Problems.instance(Problems.build(ring), property, meter).dual(meter);
    assertThat(ParitySaturation.refute(dual, Breadth.ONE_DERIVATION, meter)).isPresent();
    return meter.work();
  }

  private static void assertRefused(Strategy strategy, Instance instance, String fault) {
    assertThatIllegalStateException()
        .isThrownBy(() -> StrategyChecker.check(strategy, instance, METER))
        .withMessageContaining(fault);
  }

  private static Counterexample counterexample(TypedScheme scheme, TreeAutomaton property) {
    Counterexample found =
        ((Decision.Violated) Problems.decide(scheme, property, AMPLE)).counterexample();
    new AcceptanceOracle(property).check(found, Evaluator.treeOf(scheme));
    return found;
  }

  private static TreeAutomaton automaton(Map<String, Integer> priorities, String... lines) {
    TreeAutomaton plain = Problems.automaton(lines);
    return new TreeAutomaton(plain.initialState(), plain.lines(), new Acceptance(priorities));
  }
}
