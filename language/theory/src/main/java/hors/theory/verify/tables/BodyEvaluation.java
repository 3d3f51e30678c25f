package hors.theory.verify.tables;

import hors.theory.verify.instance.Expression;
import hors.theory.verify.instance.RejectionCondition;
import hors.theory.verify.work.IntList;
import hors.theory.verify.work.InternedArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One evaluation of a call's body. It pauses where it needs another call, and is then run again
 * with the values that it has so far. So a long chain of calls takes no stack.
 *
 * <p>The value of a tree is the set of states that reject it, that of a number the set of just that
 * number, and that of a function its table. The complement {@code ~v} of a value says that a table
 * lacked an entry, and that the true value is at least {@code v}.
 */
final class BodyEvaluation {
  /** The evaluation waits for {@link #awaited}. */
  static final int PAUSED = Integer.MIN_VALUE;

  private static final int NOT_YET = Integer.MAX_VALUE;
  private static final int UNKNOWN = ~InternedArrays.EMPTY;

  final TabledCall call;
  @Nullable TabledCall awaited;
  boolean readOnlyFinalCalls = true;

  /** Pairs of a slot for which a table was made, and the size of its domain at that time. */
  final IntList tabulated = new IntList();

  private final CallTables tables;
  private final InternedArrays arrays;
  private final int[] values;

  /** Pairs of a tuple and its result, for the table that is being made. */
  private final IntList entries = new IntList();

  private int nextTuple;
  private boolean childWasIncomplete;

  BodyEvaluation(TabledCall call, CallTables tables) {
    this.call = call;
    this.tables = tables;
    arrays = tables.arrays;
    values = new int[call.rule.size()];
    Arrays.fill(values, NOT_YET);
  }

  int run() {
    return valueOf(call.rule.body());
  }

  /** What is known of each expression, once the evaluation has ended. */
  int[] lowerBounds() {
    for (int i = 0; i < values.length; i++) {
      values[i] = values[i] == NOT_YET ? InternedArrays.EMPTY : lowerBound(values[i]);
    }
    return values;
  }

  static int lowerBound(int value) {
    return value < 0 ? ~value : value;
  }

  private int valueOf(Expression expression) {
    int value = values[expression.index];
    if (value == NOT_YET) {
      tables.meter.spend(1);
      value = expression.isNeeded() ? evaluate(expression) : InternedArrays.EMPTY;
      if (value != PAUSED) {
        values[expression.index] = value;
      }
    }
    return value;
  }

  private int evaluate(Expression expression) {
    return switch (expression.head) {
      case NUMERAL -> arrays.singleton(expression.symbol);
      case CASE -> select(expression);
      case TERMINAL -> node(expression);
      case PARAMETER, RULE ->
          expression.isLoneParameter()
              ? tables.demandedPart(call.arguments[expression.symbol], expression)
              : apply(expression);
    };
  }

  private int select(Expression choice) {
    int number = valueOf(choice.arguments[0]);
    if (number < 0) {
      return number == PAUSED ? PAUSED : UNKNOWN;
    }
    int[] members = arrays.get(number);
    boolean hasBranch = members.length > 0 && members[0] < choice.arguments.length - 1;
    return hasBranch ? valueOf(choice.arguments[members[0] + 1]) : InternedArrays.EMPTY;
  }

  private int node(Expression node) {
    IntList rejecting = new IntList();
    boolean isIncomplete = false;
    for (int state : tables.instance.demandedStates(node)) {
      childWasIncomplete = false;
      int holds = test(tables.instance.condition(node, state), node);
      if (holds == PAUSED) {
        return PAUSED;
      } else if (holds == 1) {
        rejecting.add(state);
      } else {
        isIncomplete |= childWasIncomplete;
      }
    }
    int value = arrays.intern(rejecting.toArray());
    return isIncomplete ? ~value : value;
  }

  /** Gives 1, 0 or {@link #PAUSED}. A child that the outcome does not hang on is not evaluated. */
  private int test(RejectionCondition condition, Expression node) {
    tables.meter.spend(1);
    if (condition.form == RejectionCondition.Form.CHILD) {
      boolean wasIncomplete = childWasIncomplete;
      int child = valueOf(node.arguments[condition.child]);
      if (child == PAUSED) {
        return PAUSED;
      }
      boolean isRejected = arrays.contains(lowerBound(child), condition.state);
      childWasIncomplete = wasIncomplete || (child < 0 && !isRejected);
      return isRejected ? 1 : 0;
    }
    int neutral = condition.form == RejectionCondition.Form.ALL ? 1 : 0;
    for (RejectionCondition part : condition.parts) {
      int holds = test(part, node);
      if (holds != neutral) {
        return holds;
      }
    }
    return neutral;
  }

  private int apply(Expression application) {
    int[] given = new int[application.arguments.length];
    boolean isIncomplete = false;
    for (int i = 0; i < given.length; i++) {
      given[i] = valueOf(application.arguments[i]);
      if (given[i] == PAUSED) {
        return PAUSED;
      }
      isIncomplete |= given[i] < 0;
    }
    if (isIncomplete) {
      // A call with a guess for an argument would only fill the tables with useless tuples.
      return UNKNOWN;
    }
    int tuple = arrays.intern(given);
    return application.isFunction ? tabulate(application, tuple) : result(application, tuple);
  }

  private int tabulate(Expression function, int given) {
    IntList domain = tables.domain(function.targetSlot());
    for (; nextTuple < domain.size(); nextTuple++) {
      int tuple = domain.get(nextTuple);
      int result = result(function, arrays.concatenate(given, tuple));
      if (result == PAUSED) {
        return PAUSED;
      } else if (result >= 0) {
        entries.add(tuple);
        entries.add(result);
      }
    }
    tabulated.add(function.targetSlot());
    tabulated.add(nextTuple);
    int table = tables.table(entries);
    entries.clear();
    nextTuple = 0;
    return table;
  }

  /** The result of the head of {@code application} for a tuple of all its arguments. */
  private int result(Expression application, int tuple) {
    if (application.head == Expression.Head.PARAMETER) {
      int entry = tables.lookUp(call.arguments[application.symbol], tuple, application);
      return entry < 0 ? UNKNOWN : tables.demandedResult(entry, application);
    }
    TabledCall callee = tables.call(application.symbol, tuple);
    if (!callee.isFinal) {
      if (!callee.isStable && !callee.isActive) {
        awaited = callee;
        return PAUSED;
      }
      readOnlyFinalCalls = false;
      callee.addReader(call);
    }
    int result = tables.demandedResult(callee.result, application);
    return callee.isIncomplete ? ~result : result;
  }
}
