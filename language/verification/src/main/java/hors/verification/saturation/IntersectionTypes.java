package hors.verification.saturation;

import hors.verification.work.IntList;
import hors.verification.work.IntPairMap;
import hors.verification.work.InternedArrays;
import hors.verification.work.WorkMeter;

/**
 * Interned intersection types and their order. An atom is a state, for a tree that it rejects, or a
 * number, for that number. An arrow takes a set of types, all of which its argument must have.
 */
final class IntersectionTypes {
  /** Holds the sets of types, and the tuples of such sets. */
  final InternedArrays arrays;

  private final WorkMeter meter;
  private final int atoms;
  private final IntPairMap arrows;
  private final IntPairMap implications;

  /** The argument, the result and the final atom of each arrow. */
  private final IntList parts = new IntList();

  IntersectionTypes(int atoms, WorkMeter meter) {
    this.atoms = atoms;
    this.meter = meter;
    arrays = new InternedArrays(meter);
    arrows = new IntPairMap(meter);
    implications = new IntPairMap(meter);
  }

  int arrow(int argumentSet, int result) {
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

  boolean isAtom(int type) {
    return type < atoms;
  }

  int argument(int arrow) {
    return parts.get(3 * (arrow - atoms));
  }

  int result(int arrow) {
    return parts.get(3 * (arrow - atoms) + 1);
  }

  /** The atom after the last arrow. */
  int target(int type) {
    return isAtom(type) ? type : parts.get(3 * (type - atoms) + 2);
  }

  /** What is left of a type after arguments with these sets of types, or -1 if they do not fit. */
  int apply(int type, int[] argumentSets) {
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

  /** Whether all that has the type {@code strong} also has the type {@code weak}. */
  boolean isSubtype(int strong, int weak) {
    meter.spend(1);
    if (target(strong) != target(weak)) {
      return false;
    }
    for (int s = strong, w = weak; s != w; s = result(s), w = result(w)) {
      if (!implies(argument(w), argument(s))) {
        return false;
      }
    }
    return true;
  }

  /** Whether all that has every type in {@code known} also has every type in {@code needed}. */
  boolean implies(int known, int needed) {
    if (needed == InternedArrays.EMPTY || known == needed) {
      return true;
    }
    if (known == InternedArrays.EMPTY) {
      return false;
    }
    int[] goals = arrays.get(needed);
    if (isAtom(goals[0])) {
      return arrays.containsAll(known, needed);
    }
    meter.spend(1);
    int answer = implications.get(known, needed);
    if (answer == IntPairMap.ABSENT) {
      answer = 1;
      for (int i = 0; i < goals.length && answer == 1; i++) {
        answer = hasSubtype(known, goals[i]) ? 1 : 0;
      }
      implications.put(known, needed, answer);
    }
    return answer == 1;
  }

  private boolean hasSubtype(int set, int goal) {
    if (arrays.contains(set, goal)) {
      return true;
    }
    for (int type : arrays.get(set)) {
      if (isSubtype(type, goal)) {
        return true;
      }
    }
    return false;
  }

  /** The set of these sorted types, without those that follow from another. */
  int strongest(int[] types) {
    if (types.length < 2 || isAtom(types[0])) {
      return arrays.intern(types);
    }
    IntList kept = new IntList();
    for (int i = 0; i < types.length; i++) {
      boolean follows = false;
      for (int j = 0; j < types.length && !follows; j++) {
        follows = j != i && isSubtype(types[j], types[i]);
      }
      if (!follows) {
        kept.add(types[i]);
      }
    }
    return arrays.intern(kept.toArray());
  }
}
