package hors.grammar.scheme;

import hors.grammar.diagnostic.Code;
import hors.grammar.diagnostic.Diagnostic;
import hors.grammar.diagnostic.Require;
import hors.grammar.syntax.SyntaxTree;
import hors.grammar.syntax.Token;
import hors.grammar.text.Span;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The comment {@code hors-require: …}, by which a file overrides the <em>require</em> setting. */
final class RequireComment {
  private static final String KEY = "hors-require";

  /** At the start of a comment or of one of its lines, so that prose can mention it. */
  private static final Pattern DIRECTIVE =
      Pattern.compile("(?m)^[/(*\\h]*+" + KEY + "\\h*:\\h*([\\w-]*)");

  private RequireComment() {}

  static Optional<Require> read(SyntaxTree<?> syntax, Consumer<Diagnostic> errors) {
    int first = syntax.text().indexOf(KEY);
    if (first < 0) {
      return Optional.empty();
    }
    for (Token token : syntax.tokens(new Span(first, syntax.text().lastIndexOf(KEY)))) {
      Matcher matcher = DIRECTIVE.matcher(token.text());
      if (token.kind() == Token.Kind.COMMENT && matcher.find()) {
        Optional<Require> require = Require.withId(matcher.group(1));
        if (require.isEmpty()) {
          int start = token.start() + token.text().indexOf(KEY, matcher.start());
          errors.accept(
              Diagnostic.error(
                  Code.SYNTAX,
                  new Span(start, token.start() + matcher.end()),
                  "`hors-require` takes `typed`, `incrementally-bound` or `safe`"));
        }
        return require;
      }
    }
    return Optional.empty();
  }
}
