package hors.verification.saturation;

import hors.verification.saturation.TypeEnvironment.Typing;
import hors.verification.work.IntList;
import hors.verification.work.InternedArrays;
import java.util.ArrayList;
import java.util.List;

/**
 * A head applied to arguments with given sets of types, and the types of the head that fit them.
 */
public final class TypedApplication {
  /** The tuple of the arguments' sets of types. */
  final int arguments;

  /** Pairs of a type of the head that fits, and what is left of it after the arguments. */
  final IntList fitting = new IntList();

  /** The set of the types that are left. */
  int value;

  /** The contexts that must be typed again when another type fits. Some may have moved on. */
  final List<RuleContext> users = new ArrayList<>(0);

  final IntList userExpressions = new IntList();

  private final List<Typing> typings = new ArrayList<>(0);
  private final IntList results = new IntList();
  private int typingsSeen;

  public TypedApplication(int arguments) {
    this.arguments = arguments;
  }

  /** For a head with just these types. */
  public void fit(int[] headTypes, IntersectionTypes types) {
    int[] sets = types.arrays.get(arguments);
    for (int type : headTypes) {
      int result = types.apply(type, sets);
      if (result >= 0) {
        fitting.add(type);
        fitting.add(result);
      }
    }
    computeValue(types.arrays);
  }

  /** For a head that is a rule: takes in its new typings, and tells whether one of them fits. */
  boolean catchUp(List<Typing> all, IntersectionTypes types) {
    if (typingsSeen == all.size()) {
      return false;
    }
    int[] sets = types.arrays.get(arguments);
    int before = typings.size();
    for (; typingsSeen < all.size(); typingsSeen++) {
      Typing typing = all.get(typingsSeen);
      int result = typing.isSuperseded ? -1 : types.apply(typing.type, sets);
      if (result >= 0) {
        typings.add(typing);
        results.add(result);
      }
    }
    if (typings.size() == before) {
      return false;
    }
    fitting.clear();
    for (int i = 0; i < typings.size(); i++) {
      if (!typings.get(i).isSuperseded) {
        fitting.add(typings.get(i).type);
        fitting.add(results.get(i));
      }
    }
    computeValue(types.arrays);
    return true;
  }

  private void computeValue(InternedArrays arrays) {
    IntList left = new IntList();
    for (int i = 1; i < fitting.size(); i += 2) {
      left.add(fitting.get(i));
    }
    value = arrays.intern(left.toSortedSet());
  }
}
