package hors.analysis;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.pda.AutomatonItem;
import hors.syntax.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads and checks an automaton's two marks, its order and its start, each of which stands once.
 */
final class HeaderChecker {
  private static final String PDA = "%BEGINPDA";
  private static final String CPDA = "%BEGINCPDA";

  /** A file whose first mark is missing or misspelt counts as a CPDA, which may do the most. */
  boolean collapsible = true;

  AutomatonItem.@Nullable Order order;
  AutomatonItem.@Nullable Start start;

  private final SyntaxTree<AutomatonItem> syntax;
  private final List<Diagnostic> diagnostics;
  private final Map<String, Span> settings = new HashMap<>();

  /** Whether a broken line or an open comment may hold a setting that seems to be missing. */
  private boolean unsure;

  HeaderChecker(SyntaxTree<AutomatonItem> syntax, List<Diagnostic> diagnostics) {
    this.syntax = syntax;
    this.diagnostics = diagnostics;
    unsure = syntax.endsInComment();
    if (syntax.items().isEmpty()) {
      error(new Span(0, 0), "an automaton starts with `" + PDA + "` or `" + CPDA + "`");
      return;
    }
    checkMarks();
    for (int i = 0; i < syntax.items().size(); i++) {
      AutomatonItem line = lineAt(i);
      if (line instanceof AutomatonItem.Order given && isFirst("order", i)) {
        order = given;
      } else if (line instanceof AutomatonItem.Start given && isFirst("start", i)) {
        start = given;
      } else if (line instanceof AutomatonItem.Broken broken && !broken.hasArrow()) {
        unsure = true;
      }
    }
    require("order", "`order 2.`");
    require("start", "`start q z.`, which names the first state and the bottom symbol");
  }

  private void checkMarks() {
    String begin = lineAt(0) instanceof AutomatonItem.Mark mark ? mark.keyword() : "";
    if (!begin.equals(PDA) && !begin.equals(CPDA)) {
      if (syntax.error(0).isEmpty()) {
        error(syntax.itemSpan(0), "an automaton starts with `" + PDA + "` or `" + CPDA + "`");
      }
      unsure = true;
      return;
    }
    collapsible = begin.equals(CPDA);
    String end = begin.replace("%BEGIN", "%END");
    for (int i = 1; i < syntax.items().size(); i++) {
      if (lineAt(i) instanceof AutomatonItem.Mark
          || lineAt(i) instanceof AutomatonItem.OfProperty) {
        if (!lineAt(i).equals(new AutomatonItem.Mark(end))) {
          String found = Diagnostic.quote(syntax.text(), syntax.itemSpan(i));
          String message = "expected `%s` to close `%s`, but found %s";
          error(syntax.itemSpan(i), message.formatted(end, begin, found));
        } else if (i + 1 < syntax.items().size()
            && syntax.error(i + 1).isEmpty()
            && !(lineAt(i + 1) instanceof AutomatonItem.OfProperty)) {
          error(
              syntax.itemSpan(i + 1),
              "this stands after `" + end + "`, where only a property such as `%BEGINSPEC` can");
        }
        return;
      }
    }
    if (!unsure) {
      error(syntax.itemSpan(0), "`" + begin + "` is never closed by `" + end + "`");
    }
  }

  private boolean isFirst(String setting, int index) {
    Span first = settings.putIfAbsent(setting, syntax.itemSpan(index));
    if (first != null) {
      diagnostics.add(
          Diagnostic.error(Code.SYNTAX, syntax.itemSpan(index), "`" + setting + "` is given twice")
              .relatedTo(first, "it is first given here"));
    }
    return first == null;
  }

  private void require(String setting, String example) {
    if (!unsure && !settings.containsKey(setting)) {
      error(
          syntax.itemSpan(0), "this automaton has no " + setting + "; add a line like " + example);
    }
  }

  private AutomatonItem lineAt(int index) {
    return syntax.items().get(index).content();
  }

  private void error(Span span, String message) {
    diagnostics.add(Diagnostic.error(Code.SYNTAX, span, message));
  }
}
