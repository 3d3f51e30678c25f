package hors.verification.tables;

import hors.verification.instance.FlatRule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule with the values of all its arguments, and what is known of the result. */
final class TabledCall {
  /** An evaluation that made the result grow, with the values that the expressions had in it. */
  static final class Growth {
    final int result;
    final int[] values;
    final @Nullable Growth earlier;

    Growth(int result, int[] values, @Nullable Growth earlier) {
      this.result = result;
      this.values = values;
      this.earlier = earlier;
    }
  }

  final FlatRule rule;
  final int[] arguments;

  /** The states that are known to reject the result, or the number that it is. It only grows. */
  int result;

  @Nullable Growth lastGrowth;

  /** The evaluation needed an entry that a table lacks, so the result may be too small. */
  boolean isIncomplete;

  /** Nothing that the last evaluation read has changed since. */
  boolean isStable;

  /** The result can never change again, so its readers need not be remembered. */
  boolean isFinal;

  /** It is being evaluated. A cyclic call takes the result as it stands. */
  boolean isActive;

  /** A table that the running evaluation may have missed an entry of has grown. */
  boolean mayHaveMissedEntry;

  private @Nullable List<TabledCall> readers;

  TabledCall(FlatRule rule, int[] arguments) {
    this.rule = rule;
    this.arguments = arguments;
  }

  void addReader(TabledCall reader) {
    if (readers == null) {
      readers = new ArrayList<>(2);
    }
    readers.add(reader);
  }

  /** Hands the readers over, and forgets them. */
  void moveReadersTo(List<TabledCall> list) {
    if (readers != null) {
      list.addAll(readers);
      readers = null;
    }
  }
}
