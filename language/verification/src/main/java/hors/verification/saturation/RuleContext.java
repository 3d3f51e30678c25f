package hors.verification.saturation;

import hors.verification.instance.FlatRule;
import org.jspecify.annotations.Nullable;

/** A rule with a set of types for each parameter, and the types that its expressions then have. */
final class RuleContext {
  final FlatRule rule;
  final int[] parameters;

  /** The set of types of each expression. */
  final int[] values;

  /** For each application that has been typed, how. */
  final @Nullable TypedApplication[] applications;

  /** For each application, whether its arguments have changed since they were passed on. */
  final boolean[] hasNewArguments;

  /** Another context has all these types and more, so it derives all that this one would. */
  boolean isSubsumed;

  boolean awaitsTyping;
  boolean awaitsPassingOn;
  boolean wasPassedOn;

  RuleContext(FlatRule rule, int[] parameters) {
    this.rule = rule;
    this.parameters = parameters;
    values = new int[rule.size()];
    applications = new TypedApplication[rule.size()];
    hasNewArguments = new boolean[rule.size()];
  }
}
