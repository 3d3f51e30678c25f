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
 * The types of a scheme, and what stands in their way.
 *
 * @param errors at most one for each rule and each declaration
 */
public record Inference(TypedScheme typed, List<TypeError> errors) {
  /** The types of faulty rules are only for show, so they get a bounded effort. */
  private static final long SALVAGE_STEPS = 1_000_000;

  /** Infers one simple type for each name. Never fails: a faulty rule is set aside. */
  public static Inference of(Scheme scheme) {
    CallGraph calls = new CallGraph(scheme.rules());
    // Callees first, so that a wrong call is marked at the call and not in what it calls.
    int[] order = calls.components().successorsFirst();
    Attempt attempt = attempt(scheme, calls, order);
    BitSet suspects = suspects(attempt.faults, calls, order.length);
    if (!suspects.isEmpty()) {
      int[] suspectsLast =
          IntStream.concat(
                  Arrays.stream(order).filter(rule -> !suspects.get(rule)),
                  Arrays.stream(order).filter(suspects::get))
              .toArray();
      Attempt second = attempt(scheme, calls, suspectsLast);
      attempt = second.faults.size() < attempt.faults.size() ? second : attempt;
    }
    List<TypeError> errors = new ArrayList<>();
    for (Constraints.Fault fault : attempt.faults) {
      errors.add(fault.error());
    }
    return new Inference(new TypedScheme(scheme, calls, attempt.solution), errors);
  }

  /** Types a scheme that a construction made, in which any fault is a bug. */
  public static TypedScheme ofWellTyped(Scheme scheme) {
    Inference inference = of(scheme);
    if (!inference.errors.isEmpty() || !inference.typed.calls().undefined().isEmpty()) {
      throw new IllegalStateException("a construction made an ill-typed scheme");
    }
    return inference.typed;
  }

  private record Attempt(Solution solution, List<Constraints.Fault> faults) {}

  private static Attempt attempt(Scheme scheme, CallGraph calls, int[] order) {
    try {
      return solve(scheme, calls, order, false);
    } catch (Resolver.Cyclic e) {
      return solve(scheme, calls, order, true);
    }
  }

  private static Attempt solve(Scheme scheme, CallGraph calls, int[] order, boolean findCycles) {
    List<Rule> rules = scheme.rules();
    Constraints constraints = new Constraints(rules, calls);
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
    Solution solution = new Solution(constraints, faulty);
    if (!faulty.isEmpty() || !calls.undefined().isEmpty()) {
      BitSet unreliable = Doubt.around(faulty, rules, calls, constraints);
      constraints.unifier.checksOccurrence = true;
      constraints.unifier.patience = SALVAGE_STEPS;
      faulty.stream().forEach(constraints::salvageRule);
      solution = new Solution(constraints, unreliable);
    }
    return new Attempt(solution, constraints.faults);
  }

  /**
   * The rules that several others disagree with, and that may be the one fault behind them all. A
   * definition has more authority over its callers than one use of a name has over another.
   */
  private static BitSet suspects(List<Constraints.Fault> faults, CallGraph calls, int ruleCount) {
    BitSet suspects = new BitSet();
    int[] blame = new int[faults.size() < 2 ? 0 : ruleCount];
    for (Constraints.Fault fault : faults) {
      if (fault.rule() < 0 || blame.length == 0) {
        continue;
      }
      for (int other : IntStream.of(fault.expectedBy(), fault.actualBy()).distinct().toArray()) {
        if (other >= 0 && other != fault.rule()) {
          boolean called = Arrays.stream(calls.callees(fault.rule())).anyMatch(c -> c == other);
          blame[other] += called ? 2 : 3;
          suspects.set(other, blame[other] >= 6);
        }
      }
    }
    return suspects;
  }
}
