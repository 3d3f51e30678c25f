package hors.theory.inference;

import hors.theory.inference.TypeCell.Form;
import hors.theory.scheme.Origin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Unification that can be undone. */
final class Unifier {
  /** Why two types cannot be made one; the cells are the innermost parts that disagree. */
  record Clash(TypeError.Cause cause, TypeCell expected, TypeCell actual) {}

  private record Change(
      TypeCell cell,
      @Nullable TypeCell parent,
      int width,
      boolean restricted,
      Origin reason,
      int reasonRule) {}

  private final List<Change> trail = new ArrayList<>();

  /**
   * Checking each binding for a cycle is quadratic. Without it, unification is nearly linear and
   * leaves cycles in the graph for {@link TypeResolver} to notice.
   */
  boolean checksOccurrence;

  /** The cells that those checks may still visit. With none left, every binding looks cyclic. */
  long visitsLeft = Long.MAX_VALUE;

  /** The place and the rule that are recorded as the reason for new cells and bindings. */
  Origin place = Origin.NONE;

  int rule = -1;

  private int lastMark;

  TypeCell make(Form form, @Nullable TypeCell left, @Nullable TypeCell right) {
    TypeCell cell = new TypeCell(form, left, right);
    cell.reason = place;
    cell.reasonRule = rule;
    return cell;
  }

  TypeCell ground() {
    return make(Form.GROUND, null, null);
  }

  TypeCell arrow(TypeCell argument, TypeCell result) {
    return make(Form.ARROW, argument, result);
  }

  TypeCell numbers(int width, boolean declared) {
    TypeCell cell = make(Form.NUMBERS, null, null);
    cell.width = width;
    cell.restricted = declared;
    return cell;
  }

  int freshMark() {
    return ++lastMark;
  }

  TypeCell find(TypeCell cell) {
    TypeCell root = cell;
    while (root.parent != null) {
      root = root.parent;
    }
    for (TypeCell step = cell; step.parent != null && step.parent != root; ) {
      TypeCell next = step.parent;
      remember(step).parent = root;
      step = next;
    }
    return root;
  }

  /** Makes the two types one, or changes nothing and says why not. */
  @Nullable Clash unify(TypeCell expected, TypeCell actual) {
    int checkpoint = trail.size();
    Clash clash = merge(expected, actual);
    if (clash != null) {
      undoTo(checkpoint);
    }
    return clash;
  }

  /** Keeps everything done so far. */
  void commit() {
    trail.clear();
  }

  /** Undoes everything since the last commit. */
  void rollBack() {
    undoTo(0);
  }

  private @Nullable Clash merge(TypeCell expected, TypeCell actual) {
    TypeCell a = find(expected);
    TypeCell b = find(actual);
    if (a == b) {
      return null;
    }
    if (a.form == Form.UNKNOWN || b.form == Form.UNKNOWN) {
      TypeError.Cause cause = b.form == Form.UNKNOWN ? bind(b, a) : bind(a, b);
      return cause == null ? null : new Clash(cause, expected, actual);
    }
    if (a.form != b.form || (a.form == Form.NUMBERS && !mergeWidths(a, b))) {
      return new Clash(TypeError.Cause.MISMATCH, expected, actual);
    }
    if (!a.hasParts()) {
      return null;
    }
    // Joining first ends the walk on a cyclic graph, but would hide a cycle from the check.
    if (!checksOccurrence) {
      remember(b).parent = a;
    }
    Clash clash = merge(a.left(), b.left());
    if (clash == null) {
      clash = merge(a.right(), b.right());
    }
    if (clash == null && find(a) != find(b)) {
      remember(find(b)).parent = find(a);
    }
    return clash;
  }

  private boolean mergeWidths(TypeCell a, TypeCell b) {
    if ((a.restricted && b.width > a.width) || (b.restricted && a.width > b.width)) {
      return false;
    }
    remember(a).width = Math.max(a.width, b.width);
    a.restricted |= b.restricted;
    remember(b).parent = a;
    return true;
  }

  private TypeError.@Nullable Cause bind(TypeCell unknown, TypeCell type) {
    if (checksOccurrence && occurs(unknown, type, freshMark())) {
      return TypeError.Cause.INFINITE;
    }
    remember(unknown).parent = type;
    unknown.reason = place;
    unknown.reasonRule = rule;
    return !unknown.restricted || makeFirstOrder(type) ? null : TypeError.Cause.TERMINAL;
  }

  private boolean makeFirstOrder(TypeCell type) {
    int mark = freshMark();
    TypeCell rest = find(type);
    while (rest.form == Form.ARROW && rest.mark != mark) {
      rest.mark = mark;
      TypeCell argument = find(rest.left());
      if (argument.form == Form.UNKNOWN) {
        remember(argument).parent = ground();
        argument.reason = place;
        argument.reasonRule = rule;
      } else if (argument.form != Form.GROUND) {
        return false;
      }
      rest = find(rest.right());
    }
    if (rest.form == Form.UNKNOWN) {
      remember(rest).restricted = true;
    }
    return rest.form != Form.NUMBERS && rest.form != Form.PAIR;
  }

  private boolean occurs(TypeCell unknown, TypeCell type, int mark) {
    TypeCell root = find(type);
    if (!root.hasParts() || root.mark == mark) {
      return root == unknown;
    }
    root.mark = mark;
    return visitsLeft-- <= 0
        || occurs(unknown, root.left(), mark)
        || occurs(unknown, root.right(), mark);
  }

  private TypeCell remember(TypeCell cell) {
    trail.add(
        new Change(cell, cell.parent, cell.width, cell.restricted, cell.reason, cell.reasonRule));
    return cell;
  }

  private void undoTo(int checkpoint) {
    while (trail.size() > checkpoint) {
      Change change = trail.remove(trail.size() - 1);
      change.cell.parent = change.parent;
      change.cell.width = change.width;
      change.cell.restricted = change.restricted;
      change.cell.reason = change.reason;
      change.cell.reasonRule = change.reasonRule;
    }
  }
}
