package hors.syntax.format;

import hors.syntax.text.Edit;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How the white space between two tokens is to look. Its comments and line ends stay as they are,
 * but for blank lines after the first.
 *
 * @param space what separates the tokens on one line
 * @param indent the steps by which the second token is indented if it starts a line
 * @param commentIndent the same for the comments
 * @param lineEnd what to break the line with, if the user has not; "" to leave it unbroken
 */
record WhitespaceRule(String space, int indent, int commentIndent, String lineEnd) {
  private static final String STEP = "  ";
  private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

  /** A gap within an item, which the user may break or not. */
  static WhitespaceRule soft(String space, int indent) {
    return new WhitespaceRule(space, indent, indent, "");
  }

  /** A gap before a token that starts a line. */
  static WhitespaceRule hard(int indent, int commentIndent, String lineEnd) {
    return new WhitespaceRule(" ", indent, commentIndent, lineEnd);
  }

  /** The edits for a gap between two tokens, which holds these comments. */
  void format(String text, Span gap, List<Span> comments, Consumer<Edit> edits) {
    List<Span> blanks = blanks(gap, comments);
    boolean broken = blanks.stream().anyMatch(blank -> !lineEnds(text, blank).isEmpty());
    for (int i = 0; i < blanks.size(); i++) {
      boolean last = i == blanks.size() - 1;
      String ends = last && !broken ? lineEnd : lineEnds(text, blanks.get(i));
      // A comment sits apart from its neighbours, except just inside brackets or before a stop.
      boolean outer = last || (i == 0 && text.startsWith("(", gap.start() - 1));
      boolean tight = outer && (i == 0 || "),.;".indexOf(text.charAt(gap.end())) >= 0);
      String wanted =
          ends.isEmpty()
              ? (tight ? space : " ")
              : ends + STEP.repeat(last ? indent : commentIndent);
      replace(text, blanks.get(i), wanted, edits);
    }
  }

  /** The edits for what comes before a file's first token, or after its last. */
  static void formatEdge(
      String text, Span gap, List<Span> comments, String lineEnd, Consumer<Edit> edits) {
    List<Span> blanks = blanks(gap, comments);
    for (Span blank : blanks) {
      String ends = lineEnds(text, blank);
      String wanted = ends.isEmpty() ? " " : ends;
      if (blank.end() == text.length()) {
        Matcher first = LINE_END.matcher(ends);
        wanted = first.find() ? first.group() : lineEnd;
      } else if (blank.start() == 0) {
        wanted = text.startsWith("\uFEFF") ? "\uFEFF" : "";
      }
      replace(text, blank, wanted, edits);
    }
  }

  private static List<Span> blanks(Span gap, List<Span> comments) {
    List<Span> blanks = new ArrayList<>(comments.size() + 1);
    int start = gap.start();
    for (Span comment : comments) {
      blanks.add(new Span(start, comment.start()));
      start = comment.end();
    }
    blanks.add(new Span(start, gap.end()));
    return blanks;
  }

  private static String lineEnds(String text, Span blank) {
    Matcher matcher = LINE_END.matcher(text).region(blank.start(), blank.end());
    String first = matcher.find() ? matcher.group() : "";
    return !first.isEmpty() && matcher.find() ? first + matcher.group() : first;
  }

  /** The smallest edit that does not end inside a CRLF, where an editor has no position. */
  private static void replace(String text, Span blank, String wanted, Consumer<Edit> edits) {
    String old = blank.in(text);
    if (old.equals(wanted)) {
      return;
    }
    int shorter = Math.min(old.length(), wanted.length());
    int prefix = 0;
    while (prefix < shorter && old.charAt(prefix) == wanted.charAt(prefix)) {
      prefix++;
    }
    int suffix = 0;
    while (prefix + suffix < shorter
        && old.charAt(old.length() - suffix - 1) == wanted.charAt(wanted.length() - suffix - 1)) {
      suffix++;
    }
    if (old.startsWith("\r\n", old.length() - suffix - 1)) {
      suffix--;
    }
    Span changed = new Span(blank.start() + prefix, blank.end() - suffix);
    edits.accept(new Edit(changed, wanted.substring(prefix, wanted.length() - suffix)));
  }
}
