package hors.syntax.pasted;

import hors.syntax.hrs.PropertySection;
import hors.syntax.parser.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Respells the foreign notation that is made of sound tokens: calls, typed parameters and
 * connectives.
 */
final class ForeignPhrases {
  /** Keeps the work near linear in a long or deeply nested rule. */
  private static final int MOST_TOKENS = 500;

  private static final Pattern COMMENT = Pattern.compile("/[/*]|\\(\\*");

  private final List<Token> tokens;
  private final String text;

  ForeignPhrases(List<Token> tokens, String text) {
    this.tokens = tokens;
    this.text = text;
  }

  /** In a transition, {@code and} and {@code or}, and two moves with nothing or a comma between. */
  Optional<Respelling> connective(int index) {
    Token token = tokens.get(index);
    boolean afterOperand =
        index > 3
            && (tokens.get(index - 1).is(")")
                || PropertySection.CONSTANTS.containsKey(tokens.get(index - 1).text()));
    if (!afterOperand) {
      return Optional.empty();
    }
    if (token.is("(")) {
      int end = closing(index);
      return end < 0
          ? Optional.empty()
          : Optional.of(
              new Respelling(
                  token.start(),
                  tokens.get(end).end(),
                  "/\\ " + text.substring(token.start(), tokens.get(end).end()),
                  "not joined to what stands before it"));
    }
    return Optional.ofNullable(
            switch (token.text().toLowerCase(Locale.ROOT)) {
              case "and", ",", "^" -> "/\\";
              case "or" -> "\\/";
              default -> null;
            })
        .map(
            sign ->
                new Respelling(
                    token.start(),
                    token.end(),
                    token.is(",") ? " " + sign : sign,
                    "no connective"));
  }

  /** {@code (x : o)}, {@code (x y : o)} or {@code x : o}, among parameters. */
  Optional<Respelling> typedParameter(int index) {
    boolean grouped = tokens.get(index).is("(");
    int colon = grouped ? index + 1 : index;
    while (colon < tokens.size()
        && tokens.get(colon).isName()
        && (colon == index || (grouped && colon < index + MOST_TOKENS))) {
      colon++;
    }
    int first = grouped ? index + 1 : index;
    if (colon == first || colon + 1 >= tokens.size() || !tokens.get(colon).is(":")) {
      return Optional.empty();
    }
    int last =
        grouped ? closing(index) : tokens.get(colon + 1).is("(") ? closing(colon + 1) : colon + 1;
    if (last < 0) {
      return Optional.empty();
    }
    String names =
        grouped
            ? arguments(index, last).stream()
                .map(
                    part ->
                        part.stream()
                            .takeWhile(Token::isName)
                            .map(Token::text)
                            .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" "))
            : tokens.get(index).text();
    Token previous = tokens.get(index - 1);
    return Optional.of(
        new Respelling(
            tokens.get(index).start(),
            tokens.get(last).end(),
            (previous.end() == tokens.get(index).start() ? " " : "") + names,
            Respelling.TYPED_PARAMETER));
  }

  /**
   * {@code F(a, b, c)}, from its name on. In a term, two arguments are a pair unless no space parts
   * them from the name.
   *
   * @param asArgument whether the call needs parentheses of its own
   */
  Optional<Respelling> call(int index, boolean inHead, boolean asArgument) {
    int last = callEnd(index);
    if (last < 0) {
      return Optional.empty();
    }
    List<List<Token>> arguments = arguments(index + 1, last);
    boolean typed = arguments.stream().flatMap(List::stream).anyMatch(token -> token.is(":"));
    boolean commas = arguments.size() > 2 || (arguments.size() == 2 && touchesName(index));
    if (typed || !(inHead || commas) || arguments.stream().anyMatch(List::isEmpty)) {
      return Optional.empty();
    }
    String written = respell(tokens.subList(index, last + 1));
    String spaced =
        last + 1 < tokens.size()
                && tokens.get(last + 1).start() == tokens.get(last).end()
                && tokens.get(last + 1).kind() != Token.Kind.KEYWORD
            ? " "
            : "";
    return Optional.of(
        new Respelling(
            tokens.get(index).start(),
            tokens.get(last).end(),
            (asArgument ? "(" + written + ")" : written) + spaced,
            "a call with its arguments in parentheses"));
  }

  /** The index of the parenthesis that ends the arguments of the name at an index, or -1. */
  private int callEnd(int index) {
    Token name = tokens.get(index);
    boolean opens =
        (name.isName() || name.kind() == Token.Kind.UPPER)
            && index + 1 < tokens.size()
            && tokens.get(index + 1).is("(");
    int last = opens ? closing(index + 1) : -1;
    // A fix must lose no comment.
    return last >= 0 && COMMENT.matcher(text).region(name.start(), tokens.get(last).end()).find()
        ? -1
        : last;
  }

  private boolean touchesName(int index) {
    return tokens.get(index).end() == tokens.get(index + 1).start();
  }

  /** A term with all the calls in it respelt. */
  private String respell(List<Token> term) {
    ForeignPhrases inner = new ForeignPhrases(term, text);
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < term.size(); i++) {
      Token token = term.get(i);
      out.append(i == 0 || term.get(i - 1).is("(") || token.is(")") || token.is(",") ? "" : " ");
      int last = inner.callEnd(i);
      if (last < 0
          || !(inner.touchesName(i)
              || inner.arguments(i + 1, last).size() > 2
              || (i == 0 && last == term.size() - 1))) {
        out.append(token.text());
        continue;
      }
      boolean asArgument = i > 0 && !term.get(i - 1).is("(") && !term.get(i - 1).isArrow();
      out.append(asArgument ? "(" : "").append(token.text());
      for (List<Token> argument : inner.arguments(i + 1, last)) {
        boolean atom =
            argument.size() == 1
                || (argument.size() > 1
                    && argument.get(0).is("(")
                    && new ForeignPhrases(argument, text).closing(0) == argument.size() - 1);
        out.append(atom ? " " + respell(argument) : " (" + respell(argument) + ")");
      }
      out.append(asArgument ? ")" : "");
      i = last;
    }
    return out.toString();
  }

  /** The parts between two parentheses that their own commas separate. */
  private List<List<Token>> arguments(int open, int close) {
    List<List<Token>> parts = new ArrayList<>();
    int start = open + 1;
    for (int i = start; i <= close; i++) {
      if (i == close || tokens.get(i).is(",")) {
        parts.add(tokens.subList(start, i));
        start = i + 1;
      } else if (tokens.get(i).is("(")) {
        i = closing(i);
      }
    }
    return parts;
  }

  private int closing(int open) {
    int depth = 0;
    for (int i = open; i < Math.min(tokens.size(), open + MOST_TOKENS); i++) {
      depth += tokens.get(i).is("(") ? 1 : tokens.get(i).is(")") ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }
}
