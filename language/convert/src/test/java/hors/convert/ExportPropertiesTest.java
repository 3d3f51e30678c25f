package hors.convert;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.Verdict;
import hors.analysis.testing.Corpus;
import hors.analysis.testing.NeedsCorpus;
import hors.analysis.testing.TestSchemes;
import hors.convert.export.ExportTarget;
import hors.convert.result.ConversionResult;
import hors.convert.testing.RewriteAssertions;
import hors.syntax.parser.Token;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Span;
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

  /** An export; {@code respelt} if a note says that its property sections had to change. */
  private record Result(SchemeAnalysis scheme, int nodes, boolean respelt) {}

  @NeedsCorpus
  @ParameterizedTest
  @MethodSource("hors.analysis.testing.Corpus#valid")
  void corpus(Corpus.Row row) {
    SchemeAnalysis input = row.analysis();
    for (ExportTarget target : ExportTarget.values()) {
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
  void randomSchemes(ExportTarget target) {
    int nodes = 0;
    int stillSafe = 0;
    for (int seed = 0; seed < 150; seed++) {
      SchemeAnalysis input = TestSchemes.valid(TestSchemes.random(seed, seed % 5, seed % 3 > 0));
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
  void rewritesStayWithinTheirFormat(ExportTarget target) {
    Stream<SchemeAnalysis> random =
        IntStream.range(0, 150)
            .mapToObj(
                seed -> TestSchemes.valid(TestSchemes.random(seed, 2 + seed % 3, seed % 3 > 0)))
            .map(scheme -> export(scheme, target).scheme);
    int rewritten = 0;
    for (SchemeAnalysis input : random.filter(scheme -> !scheme.safety().safe()).toList()) {
      if (Conversions.SAFE.apply(input) instanceof ConversionResult.Done done) {
        assertReadable(RewriteAssertions.assertSound(input, done).output(), target);
        rewritten++;
      }
    }
    assertThat(rewritten).isGreaterThan(30);
  }

  private static Result thereAndBack(SchemeAnalysis input, ExportTarget target) {
    Result there = export(input, target);
    if (target != ExportTarget.HOG || !there.scheme.text().equals(input.text())) {
      assertReadable(there.scheme, target);
    }
    if (target == ExportTarget.HORSAT && input.format() == FileFormat.HRS && !there.respelt) {
      assertThat(afterRules(there.scheme)).isEqualTo(afterRules(input));
    }
    if (target.format() != input.format()) {
      export(there.scheme, ExportTarget.valueOf(input.format().name()));
    }
    return there;
  }

  private static Result export(SchemeAnalysis input, ExportTarget target) {
    ConversionResult conversion = Conversions.export(target).apply(input);
    assertThat(conversion).as(input::text).isInstanceOf(ConversionResult.Done.class);
    ConversionResult.Done done = (ConversionResult.Done) conversion;
    SchemeAnalysis output = TestSchemes.analyze(done.text(), target.format());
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
    return new Result(
        output, nodes, done.notes().stream().anyMatch(note -> note.startsWith("`%BEGIN")));
  }

  /** What the real tools demand, beyond what this project's readers do. */
  private static void assertReadable(SchemeAnalysis scheme, ExportTarget target) {
    TypedScheme typed = scheme.typed();
    if (target == ExportTarget.HORSAT) {
      assertThat(tokens(scheme, true)).allMatch(comment -> comment.startsWith("/*"));
      List<String> tokens = tokens(scheme, false);
      assertThat(tokens.get(0)).isEqualTo("%BEGING");
      assertThat(tokens.subList(1, tokens.indexOf("%ENDG")))
          .allMatch(PLAIN_TOKEN.asMatchPredicate());
    } else if (target != ExportTarget.HRS) {
      Set<String> declared =
          typed.scheme().declarations().stream().map(Declaration::name).collect(Collectors.toSet());
      assertThat(target == ExportTarget.INFSAT || typed.start().name().equals("S")).isTrue();
      assertThat(declared).containsAll(typed.terminals().keySet());
      for (Rule rule : typed.rules()) {
        assertThat(rule.parameters().stream().map(Variable::name).noneMatch(declared::contains))
            .as(scheme::text)
            .isTrue();
        if (target == ExportTarget.HOG) {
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
