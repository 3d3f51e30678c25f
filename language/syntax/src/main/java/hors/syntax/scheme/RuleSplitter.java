package hors.syntax.scheme;

import hors.syntax.parser.Token;
import hors.syntax.text.LineIndex;
import java.util.ArrayList;
import java.util.List;

/** Finds where a new rule or declaration begins in a run that lacks a full stop. */
public final class RuleSplitter {
  private RuleSplitter() {}

  /** The indices of the tokens, after the first, that can only be the start of an item. */
  public static List<Integer> in(List<Token> run, String text) {
    List<Integer> heads = new ArrayList<>();
    boolean pastHead = false;
    boolean inBinders = false;
    for (int i = 0; i < run.size(); i++) {
      Token token = run.get(i);
      boolean free = i > 0 && !inBinders;
      if (free && isHead(run, i) && (pastHead || startsLine(run, i, text))) {
        heads.add(i);
        pastHead = false;
      }
      pastHead |= token.isArrow() || token.is(":");
      inBinders = token.is("_fun") || token.is("fun") || (inBinders && token.isName());
    }
    return heads;
  }

  /** The same for lines that have one arrow each, after {@code headLength} tokens. */
  public static List<Integer> byArrows(List<Token> run, int headLength) {
    List<Integer> starts = new ArrayList<>();
    int previous = -1;
    for (int i = 0; i < run.size(); i++) {
      if (run.get(i).isArrow()) {
        if (previous >= 0 && i - headLength > previous) {
          starts.add(i - headLength);
        }
        previous = i;
      }
    }
    return starts;
  }

  private static boolean isHead(List<Token> run, int index) {
    boolean capital = run.get(index).kind() == Token.Kind.UPPER;
    int next = index + 1;
    if (next < run.size() && run.get(next).is(":")) {
      // In parentheses it is a parameter with a type, as other languages have them.
      return (capital || run.get(index).isName())
          && !run.get(index - 1).is("(")
          && !run.get(index - 1).is(",");
    }
    while (capital && next < run.size() && run.get(next).isName()) {
      next++;
    }
    return capital && next < run.size() && run.get(next).isArrow();
  }

  public static boolean startsLine(List<Token> run, int index, String text) {
    return text.substring(run.get(index - 1).end(), run.get(index).start())
        .chars()
        .anyMatch(LineIndex::isLineEnd);
  }
}
