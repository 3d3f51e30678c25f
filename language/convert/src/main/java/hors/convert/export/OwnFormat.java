package hors.convert.export;

import hors.analysis.result.SchemeAnalysis;
import hors.syntax.infsat.InfsatDialect;
import hors.syntax.parser.Item;
import hors.syntax.parser.Token;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Span;
import hors.theory.scheme.Declaration;
import hors.theory.scheme.Rule;
import hors.theory.scheme.TypedScheme;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells whether a file in a tool's own format is one that the tool reads with its meaning. The
 * readers here take more than the tools do.
 */
final class OwnFormat {
  private OwnFormat() {}

  static boolean suits(ExportTarget target, SchemeAnalysis input) {
    if (target == ExportTarget.HORSAT || target.format() != input.format()) {
      return false;
    }
    return target == ExportTarget.HRS
        || ((target == ExportTarget.INFSAT ? listsItsTerminals(input) : declaresEverything(input))
            && hasOnlyPlainSigns(input)
            && keepsItsNames(target, input));
  }

  /** Each once, but none of InfSat's own, and not in an empty section. */
  private static boolean listsItsTerminals(SchemeAnalysis input) {
    Set<String> known = new HashSet<>(InfsatDialect.BUILT_IN.keySet());
    for (Item<SchemeItem> item : input.syntax().items()) {
      if (item.content() instanceof SchemeItem.OfProperty line
          && !known.add(line.terminal().name())) {
        return false;
      }
    }
    boolean hasLines = known.size() > InfsatDialect.BUILT_IN.size();
    return known.containsAll(input.typed().terminals().keySet())
        && hasLines == marks(input).stream().anyMatch(mark -> mark.startsWith("Terminals"));
  }

  private static boolean declaresEverything(SchemeAnalysis input) {
    TypedScheme typed = input.typed();
    Set<String> declared =
        typed.scheme().declarations().stream().map(Declaration::name).collect(Collectors.toSet());
    long settings =
        input.syntax().items().stream()
            .filter(item -> item.content() instanceof SchemeItem.Setting)
            .count();
    return settings == 2
        && declared.containsAll(typed.terminals().keySet())
        && typed.rules().stream().map(Rule::name).allMatch(declared::contains);
  }

  /** No sign in another spelling than the format's own, and no odd spaces. */
  private static boolean hasOnlyPlainSigns(SchemeAnalysis input) {
    String text = input.text();
    int passed = 0;
    for (Token token : input.syntax().tokens(new Span(0, text.length()))) {
      boolean otherArrow =
          input.format() == FileFormat.INFSAT && token.isArrow() && !token.is("->");
      boolean otherSign =
          token.kind() == Token.Kind.KEYWORD && !token.span().in(text).equals(token.text());
      if (otherArrow || otherSign || !text.substring(passed, token.start()).matches("[ \t\r\n]*")) {
        return false;
      }
      passed = token.end();
    }
    return true;
  }

  private static boolean keepsItsNames(ExportTarget target, SchemeAnalysis input) {
    ExportRenaming renaming = new ExportRenaming(target, input.typed().scheme(), input);
    input.typed().rules().forEach(renaming::rule);
    return renaming.notes().isEmpty();
  }

  private static List<String> marks(SchemeAnalysis input) {
    return input.syntax().items().stream()
        .flatMap(
            item ->
                item.content() instanceof SchemeItem.Mark mark
                    ? Stream.of(mark.keyword())
                    : Stream.empty())
        .toList();
  }
}
