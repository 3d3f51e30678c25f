package hors.tests;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.Verdict;
import hors.analysis.testing.Corpus;
import hors.analysis.testing.NeedsCorpus;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.theory.safety.Safety;
import hors.theory.scheme.Term;
import hors.theory.testing.StackOracle;
import hors.theory.tree.Tree;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every public scheme gets the verdict, order, counts and tree that another program gave it. */
class CorpusFactsTest {
  @NeedsCorpus
  @ParameterizedTest
  @MethodSource("hors.analysis.testing.Corpus#rows")
  void matchesItsRow(Corpus.Row row) {
    SchemeAnalysis analysis = row.analysis();
    if (!row.isValid()) {
      assertThat(analysis.verdict()).isEqualTo(Verdict.INVALID);
      assertThat(analysis.diagnostics())
          .map(Diagnostic::code)
          .containsAnyElementsOf(
              row.get("verdict").equals("invalid:syntax")
                  ? List.of(Code.SYNTAX)
                  : List.of(Code.TYPE_MISMATCH, Code.INFINITE_TYPE, Code.UNDEFINED_NONTERMINAL));
      return;
    }
    assertThat(analysis.verdict().id())
        .as(row + " " + analysis.diagnostics())
        .isEqualTo(row.get("verdict"));
    Safety safety = analysis.safety();
    long breaking =
        safety.unsafeOperands().stream()
            .filter(operand -> isOutsideFuns(operand.operand(), operand.rule().body()))
            .map(operand -> operand.rule().name())
            .distinct()
            .count();
    assertThat(
            List.of(
                analysis.order().orElseThrow(),
                safety.inhomogeneous().size(),
                breaking,
                safety.dead().size()))
        .map(Object::toString)
        .containsExactly(
            row.get("order"),
            row.get("not_homogeneous"),
            row.get("breaking_rules"),
            row.get("dead_rules"));
    if (!row.get("tree_depth_4").equals("-")) {
      assertThat(term(analysis.tree().orElseThrow(), 4)).isEqualTo(row.get("tree_depth_4"));
    }
  }

  @NeedsCorpus
  @Test
  void stackSafetyIsAsDefined() {
    int unsafe =
        Corpus.valid()
            .filter(row -> !row.isIncrementallyBound())
            .mapToInt(row -> StackOracle.assertSafetyAsDefined(row.analysis().typed(), 1000))
            .sum();
    assertThat(unsafe).isGreaterThan(500);
  }

  private static String term(Tree tree, int depth) {
    if (depth == 0) {
      return "...";
    }
    Tree.Node node = (Tree.Node) tree.unfold(Tree.DEFAULT_STEPS);
    return node.label()
        + node.children().stream()
            .map(child -> term(child, depth - 1))
            .map(text -> text.contains(" ") ? " (" + text + ")" : " " + text)
            .collect(Collectors.joining());
  }

  /** The expected counts leave out the operands in the body of a {@code _fun}. */
  private static boolean isOutsideFuns(Term operand, Term within) {
    return within.origin().equals(operand.origin())
        || (!(within instanceof Term.Fun)
            && within.children().stream().anyMatch(child -> isOutsideFuns(operand, child)));
  }
}
