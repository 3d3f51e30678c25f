package hors.verification.saturation;

import hors.verification.instance.Expression;
import hors.verification.instance.Instance;
import hors.verification.work.IntPairMap;
import hors.verification.work.InternedArrays;
import hors.verification.work.WorkMeter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Finds the contexts from the start symbol on, and types the rules in them. */
final class SaturationRound implements BodyTyping.RuleTypes {
  /** How a round can end. */
  enum End {
    ANSWERED,
    SATURATED,
    /** There are too many contexts, and some are out of date. */
    TOO_MANY_CONTEXTS
  }

  private final TypeSaturation<?> saturation;
  private final WorkMeter meter;
  private final IntersectionTypes types;
  private final TypeEnvironment environment;
  private final BodyTyping typing;
  private final ContextDiscovery discovery;
  private final List<TypedApplication> applications = new ArrayList<>();
  private final IntPairMap applicationIndexes;

  /** For each rule, its applications that some context uses. */
  private final List<List<TypedApplication>> watched = new ArrayList<>();

  private final Deque<RuleContext> toType = new ArrayDeque<>();
  private final List<RuleContext> toPassOn = new ArrayList<>();

  private long contextCount;
  private long retainedBytes;
  private boolean hasOutdatedContexts;

  SaturationRound(TypeSaturation<?> saturation) {
    this.saturation = saturation;
    Instance instance = saturation.instance;
    environment = saturation.environment;
    typing = saturation.typing;
    meter = saturation.meter;
    types = saturation.types;
    discovery = new ContextDiscovery(instance, types.arrays, saturation.policy, meter);
    applicationIndexes = new IntPairMap(meter);
    meter.spend(instance.rules().size() + instance.slotCount() / 4);
    for (int i = 0; i < instance.rules().size(); i++) {
      watched.add(new ArrayList<>(0));
    }
  }

  /** About how much memory is free again when this round is dropped. */
  long retainedBytes() {
    return retainedBytes;
  }

  End run(long contextLimit) {
    while (true) {
      for (RuleContext context : discovery.newContexts()) {
        contextCount++;
        retain(100 + 9L * context.rule.size());
        schedule(context);
      }
      if (toType.isEmpty()) {
        return End.SATURATED;
      }
      // Types settle before arguments are passed on, so that few contexts are outdated at birth.
      while (!toType.isEmpty()) {
        RuleContext context = toType.remove();
        context.awaitsTyping = false;
        if (!context.isSubsumed && type(context) && saturation.isAnswered(context)) {
          return End.ANSWERED;
        }
      }
      if (hasOutdatedContexts && contextCount > contextLimit) {
        return End.TOO_MANY_CONTEXTS;
      }
      for (RuleContext context : toPassOn) {
        context.awaitsPassingOn = false;
        if (!context.isSubsumed) {
          hasOutdatedContexts |= discovery.passOn(context);
        }
      }
      toPassOn.clear();
    }
  }

  private void schedule(RuleContext context) {
    if (!context.awaitsTyping && !context.isSubsumed) {
      context.awaitsTyping = true;
      toType.add(context);
    }
  }

  /** Types the rule in the context, and tells whether it has got a new type. */
  private boolean type(RuleContext context) {
    typing.type(context, this);
    if (!context.awaitsPassingOn) {
      context.awaitsPassingOn = true;
      toPassOn.add(context);
    }
    if (context.values[context.rule.body().index] == InternedArrays.EMPTY) {
      return false;
    }
    boolean hasGrown = saturation.derive(context, () -> knownAtoms(context));
    if (hasGrown) {
      updateApplications(context.rule.index);
    }
    return hasGrown;
  }

  /** The atoms that the rule's types give it in the context already. */
  private int knownAtoms(RuleContext context) {
    int rule = context.rule.index;
    TypedApplication application = application(rule, types.arrays.intern(context.parameters));
    application.catchUp(environment.of(rule), types);
    return application.value;
  }

  private void updateApplications(int rule) {
    List<TypedApplication> ofRule = watched.get(rule);
    int kept = 0;
    for (int i = 0; i < ofRule.size(); i++) {
      TypedApplication application = ofRule.get(i);
      if (!application.catchUp(environment.of(rule), types) || scheduleUsers(application)) {
        ofRule.set(kept++, application);
      }
    }
    ofRule.subList(kept, ofRule.size()).clear();
  }

  /** Tells whether the application still has a user. */
  private boolean scheduleUsers(TypedApplication application) {
    List<RuleContext> users = application.users;
    int[] expressions = application.userExpressions.toArray();
    application.userExpressions.clear();
    meter.spend(expressions.length);
    int kept = 0;
    for (int i = 0; i < expressions.length; i++) {
      RuleContext user = users.get(i);
      if (!user.isSubsumed && application.equals(user.applications[expressions[i]])) {
        schedule(user);
        users.set(kept++, user);
        application.userExpressions.add(expressions[i]);
      }
    }
    users.subList(kept, users.size()).clear();
    return kept > 0;
  }

  @Override
  public TypedApplication apply(RuleContext context, Expression expression, int arguments) {
    int rule = expression.symbol;
    TypedApplication application = application(rule, arguments);
    if (application.users.isEmpty()) {
      application.catchUp(environment.of(rule), types);
      watched.get(rule).add(application);
    }
    application.users.add(context);
    application.userExpressions.add(expression.index);
    return application;
  }

  private TypedApplication application(int rule, int arguments) {
    int index = applicationIndexes.get(rule, arguments);
    if (index == IntPairMap.ABSENT) {
      retain(300);
      index = applications.size();
      applicationIndexes.put(rule, arguments, index);
      applications.add(new TypedApplication(arguments));
    }
    return applications.get(index);
  }

  private void retain(long bytes) {
    retainedBytes += bytes;
    meter.retain(bytes);
  }
}
