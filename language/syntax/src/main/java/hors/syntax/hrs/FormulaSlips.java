package hors.syntax.hrs;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.Token;
import hors.syntax.text.Edit;
import hors.syntax.text.Span;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the first word of a temporal formula that stands where it cannot, and the usual reason. */
record FormulaSlips(String text, List<Token> tokens) {
  private static final Map<String, String> INFIX_WORDS =
      Map.of(
          "and", "&", "^", "&", "or", "|", "implies", "->", "iff", "<->", "until", "U", "u", "U",
          "unless", "W", "w", "W", "r", "R");
  private static final Map<String, String> PREFIX_WORDS =
      Map.of(
          "not",
          "!",
          "~",
          "!",
          "-",
          "!",
          "always",
          "G",
          "globally",
          "G",
          "eventually",
          "F",
          "finally",
          "F",
          "next",
          "X",
          "never",
          "G !");
  private static final Pattern GLUED_PREFIX = Pattern.compile("([XFGEA]++)([\\p{Ll}_].*)");
  private static final Pattern GLUED_INFIX = Pattern.compile("([UWR])([XFGEA\\p{Ll}_].*)");

  Optional<Diagnostic> first() {
    for (int i = 0; i < tokens.size(); i++) {
      Optional<Diagnostic> slip =
          i > 0 && TemporalOperators.endsOperand(tokens.get(i - 1))
              ? afterOperand(i)
              : beforeOperand(tokens.get(i));
      if (slip.isPresent() || tokens.get(i).kind() == Token.Kind.BAD) {
        return slip;
      }
    }
    return Optional.empty();
  }

  private Optional<Diagnostic> beforeOperand(Token token) {
    String word = token.text();
    boolean capital = token.kind() == Token.Kind.UPPER;
    if (token.isName() || !TemporalOperators.prefixes(word).isEmpty()) {
      return Optional.empty();
    }
    String prefix = PREFIX_WORDS.get(word.toLowerCase(Locale.ROOT));
    if (prefix != null) {
      return respell(token.span(), "is no operator", prefix);
    }
    if (!capital) {
      return Optional.empty();
    }
    if (TemporalOperators.infix(word).isPresent()) {
      return error(token, "stands between two formulas, and has none on its left");
    }
    Matcher glued = GLUED_PREFIX.matcher(word);
    if (TemporalOperators.isConstant(word.toLowerCase(Locale.ROOT))) {
      return respell(token.span(), "is no constant", word.toLowerCase(Locale.ROOT));
    }
    return glued.matches()
        ? respell(token.span(), "is read as one word", glued.group(1) + " " + glued.group(2))
        : error(token, "is no operator, and a terminal starts in lower case or stands in quotes");
  }

  private Optional<Diagnostic> afterOperand(int index) {
    Token token = tokens.get(index);
    String word = token.text();
    if (TemporalOperators.infix(word).isPresent()
        || token.is(".")
        || token.is(")")
        || token.is("]")) {
      return Optional.empty();
    }
    if (text.startsWith("<=>", token.start())) {
      return respell(new Span(token.start(), token.start() + 3), "is no operator", "<->");
    }
    if (index == 1 && word.equals("=")) {
      return respell(token.span(), "does not give a formula its name", ":");
    }
    String infix = INFIX_WORDS.get(word.toLowerCase(Locale.ROOT));
    if (infix != null) {
      return respell(token.span(), "is no operator", infix);
    }
    Token previous = tokens.get(index - 1);
    String prefix =
        previous.text().matches("[xfgea]{1,3}") && !previous.text().matches("[ea]")
            ? previous.text().toUpperCase(Locale.ROOT)
            : PREFIX_WORDS.get(previous.text());
    if (prefix != null && token.kind() != Token.Kind.BAD) {
      return respell(previous.span(), "is read as a terminal, with no operator after it", prefix);
    }
    Matcher glued = GLUED_INFIX.matcher(word);
    if (glued.matches()) {
      return respell(token.span(), "is read as one word", glued.group(1) + " " + glued.group(2));
    }
    return token.kind() == Token.Kind.UPPER
        ? error(
            token, "cannot stand between two formulas; `U`, `W`, `R`, `&`, `|`, `->` and `<->` can")
        : Optional.empty();
  }

  private Optional<Diagnostic> respell(Span place, String fault, String wanted) {
    String message =
        Diagnostic.quote(text, place)
            + " "
            + fault
            + "; write "
            + Diagnostic.quote(wanted, new Span(0, wanted.length()));
    return Optional.of(
        Diagnostic.error(Code.SYNTAX, place, message).fixedBy(new Edit(place, wanted)));
  }

  private Optional<Diagnostic> error(Token token, String fault) {
    return Optional.of(
        Diagnostic.error(
            Code.SYNTAX, token.span(), Diagnostic.quote(text, token.span()) + " " + fault));
  }
}
