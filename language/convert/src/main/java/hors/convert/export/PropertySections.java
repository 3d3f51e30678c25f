package hors.convert.export;

import hors.analysis.result.SchemeAnalysis;
import hors.syntax.parser.Identifiers;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Span;
import java.util.List;
import java.util.stream.IntStream;

/** The property sections of an {@code .hrs} file, as HorSat2 can read them. */
final class PropertySections {
  private final SyntaxTree<SchemeItem> syntax;
  private final int start;

  PropertySections(SchemeAnalysis input) {
    syntax = input.syntax();
    start =
        IntStream.range(0, syntax.items().size())
            .filter(
                i ->
                    syntax.items().get(i).content() instanceof SchemeItem.Mark mark
                        && mark.keyword().matches("%BEGIN(A|R|ATA)"))
            .map(i -> syntax.itemSpan(i).start())
            .findFirst()
            .orElse(input.text().length());
  }

  /** Where the first of them begins, or the end of the file. */
  int start() {
    return start;
  }

  boolean isEmpty() {
    return start == syntax.text().length();
  }

  /** Their tokens and comments. */
  List<Token> tokens() {
    return syntax.tokens(new Span(start, syntax.text().length())).stream()
        .filter(token -> token.start() >= start)
        .toList();
  }

  /** The user's text, but for new names, arrows, line comments and spaces that are not ASCII. */
  String print(ExportRenaming renaming, CommentTransfer comments) {
    StringBuilder out = new StringBuilder();
    int passed = start;
    for (Token token : tokens()) {
      out.append(space(passed, token.start()));
      if (token.kind() == Token.Kind.COMMENT) {
        out.append(comments.translate(token.text()));
      } else if (token.isName() || token.kind() == Token.Kind.UPPER) {
        // Quotes may have been all that kept two names apart.
        out.append(Character.isLetterOrDigit(out.charAt(out.length() - 1)) ? " " : "");
        String name = Identifiers.unquote(token.text());
        out.append(isLabel(token) ? renaming.terminal(name) : renaming.state(name));
      } else {
        out.append(token.isArrow() ? "->" : token.text());
      }
      passed = token.end();
    }
    return out.append(space(passed, syntax.text().length())).toString();
  }

  private boolean isLabel(Token token) {
    return syntax.items().get(syntax.itemAt(token.start())).content()
            instanceof SchemeItem.OfProperty of
        && syntax.spanOf(of.terminal().origin()).start() == token.start();
  }

  private String space(int from, int to) {
    return syntax.text().substring(from, to).replaceAll("\r\n?", "\n").replaceAll("[^\t\n]", " ");
  }
}
