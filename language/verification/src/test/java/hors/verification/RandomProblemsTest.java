package hors.verification;

import static org.assertj.core.api.Assertions.assertThat;

import hors.theory.inference.Inference;
import hors.theory.property.TreeAutomaton;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.TypedScheme;
import hors.theory.testing.CountingProperties;
import hors.theory.testing.Goal;
import hors.theory.testing.RandomSchemes;
import hors.theory.testing.SchemeBuilder;
import hors.theory.tree.Evaluator;
import hors.verification.counterexample.Counterexample;
import hors.verification.counterexample.CounterexampleSearch;
import hors.verification.instance.Engine;
import hors.verification.instance.Instance;
import hors.verification.instance.RejectionProof;
import hors.verification.saturation.Saturation;
import hors.verification.tables.TableEvaluation;
import hors.verification.testing.AcceptanceOracle;
import hors.verification.testing.NaiveChecker;
import hors.verification.testing.RandomProperties;
import hors.verification.work.WorkMeter;
import hors.verification.work.WorkStopped;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The engines judge each other, and the definition and plain unfolding judge them all. */
class RandomProblemsTest extends CountingProperties {
  private static final Duration AMPLE = Duration.ofMinutes(10);
  private static final List<Engine> ENGINES =
      List.of(
          Saturation.EXACT, TableEvaluation.ENGINE, Saturation.merging(256), Saturation.merging(1));

  /** One engine alone may be slow on a few problems. Those are left out, and the rest counted. */
  private static final WorkMeter.Supervisor LIMIT =
      meter -> {
        if (meter.work() > 1_000_000) {
          throw new WorkStopped();
        }
      };

  @Property(seed = "1", tries = 3000)
  @Goal(what = "counterexamples of five nodes or more", least = 100)
  @Goal(what = "problems", least = 2900)
  @Goal(what = "violated", least = 500)
  void enginesAgreeAndTheirProofsLeadToRejectedPrefixes(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 5) int order,
      @ForAll boolean alternating) {
    TypedScheme scheme = RandomSchemes.typed(seed, order, false);
    TreeAutomaton property = RandomProperties.of(seed, scheme, alternating);
    Instance instance = Problems.instance(scheme, property, new WorkMeter(LIMIT));
    List<Optional<RejectionProof>> answers = new ArrayList<>();
    try {
      ENGINES.forEach(engine -> answers.add(engine.refute(instance, new WorkMeter(LIMIT))));
    } catch (WorkStopped e) {
      return;
    }
    assertThat(answers).map(Optional::isPresent).containsOnly(answers.get(0).isPresent());
    for (Optional<RejectionProof> answer : answers) {
      if (answer.isPresent()) {
        Counterexample found =
            new CounterexampleSearch(instance, Set.of(), meter -> {}).follow(answer.get());
        assertThat(found.complete()).isTrue();
        new AcceptanceOracle(property).check(found, Evaluator.treeOf(scheme));
        tally("counterexamples of five nodes or more", found.nodes().size() >= 5 ? 1 : 0);
      }
    }
    tally("problems", 1);
    tally("violated", answers.get(0).isPresent() ? 1 : 0);
  }

  @Property(seed = "3", tries = 600)
  @Goal(what = "satisfied", least = 100)
  @Goal(what = "violated", least = 50)
  @Goal(what = "problems of order 2 or more", least = 60)
  void theAnswerIsThatOfTheDefinition(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 3) int order,
      @ForAll boolean alternating) {
    TypedScheme scheme = RandomSchemes.typed(seed, order, false);
    TreeAutomaton property = RandomProperties.of(seed, scheme, alternating, order == 1 ? 3 : 2);
    Optional<Boolean> accepts = NaiveChecker.accepts(scheme, property);
    if (accepts.isPresent()) {
      assertThat(Problems.decide(scheme, property, AMPLE))
          .isInstanceOf(accepts.get() ? Decision.Satisfied.class : Decision.Violated.class);
      tally(accepts.get() ? "satisfied" : "violated", 1);
      tally("problems of order 2 or more", scheme.order() >= 2 ? 1 : 0);
    }
  }

  @Property(seed = "4", tries = 25)
  @Goal(what = "satisfied", least = 4)
  @Goal(what = "violated", least = 4)
  void identitiesWhoseTypesDoubleFortyTimesChangeNoAnswer(@ForAll long seed) {
    TypedScheme plain = RandomSchemes.typed(seed, 3, false);
    List<Rule> rules = new ArrayList<>(plain.rules());
    List<String> identities = IntStream.range(0, 40).mapToObj(i -> "Identity" + i).toList();
    identities.forEach(name -> rules.add(SchemeBuilder.rule(name + " x", "x")));
    rules.add(
        0,
        SchemeBuilder.rule(
            "Root", Stream.concat(identities.stream(), Stream.of(plain.start().name())).toArray()));
    TreeAutomaton property = RandomProperties.withPriorities(seed, plain, seed % 2 == 0);
    boolean holds = Problems.decide(plain, property, AMPLE) instanceof Decision.Satisfied;
    assertThat(
            Problems.decide(
                Inference.ofWellTyped(new Scheme(rules, plain.scheme().declarations())),
                property,
                AMPLE))
        .isInstanceOf(holds ? Decision.Satisfied.class : Decision.Violated.class);
    tally(holds ? "satisfied" : "violated", 1);
  }

  @Property(seed = "2", tries = 2000)
  @Goal(what = "violated", least = 300)
  @Goal(what = "satisfied", least = 300)
  void aPrefixThatUnfoldingRejectsIsNeverCalledSatisfied(
      @ForAll long seed, @ForAll @IntRange(max = 4) int order, @ForAll boolean alternating) {
    TypedScheme scheme = RandomSchemes.typed(seed, order, false);
    TreeAutomaton property = RandomProperties.of(seed, scheme, alternating);
    AcceptanceOracle oracle = new AcceptanceOracle(property);
    Decision decision = Problems.decide(scheme, property, AMPLE);
    if (decision instanceof Decision.Violated violated) {
      oracle.check(violated.counterexample(), Evaluator.treeOf(scheme));
      assertThat(Problems.decideInBackground(scheme, property, AMPLE)).isEqualTo(decision);
      tally("violated", 1);
    } else {
      assertThat(decision).isEqualTo(new Decision.Satisfied());
      assertThat(oracle.rejectsPrefix(Evaluator.treeOf(scheme), 150)).isFalse();
    }
    tally("satisfied", decision instanceof Decision.Satisfied ? 1 : 0);
  }
}
