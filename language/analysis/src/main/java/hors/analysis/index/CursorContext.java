package hors.analysis.index;

import hors.syntax.parser.Identifiers;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.text.LineIndex;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Where the user is typing, in terms of tokens, since the text there seldom parses.
 *
 * @param item the last item that starts before the word, or -1
 * @param before the tokens of the unfinished item up to the word; none between items
 * @param word the part of a word that is typed so far, which may be empty
 * @param inComment whether the cursor is in a comment, in which case the word is all of it so far
 */
public record CursorContext(int item, List<Token> before, Span word, boolean inComment) {
  public static CursorContext at(SyntaxTree<?> syntax, int offset) {
    int item = syntax.itemAt(offset - 1);
    List<Token> before = new ArrayList<>();
    int start = offset;
    for (Token token :
        syntax.tokens(new Span(item < 0 ? 0 : syntax.itemSpan(item).start(), offset))) {
      if (token.start() >= offset) {
        break;
      }
      if (isComment(token, syntax)) {
        boolean open = token.kind() == Token.Kind.BAD || token.text().startsWith("//");
        if (offset < token.end() || (offset == token.end() && open)) {
          return new CursorContext(item, List.of(), new Span(token.start(), offset), true);
        }
      } else if (token.end() >= offset && isWord(token)) {
        start = token.start();
      } else {
        before.add(token);
      }
    }
    if (before.isEmpty() && item > 0) {
      // The word may go on with the item before, although it looks like the start of another.
      before.addAll(unfinished(syntax, --item, start));
    } else if (before.isEmpty()) {
      item = -1;
    }
    boolean finished = !before.isEmpty() && ends(syntax, before.get(before.size() - 1));
    return new CursorContext(item, finished ? List.of() : before, new Span(start, offset), false);
  }

  private static List<Token> unfinished(SyntaxTree<?> syntax, int item, int wordStart) {
    Span span = syntax.itemSpan(item);
    boolean sameLine =
        syntax.text().substring(span.end(), wordStart).chars().noneMatch(LineIndex::isLineEnd);
    return syntax.tokens(span).stream()
        .filter(token -> sameLine && span.contains(token.span()) && !isComment(token, syntax))
        .toList();
  }

  private static boolean ends(SyntaxTree<?> syntax, Token token) {
    return syntax.notation().endsRun(token) || syntax.notation().standsAlone(token);
  }

  private static boolean isComment(Token token, SyntaxTree<?> syntax) {
    return token.kind() == Token.Kind.COMMENT
        || token.text().startsWith(syntax.notation().parser().tokenizer().commentStart());
  }

  private static boolean isWord(Token token) {
    return token.text().startsWith("%") || Identifiers.isPart(token.text().codePointAt(0));
  }
}
