package hors.theory.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import hors.theory.inference.Inference;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.scheme.Variable;
import hors.theory.specialisation.Specialisation;
import hors.theory.support.Budget;
import hors.theory.tree.Comparison;
import hors.theory.tree.Evaluator;
import hors.theory.tree.Tree;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** No step of a repair turns a partly applied {@code _case} into a {@code _fun}. */
class PartialCaseTest {
  private static final Origin OMITTED =
      new Origin() {
        @Override
        public boolean isOmitted() {
          return true;
        }
      };

  private final TypedScheme scheme = scheme();
  private final Budget budget = new Budget(10_000);

  @Test
  void aCopyThatKnowsTheNumberHasNoFun() {
    var onlyNumber = Specialisation.Scope.only((rule, index) -> rule.name().equals("F"));

    assertSameTreeWithoutFun(Specialisation.of(scheme, onlyNumber, Set.of(), budget));
  }

  @Test
  void encodedNumbersNeedNoFun() {
    assertSameTreeWithoutFun(DataEncoding.of(scheme, Set.of(Type.numbers(2)), Set.of(), budget));
  }

  private void assertSameTreeWithoutFun(Scheme result) {
    List<Term> terms = new ArrayList<>();
    result.rules().forEach(rule -> rule.body().forEachSubterm(terms::add));
    Tree tree = Evaluator.treeOf(Inference.ofWellTyped(result));

    assertThat(terms).noneMatch(Term.Fun.class::isInstance);
    assertThat(Comparison.of(Evaluator.treeOf(scheme), tree, 10, 100))
        .isEqualTo(new Comparison(1, 0, true, Optional.empty()));
  }

  /** {@code S -> F 1. F n -> G (_case 2 n c). G k -> k d.} */
  private static TypedScheme scheme() {
    Variable n = new Variable("n", Origin.NONE);
    Variable k = new Variable("k", Origin.NONE);
    Variable branch = new Variable("branch", OMITTED);
    List<Term> branches =
        List.of(new Term.Terminal("c", Origin.NONE), new Term.Parameter(branch, OMITTED));
    Term partial =
        new Term.Fun(
            List.of(branch), new Term.Case(Term.use(n), branches, Origin.NONE), Origin.NONE);
    Term leaf = new Term.Terminal("d", Origin.NONE);
    return Inference.ofWellTyped(
        new Scheme(
            List.of(
                new Rule("S", List.of(), call("F", new Term.Numeral(1, Origin.NONE)), Origin.NONE),
                new Rule("F", List.of(n), call("G", partial), Origin.NONE),
                new Rule("G", List.of(k), Term.apply(Term.use(k), List.of(leaf)), Origin.NONE))));
  }

  private static Term call(String rule, Term argument) {
    return Term.apply(new Term.Nonterminal(rule, Origin.NONE), List.of(argument));
  }
}
