package hors.tests;

import static org.assertj.core.api.Assertions.assertThat;

import hors.grammar.analysis.Format;
import hors.grammar.analysis.Verdict;
import hors.grammar.convert.Conversion;
import hors.grammar.convert.Conversions;
import hors.grammar.export.Export;
import hors.grammar.export.Target;
import hors.grammar.scheme.SchemeAnalysis;
import hors.grammar.syntax.Token;
import hors.grammar.text.Span;
import hors.theory.scheme.Declaration;
import hors.theory.scheme.Rule;
import hors.theory.scheme.TypedScheme;
import hors.theory.scheme.Variable;
import hors.theory.testing.TreeAssertions;
import hors.theory.tree.Tree;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Schemes keep their trees through every format and back, but for the renamings in the notes. */
class ExportPropertiesTest {
  private static final int STEPS = 2_000;
  private static final Pattern RENAMING = Pattern.compile("`(.+?)` to `(\\w+)`(, |$)");
  private static final Pattern PLAIN_TOKEN = Pattern.compile("[A-Za-z]\\w*|->|[().]");

  private record Result(SchemeAnalysis scheme, int nodes) {}

  @ParameterizedTest
  @MethodSource("hors.tests.Corpus#valid")
  void corpus(Corpus.Row row) {
    SchemeAnalysis input = row.analysis();
    for (Target target : Target.values()) {
      Result there = thereAndBack(input, target);
      assertThat(there.scheme.verdict()).as(target + " of " + row).isEqualTo(input.verdict());
      // A `fun` at the head of a term can be higher than every rule, and has to become one.
      if (!tokens(input, false).contains("fun")) {
        assertThat(there.scheme.order()).as(target + " of " + row).isEqualTo(input.order());
      }
      if (input.tree().orElseThrow().unfold(STEPS) instanceof Tree.Node) {
        assertThat(there.nodes).isPositive();
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"HORSAT", "INFSAT", "HOG"})
  void randomSchemes(Target target) {
    int nodes = 0;
    int stillSafe = 0;
    for (int seed = 0; seed < 150; seed++) {
      SchemeAnalysis input = Schemes.valid(Schemes.random(seed, seed % 5, seed % 3 > 0));
      Result there = thereAndBack(input, target);
      nodes += there.nodes;
      if (input.verdict() == Verdict.SAFE) {
        assertThat(there.scheme.verdict()).as(input.text()).isEqualTo(Verdict.SAFE);
        stillSafe++;
      }
    }
    assertThat(nodes).isGreaterThan(3_000);
    assertThat(stillSafe).isGreaterThan(30);
  }

  /** The rewrite, too, writes only what the tool of its input can read. */
  @ParameterizedTest
  @EnumSource(names = {"INFSAT", "HOG"})
  void rewritesStayWithinTheirFormat(Target target) {
    Stream<SchemeAnalysis> random =
        IntStream.range(0, 150)
            .mapToObj(seed -> Schemes.valid(Schemes.random(seed, 2 + seed % 3, seed % 3 > 0)))
            .map(scheme -> export(scheme, target).scheme);
    int rewritten = 0;
    for (SchemeAnalysis input : random.filter(scheme -> !scheme.safety().safe()).toList()) {
      if (Conversions.toSafe(input, false) instanceof Conversion.Done done) {
        assertReadable(Rewrites.assertSound(input, done).output(), target);
        rewritten++;
      }
    }
    assertThat(rewritten).isGreaterThan(30);
  }

  private static Result thereAndBack(SchemeAnalysis input, Target target) {
    Result there = export(input, target);
    if (target == Target.HORSAT || target.format() != input.format()) {
      assertReadable(there.scheme, target);
    }
    if (target == Target.HORSAT && input.format() == Format.HRS) {
      assertThat(afterRules(there.scheme)).isEqualTo(afterRules(input));
    }
    if (target.format() != input.format()) {
      export(there.scheme, Target.valueOf(input.format().name()));
    }
    return there;
  }

  private static Result export(SchemeAnalysis input, Target target) {
    Conversion conversion = Export.to(target, input);
    assertThat(conversion).as(input::text).isInstanceOf(Conversion.Done.class);
    Conversion.Done done = (Conversion.Done) conversion;
    SchemeAnalysis output = Schemes.analyze(done.text(), target.format());
    Map<String, String> labels = new HashMap<>();
    done.notes().stream()
        .filter(note -> note.startsWith("renamed terminals"))
        .flatMap(note -> RENAMING.matcher(note.substring(note.indexOf(": "))).results())
        .forEach(pair -> labels.put(pair.group(1), pair.group(2)));
    assertThat(input.typed().terminals().keySet())
        .map(label -> labels.getOrDefault(label, label))
        .doesNotHaveDuplicates();
    assertThat(words(output)).as("comments").containsAll(words(input));
    assertThat(done.notes().stream().anyMatch(note -> note.startsWith("the result")))
        .isEqualTo(output.verdict() != input.verdict() || !output.order().equals(input.order()));
    Tree expected =
        input.tree().orElseThrow().relabelled(label -> labels.getOrDefault(label, label));
    int nodes =
        TreeAssertions.assertSame(expected, output.tree().orElseThrow(), 100, STEPS, done.text());
    return new Result(output, nodes);
  }

  /** What the real tools demand, beyond what this project's readers do. */
  private static void assertReadable(SchemeAnalysis scheme, Target target) {
    TypedScheme typed = scheme.typed();
    if (target == Target.HORSAT) {
      assertThat(tokens(scheme, true)).allMatch(comment -> comment.startsWith("/*"));
      List<String> tokens = tokens(scheme, false);
      assertThat(tokens.get(0)).isEqualTo("%BEGING");
      assertThat(tokens.subList(1, tokens.indexOf("%ENDG")))
          .allMatch(PLAIN_TOKEN.asMatchPredicate());
    } else if (target != Target.HRS) {
      Set<String> declared =
          typed.scheme().declarations().stream().map(Declaration::name).collect(Collectors.toSet());
      assertThat(declared).containsAll(typed.terminals().keySet());
      for (Rule rule : typed.rules()) {
        assertThat(rule.parameters().stream().map(Variable::name).noneMatch(declared::contains))
            .as(scheme::text)
            .isTrue();
        if (target == Target.HOG) {
          assertThat(declared.contains(rule.name()) && typed.typeOf(rule.body()).isGround())
              .as(scheme::text)
              .isTrue();
        }
      }
    }
  }

  private static List<String> afterRules(SchemeAnalysis scheme) {
    List<String> tokens = tokens(scheme, false);
    int end = tokens.indexOf("%ENDG");
    return end < 0 ? List.of() : tokens.subList(end + 1, tokens.size());
  }

  private static Set<String> words(SchemeAnalysis scheme) {
    return Pattern.compile("\\W+")
        .splitAsStream(" " + String.join(" ", tokens(scheme, true)))
        .filter(word -> !word.isEmpty())
        .collect(Collectors.toSet());
  }

  private static List<String> tokens(SchemeAnalysis scheme, boolean comments) {
    return scheme.syntax().tokens(new Span(0, scheme.text().length())).stream()
        .filter(token -> (token.kind() == Token.Kind.COMMENT) == comments)
        .map(Token::text)
        .toList();
  }
}
