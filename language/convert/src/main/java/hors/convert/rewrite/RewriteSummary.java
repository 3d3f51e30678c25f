package hors.convert.rewrite;

import hors.analysis.Analyzer;
import hors.analysis.result.RequireLevel;
import hors.analysis.result.SchemeAnalysis;
import hors.convert.result.ConversionResult;
import hors.syntax.parser.Token;
import hors.theory.scheme.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Says in one sentence what a rewrite did to a scheme. */
public final class RewriteSummary {
  private RewriteSummary() {}

  /** Such as "2 of 5 rules changed and 1 was added, and the order stayed 2". */
  public static String of(SchemeAnalysis input, ConversionResult.Done rewrite) {
    Map<String, List<String>> before = rulesOf(input);
    Map<String, List<String>> after =
        rulesOf(
            (SchemeAnalysis)
                Analyzer.analyze(rewrite.text(), rewrite.format(), RequireLevel.TYPED, input));
    long changed =
        before.entrySet().stream()
            .filter(rule -> !rule.getValue().equals(after.get(rule.getKey())))
            .count();
    long added = after.keySet().stream().filter(name -> !before.containsKey(name)).count();
    int order = input.typed().order();
    return changed
        + " of "
        + before.size()
        + (before.size() == 1 ? " rule" : " rules")
        + " changed"
        + (added == 0 ? "" : " and " + added + (added == 1 ? " was" : " were") + " added")
        + ", and "
        + orderChange(order, rewrite.order());
  }

  /** Such as "the order rose from 2 to 3". */
  public static String orderChange(int before, int after) {
    return before == after
        ? "the order stayed " + before
        : "the order %s from %s to %s".formatted(after > before ? "rose" : "fell", before, after);
  }

  private static Map<String, List<String>> rulesOf(SchemeAnalysis scheme) {
    Map<String, List<String>> rules = new HashMap<>();
    for (Rule rule : scheme.typed().rules()) {
      int item = scheme.syntax().itemOf(rule.origin());
      rules.put(rule.name(), scheme.syntax().tokensIn(item).stream().map(Token::text).toList());
    }
    return rules;
  }
}
