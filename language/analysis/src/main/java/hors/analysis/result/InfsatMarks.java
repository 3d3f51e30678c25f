package hors.analysis.result;

import hors.syntax.parser.SyntaxTree;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Span;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The marks {@code *} and {@code $} that an InfSat file gives its terminals. Other files give none.
 */
public final class InfsatMarks {
  /** {@code a} is counted, and a path takes all children of {@code t}. */
  private static final Map<String, String> BUILT_IN = Map.of("a", " $", "t", " *");

  private final Map<String, String> marks = new HashMap<>();

  public InfsatMarks(SchemeAnalysis input) {
    if (input.format() != FileFormat.INFSAT) {
      return;
    }
    marks.putAll(BUILT_IN);
    SyntaxTree<SchemeItem> syntax = input.syntax();
    for (int i = 0; i < syntax.items().size(); i++) {
      if (syntax.items().get(i).content() instanceof SchemeItem.OfProperty line) {
        Span span = syntax.itemSpan(i);
        String written =
            syntax.tokens(span).stream()
                .filter(token -> span.contains(token.span()) && (token.is("*") || token.is("$")))
                .map(token -> " " + token.text())
                .collect(Collectors.joining());
        marks.put(line.terminal().name(), written);
      }
    }
  }

  /** As they are written after the arity, each with a space before it. */
  public String of(String terminal) {
    return marks.getOrDefault(terminal, "");
  }

  public boolean isCounted(String terminal) {
    return of(terminal).contains("$");
  }

  public boolean keepsAllChildren(String terminal) {
    return of(terminal).contains("*");
  }

  /** Whether InfSat's own terminal of this name has the marks that the input gives it. */
  public boolean areBuiltIn(String terminal) {
    return of(terminal).equals(BUILT_IN.getOrDefault(terminal, ""));
  }
}
