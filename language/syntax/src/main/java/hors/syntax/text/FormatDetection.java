package hors.syntax.text;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells a file's format from its text without a parser, since loading all four would take longer
 * than a check.
 */
final class FormatDetection {
  private static final Pattern SPACE_OR_LINE_COMMENT =
      Pattern.compile("[\\h\\v\\uFEFF\\u200B]++|//[^\\r\\n]*+");

  private static final Map<FileFormat, Pattern> OPENINGS =
      Map.of(
          FileFormat.HRS, Pattern.compile("%(BEGING|GRAMMAR|HORS)"),
          FileFormat.PDA, Pattern.compile("%BEGINC?PDA"),
          FileFormat.INFSAT, Pattern.compile("Grammar\\."),
          FileFormat.HOG,
              Pattern.compile("(name|validator|terminals|nonterminals|rules)[\\h\\v]*+\\{"));

  private static final Pattern GRAMMAR_LINE = Pattern.compile("(?m)^\\h*+Grammar\\.(\\s|\\(\\*|$)");
  private static final Pattern END_LINE = Pattern.compile("(?m)^\\h*+End\\.");

  private FormatDetection() {}

  static Optional<FileFormat> formatOf(String text) {
    int first = firstToken(text);
    for (Map.Entry<FileFormat, Pattern> opening : OPENINGS.entrySet()) {
      if (opening.getValue().matcher(text).region(first, text.length()).lookingAt()) {
        return Optional.of(opening.getKey());
      }
    }
    // A typo before the first mark should not change the format. `Grammar.` alone could end a rule.
    Matcher line = GRAMMAR_LINE.matcher(text);
    return line.find() && END_LINE.matcher(text).find(line.end())
        ? Optional.of(FileFormat.INFSAT)
        : Optional.empty();
  }

  /** The offset after the white space and the comments of any format at the start. */
  private static int firstToken(String text) {
    Matcher layout = SPACE_OR_LINE_COMMENT.matcher(text);
    int offset = 0;
    while (true) {
      if (layout.region(offset, text.length()).lookingAt()) {
        offset = layout.end();
      } else if (text.startsWith("/*", offset)) {
        offset = endOfComment(text, offset, "/*", "*/");
      } else if (text.startsWith("(*", offset)) {
        offset = endOfComment(text, offset, "(*", "*)");
      } else {
        return offset;
      }
    }
  }

  private static int endOfComment(String text, int start, String open, String close) {
    int offset = start;
    int depth = 0;
    do {
      int change = text.startsWith(open, offset) ? 1 : text.startsWith(close, offset) ? -1 : 0;
      depth += change;
      offset += change == 0 ? 1 : 2;
    } while (depth > 0 && offset < text.length());
    return offset;
  }
}
