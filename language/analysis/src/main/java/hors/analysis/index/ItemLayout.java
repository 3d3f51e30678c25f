package hors.analysis.index;

import hors.analysis.result.AllowComment;
import hors.analysis.result.RequireComment;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.parser.Tokenizer;
import hors.syntax.text.Edit;
import hors.syntax.text.LineIndex;
import hors.syntax.text.Span;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds the comments that belong to an item, and inserts and removes items in the style of their
 * neighbours.
 */
public final class ItemLayout {
  private static final int COMMENT_LENGTH = 2000;
  private static final Pattern COMMENT_MARKS =
      Pattern.compile("\\A(//+|[/(]\\*+)|(?<!\\*)\\*++[/)]\\z|(?m)^\\h*+\\*(?=\\h|$)");

  private final SyntaxTree<?> syntax;
  private final LineIndex lines;
  private final String text;
  private final Tokenizer tokenizer;

  public ItemLayout(SymbolIndex file) {
    syntax = file.syntax();
    lines = file.analysis().lines();
    text = file.text();
    tokenizer = file.tokenizer();
  }

  /** The comments right above an item, or else those after it on its line, without marks; or "". */
  public String commentOn(int item) {
    List<Token> comments = above(item);
    String words =
        (comments.isEmpty() ? after(item) : comments)
            .stream()
                .map(comment -> COMMENT_MARKS.matcher(comment.text()).replaceAll("").strip())
                .filter(each -> !each.startsWith(RequireComment.KEY))
                .filter(each -> !each.startsWith(AllowComment.KEY))
                .flatMap(String::lines)
                .map(String::strip)
                .collect(Collectors.joining("\n"));
    return shorten(words, COMMENT_LENGTH);
  }

  /** Puts a comment on a line of its own at the top of the file. */
  public Edit commentAtTop(String words) {
    String comment = tokenizer.commentStart() + " " + words + " " + tokenizer.commentEnd();
    return Edit.insert(text.startsWith("\uFEFF") ? 1 : 0, comment.strip() + lines.lineEnd());
  }

  private List<Token> after(int item) {
    int end = syntax.itemSpan(item).end();
    int next = item + 1 < syntax.items().size() ? syntax.itemSpan(item + 1).start() : text.length();
    return syntax.comments(new Span(end, next)).stream()
        .takeWhile(comment -> lines.line(comment.start()) == lines.line(end))
        .toList();
  }

  private List<Token> above(int item) {
    int previousEnd = item == 0 ? 0 : syntax.itemSpan(item - 1).end();
    int start = syntax.itemSpan(item).start();
    List<Token> comments = syntax.comments(new Span(/* start= */ previousEnd, /* end= */ start));
    int first = comments.size();
    for (; first > 0; first--) {
      Token comment = comments.get(first - 1);
      boolean trailing = item > 0 && lines.line(comment.start()) == lines.line(previousEnd);
      if (trailing || lines.line(start) - lines.line(comment.end()) > 1) {
        break;
      }
      start = comment.start();
    }
    return comments.subList(first, comments.size());
  }

  public Edit insertBefore(int item, String line) {
    int start = syntax.itemSpan(item).start();
    return Edit.insert(start, line + lines.lineEnd() + indentAt(start));
  }

  /** Adds a line after an item and the comments that follow it on its last line. */
  public Edit insertAfter(int item, String line) {
    Span span = syntax.itemSpan(item);
    int end = after(item).stream().mapToInt(Token::end).max().orElse(span.end());
    return Edit.insert(end, lines.lineEnd() + indentAt(span.start()) + line);
  }

  /** Removes an item, and its lines if it has them to itself. */
  public Edit remove(int item) {
    Span span = syntax.itemSpan(item);
    int first = lines.lineSpan(lines.line(span.start())).start();
    int last = lines.line(span.end());
    int end = span.end();
    while (end < text.length() && isBlank(text.charAt(end))) {
      end++;
    }
    boolean alone =
        end == lines.lineSpan(last).end() && first + indentAt(first).length() == span.start();
    return new Edit(
        alone ? new Span(first, lines.offset(last + 1, 0)) : new Span(span.start(), end), "");
  }

  /** At most so long, with an ellipsis if it was longer. */
  public static String shorten(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    return text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length)
        + "…";
  }

  private String indentAt(int offset) {
    int start = lines.lineSpan(lines.line(offset)).start();
    int end = start;
    while (end < text.length() && isBlank(text.charAt(end))) {
      end++;
    }
    return text.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return c == '\t' || Character.isSpaceChar(c);
  }
}
