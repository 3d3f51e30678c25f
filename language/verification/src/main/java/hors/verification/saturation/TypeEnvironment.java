package hors.verification.saturation;

import hors.verification.work.IntPairMap;
import hors.verification.work.WorkMeter;
import java.util.ArrayList;
import java.util.List;

/** The types that have been derived for each rule. */
public final class TypeEnvironment {
  /** A type of a rule. Its derivation uses only typings with an earlier time. */
  static final class Typing {
    final int type;
    final int time;

    /** A later typing says more. This one is kept only for counterexamples. */
    boolean isSuperseded;

    Typing(int type, int time) {
      this.type = type;
      this.time = time;
    }
  }

  final IntersectionTypes types;

  private final WorkMeter meter;
  private final List<List<Typing>> typings = new ArrayList<>();
  private final IntPairMap offered;

  /** For each rule and final atom, the typings that are not superseded. */
  private final List<List<Typing>> strongest = new ArrayList<>();

  private final IntPairMap strongestIndexes;
  private int time;

  public TypeEnvironment(int rules, IntersectionTypes types, WorkMeter meter) {
    this.types = types;
    this.meter = meter;
    offered = new IntPairMap(meter);
    strongestIndexes = new IntPairMap(meter);
    for (int i = 0; i < rules; i++) {
      typings.add(new ArrayList<>(0));
    }
  }

  /** All typings that the rule has ever had, the oldest first. */
  List<Typing> of(int rule) {
    return typings.get(rule);
  }

  public int[] typesOf(int rule) {
    return typings.get(rule).stream().mapToInt(typing -> typing.type).toArray();
  }

  /** Adds a type, and tells whether it is new. */
  public boolean add(int rule, int type) {
    boolean isNew = offered.put(rule, type, 0);
    if (isNew) {
      append(rule, type);
    }
    return isNew;
  }

  /** Adds a type unless it follows from a known one, and tells whether it did. */
  boolean addUnlessImplied(int rule, int type, OrderedTypes order) {
    if (!offered.put(rule, type, 0)) {
      return false;
    }
    List<Typing> rivals = strongest(rule, types.target(type));
    for (Typing rival : rivals) {
      if (order.isSubtype(rival.type, type)) {
        return false;
      }
    }
    int kept = 0;
    for (int i = 0; i < rivals.size(); i++) {
      Typing rival = rivals.get(i);
      rival.isSuperseded = order.isSubtype(type, rival.type);
      if (!rival.isSuperseded) {
        rivals.set(kept++, rival);
      }
    }
    rivals.subList(kept, rivals.size()).clear();
    rivals.add(append(rule, type));
    return true;
  }

  private Typing append(int rule, int type) {
    meter.retain(40);
    Typing typing = new Typing(type, time++);
    typings.get(rule).add(typing);
    return typing;
  }

  private List<Typing> strongest(int rule, int atom) {
    int index = strongestIndexes.get(rule, atom);
    if (index == IntPairMap.ABSENT) {
      meter.retain(50);
      index = strongest.size();
      strongestIndexes.put(rule, atom, index);
      strongest.add(new ArrayList<>(1));
    }
    return strongest.get(index);
  }
}
