package hors.analysis.result;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The comments {@code hors-allow: CODE, CODE}, by which a file drops some of its diagnostics. */
public final class AllowComment {
  public static final String KEY = "hors-allow";

  /** At the start of a comment or of one of its lines, so that prose can mention it. */
  private static final Pattern DIRECTIVE = Pattern.compile("(?m)^[/(*\\h]*+" + KEY + "\\h*+:");

  private static final Pattern NEXT_WORD =
      Pattern.compile("\\h*+(,[\\s*]*+)?+([\\p{L}\\p{N}][\\p{L}\\p{N}\\p{Pd}_]*+)");

  private AllowComment() {}

  /**
   * One directive.
   *
   * @param key from the key to the colon
   * @param ids the places of the codes that it lists
   */
  public record Directive(Span key, List<Span> ids) {}

  public static List<Directive> find(SyntaxTree<?> syntax) {
    int first = syntax.text().indexOf(KEY);
    if (first < 0) {
      return List.of();
    }
    List<Directive> found = new ArrayList<>();
    for (Token token : syntax.tokens(new Span(first, syntax.text().lastIndexOf(KEY)))) {
      Matcher key = DIRECTIVE.matcher(token.text());
      while (token.kind() == Token.Kind.COMMENT && key.find()) {
        int start = token.start() + token.text().indexOf(KEY, key.start());
        found.add(new Directive(new Span(start, token.start() + key.end()), ids(token, key.end())));
      }
    }
    return found;
  }

  /** Words after the list are the user's reason, unless they are codes that lack their comma. */
  private static List<Span> ids(Token comment, int start) {
    List<Span> ids = new ArrayList<>();
    Matcher word = NEXT_WORD.matcher(comment.text());
    for (int at = start; word.region(at, comment.text().length()).lookingAt(); at = word.end()) {
      if (!ids.isEmpty()
          && word.group(1) == null
          && !AllowedCodes.choices().contains(word.group(2))) {
        break;
      }
      ids.add(new Span(comment.start() + word.start(2), comment.start() + word.end(2)));
    }
    return ids;
  }

  /** A mistake is only an info, since such a comment once meant nothing. */
  static AllowedCodes read(SyntaxTree<?> syntax, Consumer<Diagnostic> remarks) {
    Set<Code> codes = EnumSet.noneOf(Code.class);
    for (Directive directive : find(syntax)) {
      if (directive.ids.isEmpty()) {
        remarks.accept(
            invalid(directive.key, "`" + KEY + "` names no code; " + AllowedCodes.advice()));
      }
      for (Span id : directive.ids) {
        AllowedCodes.add(
            id.in(syntax.text()), codes, reason -> remarks.accept(invalid(id, reason)));
      }
    }
    return new AllowedCodes(codes);
  }

  private static Diagnostic invalid(Span place, String message) {
    return Diagnostic.of(Code.INVALID_ALLOW, Severity.INFO, place, message);
  }
}
