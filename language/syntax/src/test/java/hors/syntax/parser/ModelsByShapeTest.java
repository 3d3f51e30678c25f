package hors.syntax.parser;

import static org.assertj.core.api.Assertions.assertThat;

import hors.syntax.hog.HogDialect;
import hors.syntax.hrs.HrsDialect;
import hors.syntax.infsat.InfsatDialect;
import hors.syntax.scheme.Dialect;
import hors.syntax.scheme.SchemeItem;
import hors.theory.scheme.Term;
import hors.theory.scheme.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** An item among many of its shape must read as it does in a file of its own. */
class ModelsByShapeTest {
  private static final Map<String, List<String>> FILLINGS =
      Map.of(
          "N", List.of("F", "G1", "Longer"),
          "x", List.of("x", "y", "f", "other"),
          "t", List.of("q0", "top", "closed"),
          "c", List.of("true", "false", "tt", "ff", "maybe"),
          "n", List.of("0", "1", "2", "3", "007", "99999999"),
          "q", List.of("'x'", "'a b'", "'+'"),
          "s", List.of("\"x\"", "\"a b\""));

  private final Random random = new Random(1);

  @Test
  void inHrs() {
    compare(
        HrsDialect.INSTANCE,
        "%BEGING\n",
        List.of(" ", "  ", "\n  ", " /* c */ ", " // c\n "),
        "N x x -> x ( x x ) ( N ( ( x ) ) q ) .",
        "N x x = x ( x x ) ( N ( ( x ) ) q ) .",
        "N x q ⟶ _case n x ( x , n ) ( _fun x x -> x x ) .",
        "N x -> _dcons ( ( x , N ) ) ( _case n x x ) .",
        "N x -> _dcons x .",
        "N x -> x ( x .",
        "N x -> x x");
  }

  @Test
  void inTheSectionsOfAnAutomaton() {
    List<String> gaps = List.of(" ", "\n  ", " /* c */ ");
    Dialect hrs = HrsDialect.INSTANCE;
    compare(hrs, "%BEGINA\n", gaps, "t x -> t t .", "N q -> .", "t x -> ( n , t ) ( n , N ) .");
    compare(
        hrs,
        "%BEGINATA\n",
        gaps,
        "t x -> ( n , t ) /\\ ( ( n , N ) \\/ c ) .",
        "t q -> c .",
        "t x -> ( n , ) .");
    compare(hrs, "%BEGINR\n", gaps, "x -> n .", "q -> n .");
    compare(hrs, "%BEGINP\n", gaps, "t -> n .", "N -> n .");
  }

  @Test
  void inInfsat() {
    compare(
        InfsatDialect.INSTANCE,
        "Grammar.\n",
        List.of(" ", "\n  ", " (* c *) "),
        "N x x -> x ( fun x x -> N x ) ( x ) .",
        "N -> fun x -> x x .");
  }

  @Test
  void inHog() {
    compare(
        HogDialect.INSTANCE,
        "rules {\n",
        List.of(" ", "\n  ", " // c\n "),
        "N x s = x ( N s ) ( ( x ) ) ;",
        "x N = N x ;");
  }

  private void compare(Dialect dialect, String opening, List<String> gaps, String... shapes) {
    List<String> rules = new ArrayList<>();
    for (int i = 0; i < 1_200; i++) {
      StringBuilder rule = new StringBuilder();
      for (String token : shapes[random.nextInt(shapes.length)].split(" ", -1)) {
        rule.append(pick(gaps)).append(pick(FILLINGS.getOrDefault(token, List.of(token))));
      }
      rules.add(rule.append('\n').toString());
    }
    SyntaxTree<SchemeItem> empty = SyntaxTree.empty(dialect);
    List<Item<SchemeItem>> together = empty.update(opening + String.join("", rules)).items();
    assertThat(together).hasSize(1 + rules.size());
    for (int i = 0; i < rules.size(); i++) {
      Item<SchemeItem> alone = empty.update(opening + rules.get(i)).items().get(1);
      assertThat(describe(together.get(i + 1))).as(rules.get(i)).isEqualTo(describe(alone));
    }
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** The item with its names, numbers, places and error. */
  private static String describe(Item<SchemeItem> item) {
    List<Variable> binders = new ArrayList<>();
    if (item.content() instanceof SchemeItem.OfRule of) {
      binders.addAll(of.rule().parameters());
      of.rule()
          .body()
          .forEachSubterm(
              term -> binders.addAll(term instanceof Term.Fun fun ? fun.parameters() : List.of()));
    }
    return (item + " " + binders.stream().map(Variable::origin).toList())
        .replaceAll("ItemAnchor@\\w+", "");
  }
}
