package hors.analysis.result;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.text.Span;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The comment {@code hors-require: …}, by which a file overrides the <em>require</em> setting. */
public final class RequireComment {
  public static final String KEY = "hors-require";

  /** At the start of a comment or of one of its lines, so that prose can mention it. */
  private static final Pattern DIRECTIVE =
      Pattern.compile("(?m)^[/(*\\h]*+" + KEY + "\\h*:\\h*([\\w-]*)");

  private RequireComment() {}

  /** The place of the directive that counts, from its key to the end of its value. */
  public static Optional<Span> find(SyntaxTree<?> syntax) {
    int first = syntax.text().indexOf(KEY);
    if (first < 0) {
      return Optional.empty();
    }
    for (Token token : syntax.tokens(new Span(first, syntax.text().lastIndexOf(KEY)))) {
      Matcher matcher = DIRECTIVE.matcher(token.text());
      if (token.kind() == Token.Kind.COMMENT && matcher.find()) {
        int start = token.start() + token.text().indexOf(KEY, matcher.start());
        return Optional.of(new Span(start, token.start() + matcher.end()));
      }
    }
    return Optional.empty();
  }

  public static Optional<RequireLevel> read(SyntaxTree<?> syntax, Consumer<Diagnostic> errors) {
    Optional<Span> place = find(syntax);
    Optional<RequireLevel> require =
        place.flatMap(
            span ->
                RequireLevel.withId(DIRECTIVE.matcher(span.in(syntax.text())).replaceFirst("$1")));
    if (place.isPresent() && require.isEmpty()) {
      String message = "`hors-require` takes `typed`, `incrementally-bound` or `safe`";
      errors.accept(Diagnostic.error(Code.SYNTAX, place.get(), message));
    }
    return require;
  }
}
