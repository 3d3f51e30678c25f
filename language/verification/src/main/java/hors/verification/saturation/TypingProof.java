package hors.verification.saturation;

import hors.verification.instance.Expression;
import hors.verification.instance.FlatRule;
import hors.verification.instance.RejectionProof;
import hors.verification.saturation.TypeEnvironment.Typing;
import hors.verification.work.IntList;
import hors.verification.work.IntPairMap;
import hors.verification.work.WorkMeter;
import java.util.ArrayList;
import java.util.List;

/** Rebuilds the derivation of a typing from its assumptions and the typings before it. */
final class TypingProof implements RejectionProof, BodyTyping.RuleTypes {
  private final TypeEnvironment environment;
  private final IntersectionTypes types;
  private final BodyTyping bodyTyping;
  private final IntPairMap knownIndexes;
  private final List<int[]> known = new ArrayList<>();
  private int now;

  TypingProof(
      TypeEnvironment environment,
      IntersectionTypes types,
      BodyTyping bodyTyping,
      WorkMeter meter) {
    this.environment = environment;
    this.types = types;
    this.bodyTyping = bodyTyping;
    knownIndexes = new IntPairMap(meter);
  }

  @Override
  public int[] valuesIn(FlatRule rule, int[] argumentValues, int state) {
    int question = types.arrow(types.arrays.intern(argumentValues), state);
    int index = knownIndexes.get(rule.index, question);
    if (index == IntPairMap.ABSENT) {
      index = known.size();
      known.add(derivation(rule, oldestFitting(rule, argumentValues, state)));
      knownIndexes.put(rule.index, question, index);
    }
    return known.get(index);
  }

  private Typing oldestFitting(FlatRule rule, int[] argumentValues, int state) {
    for (Typing typing : environment.of(rule.index)) {
      if (types.target(typing.type) == state && types.apply(typing.type, argumentValues) >= 0) {
        return typing;
      }
    }
    throw new IllegalStateException("a call without a proof");
  }

  private int[] derivation(FlatRule rule, Typing typing) {
    int[] assumed = new int[rule.arity];
    for (int i = 0, type = typing.type; i < assumed.length; i++, type = types.result(type)) {
      assumed[i] = types.argument(type);
    }
    RuleContext context = new RuleContext(rule, assumed);
    now = typing.time;
    bodyTyping.type(context, this);
    return context.values;
  }

  @Override
  public TypedApplication apply(RuleContext context, Expression expression, int arguments) {
    IntList earlier = new IntList();
    for (Typing typing : environment.of(expression.symbol)) {
      if (typing.time < now) {
        earlier.add(typing.type);
      }
    }
    TypedApplication application = new TypedApplication(arguments);
    application.fit(earlier.toArray(), types);
    return application;
  }

  @Override
  public int[] members(int value) {
    return types.arrays.get(value);
  }
}
