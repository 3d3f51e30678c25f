package hors.verification.finiteness;

import hors.verification.instance.Instance;
import hors.verification.instance.NegatedAutomaton;
import hors.verification.saturation.IntersectionTypes;
import hors.verification.work.WorkMeter;

/**
 * Types with a flag, which stands in their final atom. It says whether the term itself is
 * productive, whatever its further arguments add. There is no subtyping. A number is never
 * productive, since no terminal takes part in computing it.
 */
final class ProductivityTypes extends IntersectionTypes {
  /** The atom of a tree that can end with no counted terminal. */
  static final int UNPRODUCTIVE = 0;

  /** The atom of a tree that can end with some. */
  static final int PRODUCTIVE = 1;

  private static final int FIRST_NUMBER = 2;

  ProductivityTypes(Instance instance, WorkMeter meter) {
    super(FIRST_NUMBER + instance.widestCase() + 1, FIRST_NUMBER, meter);
  }

  boolean isProductive(int type) {
    return target(type) == PRODUCTIVE;
  }

  /** An application is productive if its head is, or an argument that it uses. */
  @Override
  public int apply(int type, int[] argumentSets) {
    int rest = super.apply(type, argumentSets);
    if (rest >= 0 && target(rest) == UNPRODUCTIVE) {
      for (int arrow = type; arrow != rest; arrow = result(arrow)) {
        for (int used : arrays.get(argument(arrow))) {
          if (isProductive(used)) {
            return madeProductive(rest);
          }
        }
      }
    }
    return rest;
  }

  private int madeProductive(int type) {
    return isAtom(type) ? PRODUCTIVE : arrow(argument(type), madeProductive(result(type)));
  }

  @Override
  protected int stateOf(int type) {
    return NegatedAutomaton.INITIAL_STATE;
  }

  @Override
  protected boolean implies(int known, int needed) {
    return arrays.containsAll(known, needed);
  }
}
