package hors.theory.inference;

import hors.theory.scheme.CallGraph;
import hors.theory.scheme.Declaration;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The inferred types of a scheme, and its type errors.
 *
 * @param errors at most one for each rule and each declaration
 */
public record Inference(TypedScheme typed, List<TypeError> errors) {
  /** The types of rules with errors are only displayed, so the work on them is bounded. */
  private static final long FAULTY_RULE_STEPS = 1_000_000;

  /** Infers one simple type for each name. Never fails: a rule with an error is left out. */
  public static Inference of(Scheme scheme) {
    CallGraph calls = new CallGraph(scheme.rules());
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

  private record Attempt(InferredTypes solution, List<TypeConstraints.RuleError> ruleErrors) {}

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
    if (!rules.isEmpty()) {
      constraints.requireGroundStart();
    }
    for (Declaration declaration : scheme.declarations()) {
      constraints.declare(declaration);
    }
    BitSet faulty = new BitSet();
    for (int rule : order) {
      if (rules.get(rule).body() instanceof Term.Broken || !constraints.tryRule(rule)) {
        faulty.set(rule);
      }
    }
    InferredTypes solution = new InferredTypes(constraints, faulty);
    if (!faulty.isEmpty() || !calls.undefined().isEmpty()) {
      BitSet unreliable = UnreliableTypes.around(faulty, rules, calls, constraints);
      constraints.unifier.checksOccurrence = true;
      constraints.unifier.visitsLeft = FAULTY_RULE_STEPS;
      faulty.stream().forEach(constraints::addWhatFits);
      solution = new InferredTypes(constraints, unreliable);
    }
    return new Attempt(solution, constraints.ruleErrors);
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
