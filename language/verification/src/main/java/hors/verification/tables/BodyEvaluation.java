package hors.verification.tables;

import static hors.verification.tables.PartialResult.NOT_EVALUATED;
import static hors.verification.tables.PartialResult.PAUSED;
import static hors.verification.tables.PartialResult.UNKNOWN;
import static hors.verification.tables.PartialResult.atLeast;
import static hors.verification.tables.PartialResult.isExact;
import static hors.verification.tables.PartialResult.lowerBound;

import hors.verification.instance.Expression;
import hors.verification.instance.RejectionCondition;
import hors.verification.work.IntList;
import hors.verification.work.InternedArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One evaluation of a call's body. It pauses where it needs another call, and is then run again
 * with the values that it has so far. So a long chain of calls takes no stack.
 */
final class BodyEvaluation {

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
  private boolean isPaused;
  private boolean childWasIncomplete;

  BodyEvaluation(TabledCall call, CallTables tables) {
    this.call = call;
    this.tables = tables;
    arrays = tables.arrays;
    values = new int[call.rule.size()];
    Arrays.fill(values, NOT_EVALUATED);
  }

  /** Gives a {@link PartialResult}. */
  int run() {
    isPaused = false;
    return valueOf(call.rule.body());
  }

  /** What is known of each expression, once the evaluation has ended. */
  int[] lowerBounds() {
    Arrays.setAll(values, i -> lowerBound(values[i]));
    return values;
  }

  private int valueOf(Expression expression) {
    int value = values[expression.index];
    if (value == NOT_EVALUATED) {
      tables.meter.spend(1);
      value = tables.instance.isNeeded(expression) ? evaluate(expression) : InternedArrays.EMPTY;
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
          expression.isLoneParameter() ? parameter(expression) : apply(expression);
    };
  }

  private int parameter(Expression parameter) {
    int value = call.arguments[parameter.symbol];
    return parameter.isFunction ? value : tables.filter.demandedPart(value, parameter);
  }

  private int select(Expression choice) {
    int number = valueOf(choice.arguments[0]);
    if (!isExact(number)) {
      return number == PAUSED ? PAUSED : UNKNOWN;
    }
    int[] members = arrays.get(number);
    Expression branch = members.length > 0 ? choice.branch(members[0]) : null;
    return branch == null ? InternedArrays.EMPTY : valueOf(branch);
  }

  private int node(Expression node) {
    IntList rejecting = new IntList();
    boolean isIncomplete = false;
    for (int state : tables.instance.demandedStates(node)) {
      childWasIncomplete = false;
      RejectionCondition condition = tables.instance.condition(node, state);
      tables.meter.spend(condition.size);
      boolean holds = condition.holds((child, target) -> isRejected(node.arguments[child], target));
      if (isPaused) {
        return PAUSED;
      } else if (holds) {
        rejecting.add(state);
      } else {
        isIncomplete |= childWasIncomplete;
      }
    }
    int value = arrays.intern(rejecting.toArray());
    return isIncomplete ? atLeast(value) : value;
  }

  private boolean isRejected(Expression child, int state) {
    if (isPaused) {
      return false;
    }
    boolean wasIncomplete = childWasIncomplete;
    int result = valueOf(child);
    boolean isRejected = !isPaused && arrays.contains(lowerBound(result), state);
    childWasIncomplete = wasIncomplete || (!isExact(result) && !isRejected);
    return isRejected;
  }

  private int apply(Expression application) {
    int[] given = new int[application.arguments.length];
    boolean isIncomplete = false;
    for (int i = 0; i < given.length; i++) {
      given[i] = valueOf(application.arguments[i]);
      if (given[i] == PAUSED) {
        return PAUSED;
      }
      isIncomplete |= !isExact(given[i]);
    }
    if (isIncomplete) {
      // A call with a guess for an argument would only fill the tables with useless tuples.
      return UNKNOWN;
    }
    int tuple = arrays.intern(given);
    return application.isFunction ? tabulate(application, tuple) : result(application, tuple);
  }

  private int tabulate(Expression function, int given) {
    IntList domain = tables.domain(tables.instance.targetSlot(function));
    for (; nextTuple < domain.size(); nextTuple++) {
      int tuple = domain.get(nextTuple);
      int result = result(function, arrays.concatenate(given, tuple));
      if (result == PAUSED) {
        return PAUSED;
      } else if (isExact(result)) {
        entries.add(tuple);
        entries.add(result);
      }
    }
    tabulated.add(tables.instance.targetSlot(function));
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
      return entry < 0 ? UNKNOWN : tables.filter.demandedPart(entry, application);
    }
    TabledCall callee = tables.call(application.symbol, tuple);
    if (!callee.isFinal) {
      if (!callee.isStable && !callee.isActive) {
        awaited = callee;
        isPaused = true;
        return PAUSED;
      }
      readOnlyFinalCalls = false;
      callee.addReader(call);
    }
    int result = tables.filter.demandedPart(callee.result, application);
    return callee.isIncomplete ? atLeast(result) : result;
  }
}
