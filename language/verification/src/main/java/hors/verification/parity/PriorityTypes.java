package hors.verification.parity;

import hors.verification.instance.AtomPriorities;
import hors.verification.saturation.IntersectionTypes;
import hors.verification.work.IntList;
import hors.verification.work.IntPairMap;
import hors.verification.work.WorkMeter;

/**
 * The types of Kobayashi and Ong. An arrow takes a set of uses, and a use is a type of the argument
 * with the highest priority that is seen between the call and the use. There is no subtyping, since
 * a stronger type may be a guess that loses.
 */
final class PriorityTypes extends IntersectionTypes {
  private final AtomPriorities atoms;
  private final IntPairMap useIndexes;
  private final IntPairMap approximations;
  private final IntList useTypes = new IntList();
  private final IntList usePriorities = new IntList();

  PriorityTypes(AtomPriorities atoms, WorkMeter meter) {
    super(atoms.noNumber() + 1, atoms.number(0), meter);
    this.atoms = atoms;
    useIndexes = new IntPairMap(meter);
    approximations = new IntPairMap(meter);
  }

  AtomPriorities atoms() {
    return atoms;
  }

  int use(int type, int priority) {
    int use = useIndexes.get(type, priority);
    if (use == IntPairMap.ABSENT) {
      meter.retain(16);
      use = useTypes.size();
      useIndexes.put(type, priority, use);
      useTypes.add(type);
      usePriorities.add(priority);
    }
    return use;
  }

  int typeOf(int use) {
    return useTypes.get(use);
  }

  int priorityOf(int use) {
    return usePriorities.get(use);
  }

  /** What an arrow asks of its argument. */
  int[] uses(int arrow) {
    return arrays.get(argument(arrow));
  }

  @Override
  protected boolean implies(int known, int needed) {
    for (int use : arrays.get(needed)) {
      if (!arrays.contains(known, typeOf(use))) {
        return false;
      }
    }
    return true;
  }

  /** Whether {@code early} could come from the same run as {@code late}, cut off sooner. */
  boolean approximates(int early, int late) {
    if (early == late || isAtom(early) || target(early) != target(late)) {
      return early == late;
    }
    meter.spend(1);
    int answer = approximations.get(early, late);
    if (answer == IntPairMap.ABSENT) {
      boolean holds = true;
      for (int a = early, b = late; holds && a != b; a = result(a), b = result(b)) {
        for (int use : uses(a)) {
          holds = holds && hasContinuation(use, argument(b));
        }
      }
      answer = holds ? 1 : 0;
      approximations.put(early, late, answer);
    }
    return answer == 1;
  }

  private boolean hasContinuation(int use, int later) {
    if (arrays.contains(later, use)) {
      return true;
    }
    for (int other : arrays.get(later)) {
      if (priorityOf(other) == priorityOf(use) && approximates(typeOf(use), typeOf(other))) {
        return true;
      }
    }
    return false;
  }
}
