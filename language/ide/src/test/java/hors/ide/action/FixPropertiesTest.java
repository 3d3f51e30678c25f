package hors.ide.action;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.Analyzer;
import hors.analysis.diagnostics.QuickFix;
import hors.analysis.index.SymbolIndex;
import hors.analysis.result.AllowedCodes;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.testing.OfferedFixes;
import hors.analysis.testing.TestSchemes;
import hors.convert.Conversions;
import hors.convert.export.ExportTarget;
import hors.convert.result.ConversionResult;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.Edit;
import hors.syntax.text.Span;
import hors.theory.testing.TreeAssertions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Applies every edit that is offered anywhere in damaged files. */
class FixPropertiesTest {
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\d_']*+");
  private static final Pattern CALL =
      Pattern.compile("(\\([A-Z]\\w*) (\\w+|\\([^()]*\\)) (\\w+|\\([^()]*\\))");
  private static final List<String> INTRUDERS =
      List.of(
          ".", "(", ")", ";", "λx.", "\\x ->", "‘", "’", "\u200B", "\u200E", "→", "\\,", "x", "F",
          "0", "/*", "(*", "\"");

  @ParameterizedTest
  @ValueSource(strings = {"hrs", "safe", "infsat", "hog", "cpda"})
  void noFixAddsAnErrorLowersTheVerdictOrChangesTheTreeUnsaid(String form) {
    Set<String> kinds = new TreeSet<>();
    for (int seed = 0; seed < Integer.getInteger("hors.seeds", 100); seed++) {
      Random random = new Random(seed);
      String text = sample(form, seed);
      for (int slips = 1 + seed % 2; slips > 0; slips--) {
        text = damage(text, random);
      }
      Analysis before = OfferedFixes.analyze(text);
      SymbolIndex file = OfferedFixes.index(before);
      List<QuickFix> fixes =
          new ArrayList<>(
              new ActionsAtPlace(file, new Span(0, text.length()), Set.of(), AllowedCodes.NONE)
                  .edits());
      int cursor = random.nextInt(text.length());
      fixes.addAll(
          new ActionsAtPlace(file, new Span(cursor, cursor), Set.of(), AllowedCodes.NONE).edits());
      for (QuickFix fix : fixes) {
        assertHarmless(before, fix);
        kinds.add(fix.title().split(" ", 2)[0]);
      }
    }
    assertThat(kinds).contains("Add", "Change", "Create", "Respell");
    assertThat(form.equals("cpda") || kinds.containsAll(Set.of("Merge", "Remove", "Swap")))
        .as("%s", kinds)
        .isTrue();
  }

  private static void assertHarmless(Analysis before, QuickFix fix) {
    Analysis after =
        Analyzer.analyze(
            Edit.applyAll(before.text(), fix.edits()), before.format(), RequireLevel.DEFAULT);
    String about =
        fix.title() + " on\n" + before.text() + "\ngives\n" + after.text() + after.errors();

    assertThat(after.text()).as(() -> about).isNotEqualTo(before.text());
    assertThat(after.errors().size()).as(() -> about).isLessThanOrEqualTo(before.errors().size());
    assertThat(after.verdict()).as(() -> about).isLessThanOrEqualTo(before.verdict());
    // Only reading more of the text may bring to light an error of another kind.
    if (fix.mends() == null || fix.mends().code() != Code.SYNTAX) {
      assertThat(codes(after)).as(() -> about).isSubsetOf(codes(before));
    }
    if (before.isValid() && !fix.title().endsWith(QuickFix.CHANGES_TREE)) {
      TreeAssertions.assertSame(
          before.tree().orElseThrow(), after.tree().orElseThrow(), 40, 200, about);
    }
  }

  private static List<Code> codes(Analysis analysis) {
    return analysis.errors().stream().map(Diagnostic::code).toList();
  }

  private static String sample(String form, int seed) {
    Analysis scheme = TestSchemes.valid(TestSchemes.random(seed, 2, false));
    ConversionResult result =
        switch (form) {
          case "safe" -> Conversions.SAFE.apply(scheme);
          case "infsat" -> Conversions.export(ExportTarget.INFSAT).apply(scheme);
          case "hog" -> Conversions.export(ExportTarget.HOG).apply(scheme);
          case "cpda" ->
              Conversions.CPDA.apply(TestSchemes.valid("S -> F a. F f -> br (f c) (F f)."));
          default -> Conversions.export(ExportTarget.HRS).apply(scheme);
        };
    return result instanceof ConversionResult.Done done
        ? done.text().replaceAll("(?m)^//.*\n", "")
        : scheme.text();
  }

  private static String damage(String text, Random random) {
    List<MatchResult> words = WORD.matcher(text).results().toList();
    int index = random.nextInt(words.size() - 1);
    MatchResult word = words.get(index);
    MatchResult next = words.get(index + 1);
    String before = text.substring(0, word.start());
    String after = text.substring(word.end());
    List<String> lines = new ArrayList<>(text.lines().toList());
    int line = random.nextInt(lines.size());
    return switch (random.nextInt(10)) {
      case 0 -> before + after;
      case 1 -> before + word.group() + "x" + after;
      case 2 -> before + word.group() + "\uFE0F" + after;
      case 3 -> before + words.get(random.nextInt(words.size())).group() + after;
      case 4 ->
          before
              + next.group()
              + text.substring(word.end(), next.start())
              + word.group()
              + text.substring(next.end());
      case 5 -> before + word.group() + INTRUDERS.get(random.nextInt(INTRUDERS.size())) + after;
      case 6 -> before + word.group() + after.replaceFirst("[.;]\n", "\n");
      case 8 -> CALL.matcher(text).replaceAll(call -> random.nextInt(3) == 0 ? "$1 $3 $2" : "$0");
      case 7 -> {
        lines.add(line, lines.get(line));
        yield String.join("\n", lines);
      }
      default -> {
        lines.set(line, "");
        yield String.join("\n", lines) + "\n";
      }
    };
  }
}
