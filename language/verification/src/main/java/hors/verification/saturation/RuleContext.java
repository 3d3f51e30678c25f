package hors.verification.saturation;

import static java.util.Objects.requireNonNull;

import hors.verification.instance.Expression;
import hors.verification.instance.FlatRule;
import hors.verification.work.IntList;
import org.jspecify.annotations.Nullable;

/** A rule with a set of types for each parameter, and the types that its expressions then have. */
public final class RuleContext {
  public final FlatRule rule;
  final int[] parameters;

  /** The set of types of each expression. */
  public final int[] values;

  /** For each application that has been typed, how. */
  final @Nullable TypedApplication[] applications;

  /** For each application, whether its arguments have changed since they were passed on. */
  final boolean[] hasNewArguments;

  /** Another context has all these types and more, so it derives all that this one would. */
  boolean isSubsumed;

  boolean awaitsTyping;
  boolean awaitsPassingOn;
  boolean wasPassedOn;

  public RuleContext(FlatRule rule, int[] parameters) {
    this.rule = rule;
    this.parameters = parameters;
    values = new int[rule.size()];
    applications = new TypedApplication[rule.size()];
    hasNewArguments = new boolean[rule.size()];
  }

  /** Pairs of a type of the head that fits the arguments, and what is left of it after them. */
  public IntList fitting(Expression application) {
    return requireNonNull(applications[application.index]).fitting;
  }
}
