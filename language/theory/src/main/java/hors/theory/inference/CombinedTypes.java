package hors.theory.inference;

import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.scheme.Variable;
import hors.theory.type.Type;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/** The types of a few rules that were typed again, with the earlier types of all the others. */
final class CombinedTypes implements TypedScheme.Typing {
  private final InferredTypes earlier;
  private final int[] retyped;
  private final InferredTypes later;
  private final Map<String, Type> terminals;

  /** The rules of {@code later} have the rising indices {@code retyped} in the whole scheme. */
  CombinedTypes(InferredTypes earlier, int[] retyped, InferredTypes later) {
    this.earlier = earlier;
    this.retyped = retyped;
    this.later = later;
    terminals = new HashMap<>(earlier.terminals());
    terminals.putAll(later.terminals());
  }

  @Override
  public Type ofRule(int index) {
    int found = Arrays.binarySearch(retyped, index);
    return found < 0 ? earlier.ofRule(index) : later.ofRule(found);
  }

  @Override
  public Map<String, Type> terminals() {
    return Collections.unmodifiableMap(terminals);
  }

  @Override
  public Type ofVariable(Variable variable) {
    return (later.hasLocal(variable) ? later : earlier).ofVariable(variable);
  }

  @Override
  public Type ofConstructor(Term term) {
    return (later.hasLocal(term) ? later : earlier).ofConstructor(term);
  }

  @Override
  public boolean isReliable(int index) {
    int found = Arrays.binarySearch(retyped, index);
    return found < 0 || later.isReliable(found);
  }
}
