package hors.syntax.hrs;

import static java.util.Objects.requireNonNull;

import hors.syntax.parser.Token;
import hors.theory.property.Formula.Infix;
import hors.theory.property.Formula.Prefix;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The spellings of the operators of temporal formulas. */
public final class TemporalOperators {
  private static final Map<String, Prefix> PREFIXES =
      Map.ofEntries(
          Map.entry("!", Prefix.NOT),
          Map.entry("¬", Prefix.NOT),
          Map.entry("X", Prefix.NEXT),
          Map.entry("○", Prefix.NEXT),
          Map.entry("F", Prefix.EVENTUALLY),
          Map.entry("<>", Prefix.EVENTUALLY),
          Map.entry("◇", Prefix.EVENTUALLY),
          Map.entry("G", Prefix.ALWAYS),
          Map.entry("[]", Prefix.ALWAYS),
          Map.entry("□", Prefix.ALWAYS),
          Map.entry("E", Prefix.SOME_PATH),
          Map.entry("A", Prefix.EVERY_PATH));

  private TemporalOperators() {}

  /**
   * The prefix operators that a word or a sign stands for, the outermost first; {@code AG} is two.
   */
  public static List<Prefix> prefixes(String written) {
    Prefix single = PREFIXES.get(written);
    if (single != null) {
      return List.of(single);
    }
    return written.matches("[XFGEA]++")
        ? written
            .chars()
            .mapToObj(c -> requireNonNull(PREFIXES.get(Character.toString(c))))
            .toList()
        : List.of();
  }

  public static Optional<Infix> infix(String written) {
    return Optional.ofNullable(
        switch (written) {
          case "U" -> Infix.UNTIL;
          case "W" -> Infix.WEAK_UNTIL;
          case "R" -> Infix.RELEASE;
          case "&", "&&", "/\\" -> Infix.AND;
          case "|", "||", "\\/" -> Infix.OR;
          case "->", "→" -> Infix.IMPLIES;
          case "<->", "↔" -> Infix.IFF;
          default -> null;
        });
  }

  /** Whether a token of a formula names a terminal. */
  public static boolean isTerminal(Token token) {
    return token.isName() && !isConstant(token.text());
  }

  public static boolean isConstant(String written) {
    return written.equals("true") || written.equals("false");
  }

  /** Whether a formula can end with the token. */
  public static boolean endsOperand(Token token) {
    return token.kind() == Token.Kind.QUOTED
        || token.is(")")
        || token.is("]")
        || token.is("_leaf")
        || token.is("_bottom")
        || Character.isLowerCase(token.text().codePointAt(0))
        || token.isName();
  }
}
