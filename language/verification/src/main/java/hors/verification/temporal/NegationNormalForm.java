package hors.verification.temporal;

import hors.theory.property.Formula;
import hors.verification.temporal.PathFormula.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Pushes the negations of a formula inwards, and simplifies it on the way. */
final class NegationNormalForm {
  private record Shape(Kind kind, List<PathFormula> parts, Formula atom) {}

  private final List<PathFormula> all = new ArrayList<>();
  private final Map<Shape, PathFormula> byShape = new HashMap<>();
  private final IdentityHashMap<Formula, PathFormula> positives = new IdentityHashMap<>();
  private final IdentityHashMap<Formula, PathFormula> negatives = new IdentityHashMap<>();
  private final Set<String> terminals;

  /** An atom that is none of the {@code terminals} is false. */
  NegationNormalForm(Set<String> terminals) {
    this.terminals = terminals;
  }

  PathFormula withId(int id) {
    return all.get(id);
  }

  boolean mentions(Formula atom) {
    return byShape.containsKey(new Shape(Kind.ATOM, List.of(), atom))
        || byShape.containsKey(new Shape(Kind.NOT_ATOM, List.of(), atom));
  }

  /** The formula if {@code positive}, and else its negation. */
  PathFormula of(Formula formula, boolean positive) {
    IdentityHashMap<Formula, PathFormula> known = positive ? positives : negatives;
    PathFormula result = known.get(formula);
    if (result == null) {
      result = translate(formula, positive);
      known.put(formula, result);
      if (result.writtenNegation == null) {
        result.writtenNegation = positive ? negation(formula) : formula;
      }
    }
    return result;
  }

  static Formula negation(Formula formula) {
    return formula instanceof Formula.Unary unary && unary.operator() == Formula.Prefix.NOT
        ? unary.operand()
        : new Formula.Unary(Formula.Prefix.NOT, formula);
  }

  private PathFormula translate(Formula formula, boolean positive) {
    if (formula instanceof Formula.Unary unary) {
      Formula operand = unary.operand();
      return switch (unary.operator()) {
        case NOT -> of(operand, !positive);
        case NEXT -> next(of(operand, positive));
        case EVENTUALLY -> until(positive, constant(positive), of(operand, positive));
        case ALWAYS -> until(!positive, constant(!positive), of(operand, positive));
        case SOME_PATH -> quantified(positive, operand, true);
        case EVERY_PATH -> quantified(!positive, operand, false);
      };
    } else if (formula instanceof Formula.Binary binary) {
      Formula left = binary.left();
      PathFormula right = of(binary.right(), positive);
      return switch (binary.operator()) {
        case AND -> and(positive, of(left, positive), right);
        case OR -> and(!positive, of(left, positive), right);
        case IMPLIES -> and(!positive, of(left, !positive), right);
        case IFF ->
            and(
                false,
                and(true, of(left, true), right),
                and(true, of(left, false), of(binary.right(), !positive)));
        case UNTIL -> until(positive, of(left, positive), right);
        case RELEASE -> until(!positive, of(left, positive), right);
        case WEAK_UNTIL -> until(!positive, right, and(!positive, of(left, positive), right));
      };
    } else if (formula == Formula.Constant.TRUE) {
      return constant(positive);
    } else if (formula == Formula.Constant.FALSE
        || (formula instanceof Formula.Terminal terminal && !terminals.contains(terminal.name()))) {
      return constant(!positive);
    }
    return shared(new Shape(positive ? Kind.ATOM : Kind.NOT_ATOM, List.of(), formula));
  }

  /** Says that some path, or none, makes the operand {@code wanted}. */
  private PathFormula quantified(boolean some, Formula operand, boolean wanted) {
    PathFormula inner = of(operand, wanted);
    return inner.isStateFormula
        ? of(operand, some == wanted)
        : make(some ? Kind.SOME_PATH : Kind.NO_PATH, List.of(inner));
  }

  private PathFormula constant(boolean value) {
    return make(value ? Kind.AND : Kind.OR, List.of());
  }

  private PathFormula next(PathFormula operand) {
    return operand.isConstant(true) || operand.isConstant(false)
        ? operand
        : make(Kind.NEXT, List.of(operand));
  }

  /** A conjunction, or else its dual, a disjunction. */
  private PathFormula and(boolean isAnd, PathFormula left, PathFormula right) {
    Kind kind = isAnd ? Kind.AND : Kind.OR;
    if (left.isConstant(!isAnd) || right.isConstant(!isAnd)) {
      return constant(!isAnd);
    }
    List<PathFormula> parts =
        Stream.of(left, right)
            .flatMap(part -> part.kind == kind ? part.parts.stream() : Stream.of(part))
            .distinct()
            .sorted(Comparator.comparingInt(part -> part.id))
            .toList();
    return parts.size() == 1 ? parts.get(0) : make(kind, parts);
  }

  /** {@code left U right}, or else its dual, {@code left R right}. */
  private PathFormula until(boolean isUntil, PathFormula left, PathFormula right) {
    Kind kind = isUntil ? Kind.UNTIL : Kind.RELEASE;
    boolean addsNothing =
        left.isConstant(!isUntil)
            || left.equals(right)
            || (right.kind == kind && right.left().equals(left))
            || absorbs(isUntil, right);
    return addsNothing ? right : make(kind, List.of(left, right));
  }

  /** Whether {@code F f}, or else {@code G f}, means just {@code f}: as for {@code G F a}. */
  private static boolean absorbs(boolean isUntil, PathFormula formula) {
    if (formula.kind == Kind.UNTIL || formula.kind == Kind.RELEASE) {
      boolean isEventually = formula.kind == Kind.UNTIL;
      return formula.left().isConstant(isEventually)
          && (isEventually == isUntil || absorbs(isUntil, formula.right()));
    }
    return formula.isConstant(true) || formula.isConstant(false);
  }

  private PathFormula make(Kind kind, List<PathFormula> parts) {
    return shared(new Shape(kind, parts, Formula.Constant.TRUE));
  }

  private PathFormula shared(Shape shape) {
    return byShape.computeIfAbsent(
        shape,
        key -> {
          all.add(new PathFormula(all.size(), key.kind, key.parts, key.atom));
          return all.get(all.size() - 1);
        });
  }
}
