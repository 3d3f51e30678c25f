package hors.verification.saturation;

import hors.verification.work.IntList;
import hors.verification.work.IntPairMap;
import hors.verification.work.InternedArrays;
import hors.verification.work.WorkMeter;

/**
 * Interned intersection types. An atom is a state, for a tree that it rejects, or a number, for
 * that number. An arrow takes a set, which says what its argument must be.
 */
public abstract class IntersectionTypes {
  /** Holds the sets of types, and the tuples of such sets. */
  public final InternedArrays arrays;

  /** The atom of the number 0. */
  public final int firstNumber;

  protected final WorkMeter meter;
  private final int atoms;
  private final IntPairMap arrows;

  /** The argument, the result and the final atom of each arrow. */
  private final IntList parts = new IntList();

  protected IntersectionTypes(int atoms, int firstNumber, WorkMeter meter) {
    this.firstNumber = firstNumber;
    this.atoms = atoms;
    this.meter = meter;
    arrays = new InternedArrays(meter);
    arrows = new IntPairMap(meter);
  }

  public final int arrow(int argumentSet, int result) {
    meter.spend(1);
    int arrow = arrows.get(argumentSet, result);
    if (arrow == IntPairMap.ABSENT) {
      arrow = atoms + parts.size() / 3;
      meter.retain(20);
      int target = target(result);
      parts.add(argumentSet);
      parts.add(result);
      parts.add(target);
      arrows.put(argumentSet, result, arrow);
    }
    return arrow;
  }

  public final boolean isAtom(int type) {
    return type < atoms;
  }

  public final int argument(int arrow) {
    return parts.get(3 * (arrow - atoms));
  }

  public final int result(int arrow) {
    return parts.get(3 * (arrow - atoms) + 1);
  }

  /** The atom after the last arrow. */
  public final int target(int type) {
    return isAtom(type) ? type : parts.get(3 * (type - atoms) + 2);
  }

  /** The state that a type speaks of. */
  protected int stateOf(int type) {
    return target(type);
  }

  /** What is left of a type after arguments with these sets of types, or -1 if they do not fit. */
  public int apply(int type, int[] argumentSets) {
    meter.spend(1);
    int rest = type;
    for (int set : argumentSets) {
      if (!implies(set, argument(rest))) {
        return -1;
      }
      rest = result(rest);
    }
    return rest;
  }

  /** The type of a rule whose body has the atom under a sorted set of {@link Assumptions}. */
  public final int ruleType(int arity, long[] assumptions, int atom) {
    int type = atom;
    int end = assumptions.length;
    for (int parameter = arity - 1; parameter >= 0; parameter--) {
      int start = end;
      while (start > 0 && Assumptions.parameterOf(assumptions[start - 1]) == parameter) {
        start--;
      }
      int[] assumed = new int[end - start];
      for (int i = 0; i < assumed.length; i++) {
        assumed[i] = Assumptions.typeOf(assumptions[start + i]);
      }
      type = arrow(start == end ? InternedArrays.EMPTY : argumentSet(assumed), type);
      end = start;
    }
    return type;
  }

  /** What an arrow takes, if its rule assumes these sorted types. */
  protected int argumentSet(int[] assumed) {
    return arrays.intern(assumed);
  }

  /** Whether an argument with the set of types {@code known} meets an arrow's {@code needed}. */
  protected abstract boolean implies(int known, int needed);
}
