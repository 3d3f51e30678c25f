package hors.analysis.result;

import hors.syntax.hrs.TemporalOperators;
import hors.syntax.parser.Identifiers;
import hors.theory.property.Formula;
import hors.theory.property.Formula.Infix;
import hors.theory.property.Formula.Prefix;
import java.util.Set;

/** Prints a temporal formula as a user would write it. */
public final class FormulaText {
  private static final Set<Prefix> RUN_TOGETHER =
      Set.of(Prefix.NEXT, Prefix.EVENTUALLY, Prefix.ALWAYS);

  private FormulaText() {}

  public static String of(Formula formula) {
    if (formula instanceof Formula.Unary unary) {
      boolean runsTogether =
          unary.operator() == Prefix.NOT
              || (unary.operand() instanceof Formula.Unary inner
                  && RUN_TOGETHER.contains(inner.operator()));
      return sign(unary.operator()) + (runsTogether ? "" : " ") + operand(unary.operand(), false);
    } else if (formula instanceof Formula.Binary binary) {
      return operand(binary.left(), continues(binary, binary.left()))
          + " "
          + sign(binary.operator())
          + " "
          + operand(binary.right(), continues(binary, binary.right()));
    } else if (formula instanceof Formula.Terminal terminal) {
      String name = terminal.name();
      return TemporalOperators.isConstant(name)
          ? "'" + name + "'"
          : Identifiers.quoteIfNeeded(name);
    }
    return switch ((Formula.Constant) formula) {
      case TRUE -> "true";
      case FALSE -> "false";
      case LEAF -> "_leaf";
      case BOTTOM -> "_bottom";
    };
  }

  /** Whether an operand is a part of the same conjunction or disjunction. */
  private static boolean continues(Formula.Binary whole, Formula operand) {
    return operand instanceof Formula.Binary inner
        && inner.operator() == whole.operator()
        && (inner.operator() == Infix.AND || inner.operator() == Infix.OR);
  }

  private static String operand(Formula formula, boolean isBare) {
    return formula instanceof Formula.Binary && !isBare ? "(" + of(formula) + ")" : of(formula);
  }

  private static String sign(Prefix operator) {
    return switch (operator) {
      case NOT -> "!";
      case NEXT -> "X";
      case EVENTUALLY -> "F";
      case ALWAYS -> "G";
      case SOME_PATH -> "E";
      case EVERY_PATH -> "A";
    };
  }

  private static String sign(Infix operator) {
    return switch (operator) {
      case UNTIL -> "U";
      case WEAK_UNTIL -> "W";
      case RELEASE -> "R";
      case AND -> "&";
      case OR -> "|";
      case IMPLIES -> "->";
      case IFF -> "<->";
    };
  }
}
