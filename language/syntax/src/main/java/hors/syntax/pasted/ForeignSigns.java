package hors.syntax.pasted;

import hors.syntax.parser.Identifiers;
import hors.syntax.parser.NameSkeleton;
import hors.syntax.parser.PrintedSigns;
import hors.syntax.parser.Token;
import hors.syntax.parser.Tokenizer;
import hors.syntax.text.LineIndex;
import hors.syntax.text.Span;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Respells the signs, quotes and LaTeX commands at which the lexer gives up. */
final class ForeignSigns {
  private static final Pattern COMMAND = Pattern.compile("\\\\(var)?([A-Za-z]{2,12}+)");
  private static final Pattern FONT =
      Pattern.compile("\\\\(?:math[a-z]{2,4}|text[a-z]{0,2}|operatorname)\\{([\\p{L}\\d_']++)}");
  private static final Pattern INDEX = Pattern.compile("(?<=_)\\{(\\w++)}");
  private static final Pattern SPACING =
      Pattern.compile(
          "\\\\[\\\\,;:! \\[\\]]|\\\\(?:q?quad|left|right)\\b|\\\\(?:begin|end)\\{[a-z*]++}(?:\\{[lcr]++})?|[&$~]");
  private static final Pattern QUOTES = Pattern.compile("[‘’“”\"`]([^'‘’“”\"`\\v]{1,200}+)[’”\"']");
  private static final Pattern COMMENT = Pattern.compile("(?s)\\*(.{0,2000}?)\\*\\)");
  private static final Pattern LINE_COMMENT =
      Pattern.compile("(?:#++(?!\\d)|%++(?![A-Z]{3})|--++(?!>)|;++)(\\V*+)");
  private static final Pattern CONNECTIVE = Pattern.compile("&&?|\\|\\|?|[⊤⊥]|\\\\(?:top|bot)\\b");
  private static final Map<String, String> CONNECTIVES =
      Map.of(
          "&", "/\\", "&&", "/\\", "|", "\\/", "||", "\\/", "⊤", "true", "\\top", "true", "⊥",
          "false", "\\bot", "false");

  private final String text;
  private final Tokenizer tokenizer;

  /** Without a command somewhere, a stray {@code $} or {@code &} is just that. */
  private final boolean fromLatex;

  ForeignSigns(String text, Tokenizer tokenizer) {
    this.text = text;
    this.tokenizer = tokenizer;
    int backslash = text.indexOf('\\');
    fromLatex = backslash >= 0 && COMMAND.matcher(text).find(backslash);
  }

  /**
   * The respelling of the text from a bad token on.
   *
   * @param end where its item ends
   * @param arrow the arrow of that item
   */
  Optional<Respelling> at(Token token, int end, String arrow, boolean inFormula) {
    int start = token.start();
    String printed = PrintedSigns.at(text, start);
    if (PrintedSigns.plain(printed).equals("->")
        || token.text().equals("→")
        || token.text().equals("=")) {
      return Optional.of(
          new Respelling(
              start, start + Math.max(1, printed.length()), arrow, "not this format's arrow"));
    }
    Span rest = new Span(start, end);
    return match(
            CONNECTIVE,
            rest,
            "a sign of logic",
            found -> inFormula ? " " + CONNECTIVES.get(found.group()) + " " : null)
        .or(() -> latex(rest))
        .or(() -> quote(rest))
        .or(() -> comment(rest))
        .or(() -> character(token));
  }

  private Optional<Respelling> latex(Span rest) {
    return match(FONT, rest, "LaTeX", found -> found.group(1))
        .or(() -> match(INDEX, rest, "LaTeX's index", found -> found.group(1)))
        .or(
            () ->
                match(
                    SPACING, rest, "LaTeX's layout", found -> fromLatex ? separator(found) : null))
        .or(() -> match(COMMAND, rest, "LaTeX", found -> greek(found.group(2))));
  }

  private String separator(Matcher found) {
    boolean apart =
        found.start() == 0
            || found.end() == text.length()
            || Character.isWhitespace(text.charAt(found.start() - 1))
            || Character.isWhitespace(text.charAt(found.end()));
    return apart ? "" : " ";
  }

  /** The letter of that name; in a format with only ASCII, the name itself. */
  private @Nullable String greek(String name) {
    for (int letter = 'α'; letter <= 'ω'; letter++) {
      // Unicode spells λ as `lamda`.
      String known =
          Character.getName(letter).replace("GREEK SMALL LETTER ", "").replace("LAMDA", "LAMBDA");
      if (known.equalsIgnoreCase(name)) {
        int cased = Character.isUpperCase(name.charAt(0)) ? Character.toUpperCase(letter) : letter;
        return tokenizer.isQuote('\'') ? Character.toString(cased) : name;
      }
    }
    return null;
  }

  private Optional<Respelling> quote(Span rest) {
    int start = rest.start();
    boolean afterName =
        start > 0
            && (Identifiers.isPart(text.codePointBefore(start)) || text.charAt(start - 1) == '’');
    if (afterName && "’´".indexOf(text.charAt(start)) >= 0 && tokenizer.isQuote('\'')) {
      return Optional.of(new Respelling(start, start + 1, "'", "a typographic prime"));
    }
    String mark = tokenizer.isQuote('\'') ? "'" : tokenizer.isQuote('"') ? "\"" : null;
    String before = afterName ? " " : "";
    return match(
            QUOTES,
            rest,
            "in typographic quotes",
            found -> mark == null ? null : before + mark + found.group(1) + mark)
        .map(
            found ->
                text.charAt(start) == '"'
                    ? new Respelling(found.edit(), "in double quotes")
                    : found);
  }

  private Optional<Respelling> comment(Span rest) {
    int open = rest.start() - 1;
    if (!text.startsWith("(*", open) || !tokenizer.commentStart().equals("/*")) {
      return Optional.empty();
    }
    return match(
            COMMENT, rest, "", found -> "/*" + tokenizer.splitCommentMarks(found.group(1)) + "*/")
        .map(
            found ->
                new Respelling(
                    open, found.edit().span().end(), found.edit().text(), "a comment of ML"));
  }

  /**
   * The comments of shells, LaTeX, Haskell and Lisp, if they start a line or follow a full stop.
   */
  Optional<Respelling> lineComment(int start) {
    int before = start;
    while (before > 0 && (text.charAt(before - 1) == ' ' || text.charAt(before - 1) == '\t')) {
      before--;
    }
    boolean free =
        before == 0
            || LineIndex.isLineEnd(text.charAt(before - 1))
            || (before < start && text.charAt(before - 1) == '.');
    Matcher found = LINE_COMMENT.matcher(text).region(start, text.length());
    if (!free || !found.lookingAt() || (text.charAt(start) == ';' && tokenizer.isKeyword(";"))) {
      return Optional.empty();
    }
    return Optional.of(
        new Respelling(
            start,
            found.end(),
            tokenizer.commentStart().equals("(*")
                ? "(*" + tokenizer.splitCommentMarks(found.group(1)) + " *)"
                : "//" + found.group(1),
            Respelling.COMMENT));
  }

  private Optional<Respelling> character(Token token) {
    String plain = NameSkeleton.of(token.text());
    if (plain.isEmpty()) {
      return Optional.of(new Respelling(token.start(), token.end(), "", "an invisible character"));
    }
    return tokenizer.isKeyword(plain)
        ? Optional.of(new Respelling(token.start(), token.end(), plain, "a wide form of a sign"))
        : Optional.empty();
  }

  private Optional<Respelling> match(
      Pattern pattern, Span rest, String notation, Function<Matcher, @Nullable String> spelling) {
    Matcher found =
        pattern.matcher(text).region(rest.start(), rest.end()).useTransparentBounds(true);
    String wanted = found.lookingAt() ? spelling.apply(found) : null;
    return wanted == null
        ? Optional.empty()
        : Optional.of(new Respelling(rest.start(), found.end(), wanted, notation));
  }
}
