package hors.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.testing.TestSchemes;
import hors.syntax.text.FileFormat;
import hors.theory.scheme.Rule;
import hors.theory.scheme.TypedScheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** An analysis that builds on an earlier one equals a fresh one, in every type and diagnostic. */
class IncrementalAnalysisTest {
  private static final Pattern WORD = Pattern.compile("\\w+");

  @Test
  void afterRandomEditsWithinRules() {
    int shortCuts = 0;
    int withErrors = 0;
    for (int seed = 0; seed < Integer.getInteger("hors.seeds", 120); seed++) {
      Random random = new Random(seed);
      String text =
          (seed % 7 == 0 ? "// hors-allow: not-homogeneous\n" : "")
              + TestSchemes.random(seed, 1 + seed % 3, seed % 5 == 0);
      SchemeAnalysis analysis = analyze(text, null);
      for (int place = 0; place < 3; place++) {
        List<MatchResult> words = WORD.matcher(text).results().toList();
        MatchResult word = words.get(random.nextInt(words.size()));
        String edited = text;
        for (int stroke = 0; stroke < 6; stroke++) {
          String other = words.get(random.nextInt(words.size())).group();
          List<String> choices =
              List.of(
                  word.group(),
                  other,
                  "",
                  "Z",
                  "new",
                  "(",
                  "3",
                  "(" + other + " new)",
                  word.group() + " " + other,
                  "( " + word.group() + ")",
                  "(Z Z)");
          edited =
              text.substring(0, word.start())
                  + choices.get(random.nextInt(choices.size()))
                  + text.substring(word.end());
          analysis = analyze(edited, analysis);
          assertThat(facts(analysis)).as(edited).isEqualTo(facts(analyze(edited, null)));
          if (analysis.typed().rules().stream().anyMatch(analysis.inference()::isUnchanged)) {
            shortCuts++;
            withErrors += analysis.isValid() ? 0 : 1;
          }
        }
        text = random.nextInt(3) == 0 ? edited : text;
      }
    }
    assertThat(shortCuts).as("the edits that kept earlier types").isGreaterThan(200);
    assertThat(withErrors).as("those of them with an error").isGreaterThan(100);
  }

  @Test
  void anEditChangesTheTypesThatOnlyItsRuleDecided() {
    String text = "S -> F c.\nF x -> a x.\nG y -> a y.\nH -> T e b.\nT x f -> K f.\nK g -> a S.\n";
    SchemeAnalysis analysis = analyze(text, null);
    for (String call : List.of("T e e", "T e (br e)", "T e K", "T e (", "T e e", "T e G")) {
      String edited = text.replace("T e b", call);
      analysis = analyze(edited, analysis);
      assertThat(facts(analysis)).as(edited).isEqualTo(facts(analyze(edited, null)));
    }
    assertThat(analysis.typed().typeOf(analysis.typed().rule("K"))).hasToString("(o -> o) -> o");
    assertThat(analysis.inference().isUnchanged(analysis.typed().rule("F"))).isTrue();
    assertThat(analysis.inference().isUnchanged(analysis.typed().rule("K"))).isFalse();
  }

  private static SchemeAnalysis analyze(String text, Analysis previous) {
    return (SchemeAnalysis) Analyzer.analyze(text, FileFormat.HRS, RequireLevel.SAFE, previous);
  }

  private static List<Object> facts(SchemeAnalysis analysis) {
    TypedScheme typed = analysis.typed();
    List<Object> facts = new ArrayList<>(analysis.diagnostics());
    facts.add(analysis.verdict());
    facts.add(typed.terminals());
    for (int i = 0; i < typed.rules().size(); i++) {
      Rule rule = typed.rules().get(i);
      facts.add(List.of(rule.name(), typed.typing().ofRule(i), typed.typing().isReliable(i)));
      facts.add(Arrays.toString(typed.calls().callees(i)));
      rule.parameters().forEach(parameter -> facts.add(typed.typeOf(parameter)));
      rule.body().forEachSubterm(term -> facts.add(typed.typeOf(term)));
    }
    return facts;
  }
}
