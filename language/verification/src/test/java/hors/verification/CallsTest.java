package hors.verification;

import static org.assertj.core.api.Assertions.assertThat;

import hors.theory.inference.Inference;
import hors.theory.property.TreeAutomaton;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.scheme.Variable;
import hors.theory.testing.CountingProperties;
import hors.theory.testing.Goal;
import hors.theory.testing.RandomSchemes;
import hors.verification.counterexample.Counterexample;
import hors.verification.testing.RandomProperties;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The calls behind each node, against rewriting by substitution. */
class CallsTest extends CountingProperties {
  @SuppressWarnings("ReferenceEquality")
  @Property(seed = "1", tries = 500)
  @Goal(what = "calls", least = 500)
  void theCallsAreThoseOfPlainRewriting(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int order) {
    TypedScheme scheme =
        Inference.ofWellTyped(RandomSchemes.of(new Random(seed), order, false, false));
    TreeAutomaton property = RandomProperties.of(seed, scheme, seed % 2 == 0);
    if (Problems.decide(scheme, property, Duration.ofMinutes(10))
        instanceof Decision.Violated violated) {
      List<List<Term>> children = new ArrayList<>();
      for (Counterexample.Node node : violated.counterexample().nodes()) {
        Term term =
            node.parent() < 0
                ? new Term.Nonterminal(scheme.start().name(), Origin.NONE)
                : children.get(node.parent()).get(node.child() - 1);
        List<Term.Nonterminal> calls = new ArrayList<>();
        children.add(rewrite(term, List.of(), scheme, calls));
        assertThat(node.calls().kept().size() + node.calls().omitted()).isEqualTo(calls.size());
        if (calls.size() > 50) {
          calls.subList(25, calls.size() - 25).clear();
        }
        assertThat(node.calls().kept())
            .map(Term.Nonterminal::name)
            .isEqualTo(calls.stream().map(Term.Nonterminal::name).toList());
        if (node.parent() >= 0) {
          assertThat(node.calls().kept())
              .usingElementComparator((a, b) -> a == b ? 0 : 1)
              .isEqualTo(calls);
        }
        tally("calls", calls.size());
      }
    }
  }

  @Test
  void ofALongRunOfCallsBothEndsAreKept() {
    Decision decision =
        Problems.decide(Problems.counter(6), Problems.automaton("q c"), Duration.ofMinutes(10));
    Counterexample.Calls calls =
        ((Decision.Violated) decision).counterexample().nodes().get(0).calls();
    assertThat(calls.kept()).hasSize(50).first().extracting(Term.Nonterminal::name).isEqualTo("S");
    assertThat(calls.omitted()).isEqualTo(1 + 64 - 50);
  }

  /** Rewrites at the head until a terminal stands there, and gives its arguments. */
  private static List<Term> rewrite(
      Term head, List<Term> arguments, TypedScheme scheme, List<Term.Nonterminal> calls) {
    if (head instanceof Term.Apply apply) {
      return rewrite(
          apply.head(),
          Stream.concat(apply.arguments().stream(), arguments.stream()).toList(),
          scheme,
          calls);
    } else if (head instanceof Term.Nonterminal call) {
      calls.add(call);
      Rule rule = scheme.rule(call.name());
      Term body = substitute(rule.body(), rule.parameters(), arguments);
      return rewrite(
          body, arguments.subList(rule.parameters().size(), arguments.size()), scheme, calls);
    }
    assertThat(head).isInstanceOf(Term.Terminal.class);
    return arguments;
  }

  private static Term substitute(Term term, List<Variable> variables, List<Term> values) {
    if (term instanceof Term.Apply apply) {
      return Term.apply(
          substitute(apply.head(), variables, values),
          apply.arguments().stream().map(each -> substitute(each, variables, values)).toList());
    }
    return term instanceof Term.Parameter use
        ? values.get(variables.indexOf(use.variable()))
        : term;
  }
}
