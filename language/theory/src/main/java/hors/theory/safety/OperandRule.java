package hors.theory.safety;

import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.scheme.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the operands of one rule that contain a variable of lower order than their own. */
final class OperandRule {
  /** An operand of order 1 or more around the term in hand. */
  private static final class Frame {
    final Term operand;
    final Term context;
    final int order;
    final @Nullable Frame outer;
    final int depth;

    /** The highest order of this operand and those around it, to end a search early. */
    final int highest;

    boolean reported;

    Frame(Term operand, Term context, int order, @Nullable Frame outer) {
      this.operand = operand;
      this.context = context;
      this.order = order;
      this.outer = outer;
      depth = outer == null ? 1 : outer.depth + 1;
      highest = outer == null ? order : Math.max(order, outer.highest);
    }
  }

  private final TypedScheme scheme;
  private final Rule rule;
  private final List<UnsafeOperand> found = new ArrayList<>();

  /** For each variable of a {@code _fun}, how many frames are outside its binder. */
  private final Map<Variable, Integer> boundAt = new HashMap<>();

  private OperandRule(TypedScheme scheme, Rule rule) {
    this.scheme = scheme;
    this.rule = rule;
  }

  static List<UnsafeOperand> violations(TypedScheme scheme, Rule rule) {
    OperandRule check = new OperandRule(scheme, rule);
    check.visit(rule.body(), null);
    return check.found;
  }

  private void visit(Term term, @Nullable Frame frame) {
    if (term instanceof Term.Parameter use) {
      if (frame != null) {
        check(use, frame);
      }
    } else if (term instanceof Term.Apply apply) {
      visit(apply.head(), frame);
      for (Term argument : apply.arguments()) {
        operand(argument, term, frame);
      }
    } else if (term instanceof Term.Pair pair) {
      operand(pair.first(), term, frame);
      operand(pair.second(), term, frame);
    } else if (term instanceof Term.Dcons dcons) {
      visit(dcons.pair(), frame);
      operand(dcons.continuation(), term, frame);
    } else if (term instanceof Term.Fun fun) {
      fun.parameters().forEach(variable -> boundAt.put(variable, frame == null ? 0 : frame.depth));
      visit(fun.body(), frame);
    } else if (term instanceof Term.Case) {
      term.children().forEach(child -> visit(child, frame));
    }
  }

  private void operand(Term operand, Term context, @Nullable Frame outer) {
    boolean compound = operand instanceof Term.Apply || !operand.children().isEmpty();
    int order = compound ? scheme.typeOf(operand).order() : 0;
    Frame frame = order == 0 ? outer : new Frame(operand, context, order, outer);
    visit(operand, frame);
  }

  private void check(Term.Parameter use, Frame innermost) {
    int order = scheme.typeOf(use.variable()).order();
    int binder = boundAt.getOrDefault(use.variable(), 0);
    for (Frame frame = innermost;
        frame != null && frame.depth > binder && frame.highest > order;
        frame = frame.outer) {
      if (frame.order > order && !frame.reported) {
        frame.reported = true;
        found.add(new UnsafeOperand(rule, frame.operand, frame.context, use));
      }
    }
  }
}
