package hors.grammar.file;

import hors.grammar.analysis.Format;
import hors.grammar.text.LineIndex;
import java.util.regex.Pattern;

/** Tells the format of a text that has no file name to go by, from its first words. */
public final class Opening {
  private static final Pattern AUTOMATON = Pattern.compile("%BEGINC?PDA");

  private Opening() {}

  public static Format formatOf(String text) {
    int start = afterComments(text);
    return opens(AUTOMATON, text, start) ? Format.PDA : Format.HRS;
  }

  private static boolean opens(Pattern words, String text, int start) {
    return words.matcher(text).region(start, text.length()).lookingAt();
  }

  /** Skips white space and the comments of every format, none of which can start a rule. */
  private static int afterComments(String text) {
    int i = 0;
    while (i < text.length()) {
      char c = text.charAt(i);
      if (text.startsWith("/*", i)) {
        i = afterNested(text, i, "/*", "*/");
      } else if (text.startsWith("(*", i)) {
        i = afterNested(text, i, "(*", "*)");
      } else if (text.startsWith("//", i)) {
        while (i < text.length() && !LineIndex.isLineEnd(text.charAt(i))) {
          i++;
        }
      } else if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF') {
        i++;
      } else {
        break;
      }
    }
    return i;
  }

  private static int afterNested(String text, int start, String open, String close) {
    int i = start;
    int depth = 0;
    do {
      int change = text.startsWith(open, i) ? 1 : text.startsWith(close, i) ? -1 : 0;
      depth += change;
      i += change == 0 ? 1 : 2;
    } while (depth > 0 && i < text.length());
    return i;
  }
}
