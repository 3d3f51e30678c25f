package hors.theory.inference;

import hors.theory.scheme.CallGraph;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.TypedScheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The inferred types of a scheme, and its type errors.
 *
 * @param errors at most one for each rule and each declaration
 */
public record Inference(TypedScheme typed, List<TypeError> errors) {
  /** The types of rules with errors are only displayed, so the work on them is bounded. */
  private static final long STEPS_FOR_RULES_WITH_ERRORS = 1_000_000;

  /** Infers one simple type for each name. Never fails: a rule with an error is left out. */
  public static Inference of(Scheme scheme) {
    return of(scheme, new CallGraph(scheme.rules()));
  }

  static Inference of(Scheme scheme, CallGraph calls) {
    // Callees first, so that a wrong call is reported at the call and not in what it calls.
    int[] order = calls.components().successorsFirst();
    Attempt attempt = attempt(scheme, calls, order);
    BitSet suspects = suspects(attempt.ruleErrors, calls, order.length);
    if (!suspects.isEmpty()) {
      int[] suspectsLast =
          IntStream.concat(
                  Arrays.stream(order).filter(rule -> !suspects.get(rule)),
                  Arrays.stream(order).filter(suspects::get))
              .toArray();
      Attempt second = attempt(scheme, calls, suspectsLast);
      attempt = second.ruleErrors.size() < attempt.ruleErrors.size() ? second : attempt;
    }
    List<TypeError> errors = new ArrayList<>();
    for (TypeConstraints.RuleError error : attempt.ruleErrors) {
      errors.add(error.error());
    }
    return new Inference(new TypedScheme(scheme, calls, attempt.solution), errors);
  }

  /** Types a scheme that a construction made, so an error is a bug. */
  public static TypedScheme ofWellTyped(Scheme scheme) {
    Inference inference = of(scheme);
    if (!inference.errors.isEmpty() || !inference.typed.calls().undefined().isEmpty()) {
      throw new IllegalStateException("a construction made an ill-typed scheme");
    }
    return inference.typed;
  }

  /**
   * The types, if there is no type error, and the rules with syntax errors took far fewer steps
   * than they may. Then they do not depend on the order in which the rules were taken.
   */
  static Optional<InferredTypes> ifUnambiguous(Scheme scheme) {
    CallGraph calls = new CallGraph(scheme.rules());
    Attempt attempt = attempt(scheme, calls, IntStream.range(0, scheme.rules().size()).toArray());
    return attempt.ruleErrors.isEmpty() && attempt.steps < STEPS_FOR_RULES_WITH_ERRORS / 100
        ? Optional.of(attempt.solution)
        : Optional.empty();
  }

  private record Attempt(
      InferredTypes solution, List<TypeConstraints.RuleError> ruleErrors, long steps) {}

  private static Attempt attempt(Scheme scheme, CallGraph calls, int[] order) {
    try {
      return solve(scheme, calls, order, false);
    } catch (TypeResolver.Cyclic e) {
      return solve(scheme, calls, order, true);
    }
  }

  private static Attempt solve(Scheme scheme, CallGraph calls, int[] order, boolean findCycles) {
    List<Rule> rules = scheme.rules();
    TypeConstraints constraints = new TypeConstraints(rules, calls);
    constraints.unifier.checksOccurrence = findCycles;
    BitSet withErrors = constraints.addAll(scheme.declarations(), order);
    long steps = 0;
    InferredTypes solution = new InferredTypes(constraints, withErrors);
    if (!withErrors.isEmpty() || !calls.undefined().isEmpty()) {
      BitSet unreliable = UnreliableTypes.around(withErrors, rules, calls, constraints);
      constraints.unifier.checksOccurrence = true;
      constraints.unifier.visitsLeft = STEPS_FOR_RULES_WITH_ERRORS;
      withErrors.stream().forEach(constraints::addWhatFits);
      solution = new InferredTypes(constraints, unreliable);
      steps = STEPS_FOR_RULES_WITH_ERRORS - constraints.unifier.visitsLeft;
    }
    return new Attempt(solution, constraints.ruleErrors, steps);
  }

  /**
   * The rules that several others disagree with, and that may be the cause of all those errors. A
   * rule that disagrees with its own caller is less suspect than one that disagrees with another
   * use of a name.
   */
  private static BitSet suspects(
      List<TypeConstraints.RuleError> ruleErrors, CallGraph calls, int ruleCount) {
    BitSet suspects = new BitSet();
    int[] blame = new int[ruleErrors.size() < 2 ? 0 : ruleCount];
    for (TypeConstraints.RuleError error : ruleErrors) {
      if (error.rule() < 0 || blame.length == 0) {
        continue;
      }
      for (int other : IntStream.of(error.expectedBy(), error.actualBy()).distinct().toArray()) {
        if (other >= 0 && other != error.rule()) {
          boolean called = Arrays.stream(calls.callees(error.rule())).anyMatch(c -> c == other);
          blame[other] += called ? 2 : 3;
          suspects.set(other, blame[other] >= 6);
        }
      }
    }
    return suspects;
  }
}
