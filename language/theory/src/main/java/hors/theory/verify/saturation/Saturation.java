package hors.theory.verify.saturation;

import hors.theory.verify.instance.Engine;
import hors.theory.verify.instance.Expression;
import hors.theory.verify.instance.Instance;
import hors.theory.verify.instance.NegatedAutomaton;
import hors.theory.verify.instance.RejectionProof;
import hors.theory.verify.work.IntList;
import hors.theory.verify.work.IntPairMap;
import hors.theory.verify.work.InternedArrays;
import hors.theory.verify.work.WorkMeter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Derives types for the rules until the start symbol is rejected or nothing new follows. The type
 * {@code s1 -> … -> sk -> q} says that q rejects the rule's tree if the arguments have those types.
 *
 * <p>Every type is true by itself, whatever context it was found in. The contexts only keep the
 * search away from types that no call could use.
 */
public final class Saturation implements BodyTyping.RuleTypes {
  /** Keeps all contexts apart. */
  public static final Engine PRECISE = new Merging(Integer.MAX_VALUE);

  /** Wins where a rule has very many contexts but few types, as in large Boolean programs. */
  public static final Engine MERGING = new Merging(64);

  /**
   * Saturation that joins the contexts of a rule into one when there are more than {@code limit}.
   * That is coarser, and still complete.
   */
  public record Merging(int limit) implements Engine {
    @Override
    public Optional<RejectionProof> refute(Instance instance, WorkMeter meter) {
      return new Saturation(instance, limit, meter).run();
    }
  }

  private final Instance instance;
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

  private Saturation(Instance instance, int mergeLimit, WorkMeter meter) {
    this.instance = instance;
    this.meter = meter;
    int atoms = Math.max(instance.automaton().stateCount(), instance.widestCase());
    types = new IntersectionTypes(atoms, meter);
    environment = new TypeEnvironment(instance.rules().size(), types, meter);
    typing = new BodyTyping(instance, types, meter);
    discovery = new ContextDiscovery(instance, types.arrays, mergeLimit, meter);
    applicationIndexes = new IntPairMap(meter);
    for (int i = 0; i < instance.rules().size(); i++) {
      watched.add(new ArrayList<>(0));
    }
  }

  private Optional<RejectionProof> run() {
    while (true) {
      for (RuleContext context : discovery.newContexts()) {
        schedule(context);
      }
      if (toType.isEmpty()) {
        return Optional.empty();
      }
      // Types settle before arguments are passed on, so that few contexts are outdated at birth.
      while (!toType.isEmpty()) {
        RuleContext context = toType.remove();
        context.awaitsTyping = false;
        if (!context.isSubsumed && type(context) && rejectsTree(context)) {
          return Optional.of(new TypingProof(environment, types, typing, meter));
        }
      }
      for (RuleContext context : toPassOn) {
        context.awaitsPassingOn = false;
        if (!context.isSubsumed) {
          discovery.passOn(context);
        }
      }
      toPassOn.clear();
    }
  }

  private boolean rejectsTree(RuleContext context) {
    return context.rule.index == 0
        && types.arrays.contains(
            context.values[context.rule.body().index], NegatedAutomaton.INITIAL_STATE);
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
    IntList found = new DerivationSearch(context, instance, types, typing, meter).ruleTypes();
    boolean hasGrown = false;
    for (int i = 0; i < found.size(); i++) {
      hasGrown |= environment.add(context.rule.index, found.get(i));
    }
    if (hasGrown) {
      updateApplications(context.rule.index);
    }
    return hasGrown;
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
    int index = applicationIndexes.get(rule, arguments);
    if (index == IntPairMap.ABSENT) {
      meter.retain(300);
      index = applications.size();
      applicationIndexes.put(rule, arguments, index);
      applications.add(new TypedApplication(arguments));
    }
    TypedApplication application = applications.get(index);
    if (application.users.isEmpty()) {
      application.catchUp(environment.of(rule), types);
      watched.get(rule).add(application);
    }
    application.users.add(context);
    application.userExpressions.add(expression.index);
    return application;
  }
}
