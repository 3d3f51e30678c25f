package hors.verification.testing;

import hors.theory.property.Formula;
import hors.theory.property.Formula.Infix;
import hors.theory.property.Formula.Prefix;
import java.util.List;
import java.util.Random;

/** Makes random temporal formulas over some terminals. */
public record RandomFormulas(Random random, List<String> terminals, Logic logic) {
  /** Where {@code E} and {@code A} stand. */
  public enum Logic {
    LTL,
    CTL,
    CTL_STAR
  }

  public Formula ofDepth(int depth) {
    if (depth == 0 || random.nextInt(8) == 0) {
      return random.nextInt(6) == 0
          ? pick(List.of(Formula.Constant.values()))
          : new Formula.Terminal(pick(terminals));
    }
    return switch (random.nextInt(7)) {
      case 0 -> new Formula.Unary(Prefix.NOT, ofDepth(depth - 1));
      case 1, 2 -> binary(List.of(Infix.AND, Infix.OR, Infix.OR, Infix.IMPLIES, Infix.IFF), depth);
      case 3 -> quantified(binary(List.of(Infix.UNTIL, Infix.WEAK_UNTIL, Infix.RELEASE), depth));
      default ->
          quantified(
              new Formula.Unary(
                  pick(List.of(Prefix.NEXT, Prefix.EVENTUALLY, Prefix.ALWAYS)),
                  ofDepth(depth - 1)));
    };
  }

  private Formula binary(List<Infix> operators, int depth) {
    return new Formula.Binary(pick(operators), ofDepth(depth - 1), ofDepth(depth - 1));
  }

  private Formula quantified(Formula path) {
    return logic == Logic.CTL || (logic == Logic.CTL_STAR && random.nextInt(3) == 0)
        ? new Formula.Unary(pick(List.of(Prefix.SOME_PATH, Prefix.EVERY_PATH)), path)
        : path;
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
