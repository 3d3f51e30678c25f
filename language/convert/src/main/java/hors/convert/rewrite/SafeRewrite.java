package hors.convert.rewrite;

import hors.analysis.result.Analysis;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.Verdict;
import hors.analysis.slow.CycleExplanation;
import hors.convert.result.ConversionOption;
import hors.convert.result.ConversionResult;
import hors.convert.result.ReadBackGuard;
import hors.syntax.text.Edit;
import hors.theory.rewrite.Repair;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.WorkStages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The direct rewrite of a valid scheme to a safe one, made in its own text and then read back. */
public final class SafeRewrite {
  private static final int MOST_NAMES = 12;

  /**
   * A rewrite, for a conversion that goes on from it.
   *
   * @param scheme what its text reads as
   * @param built the same rules as they were built, whose terms have their origins in the input
   * @param methods what it took besides sorting
   */
  public record Rewritten(
      ConversionResult.Done done, TypedScheme scheme, Scheme built, Set<Repair.Method> methods) {}

  private SafeRewrite() {}

  public static ConversionResult of(SchemeAnalysis input, Set<ConversionOption> options) {
    return of(input, options, refusal -> refusal, Rewritten::done);
  }

  /** Goes on with the rewrite, unless there is none. */
  public static <T> T of(
      SchemeAnalysis input,
      Set<ConversionOption> options,
      Function<ConversionResult.Refused, T> refused,
      Function<Rewritten, T> then) {
    int before = input.typed().order();
    Repair.Goal goal = goal(options);
    if (input.safety().safe() && goal != Repair.Goal.LOWEST_ORDER) {
      var same =
          new ConversionResult.Done(input.text(), input.format(), before, List.of(), List.of());
      return then.apply(new Rewritten(same, input.typed(), input.typed().scheme(), Set.of()));
    }
    Repair repair = Repair.of(input.typed(), goal);
    if (repair instanceof Repair.NotFound blocked) {
      return refused.apply(
          new ConversionResult.Refused(
              ConversionResult.Cause.BLOCKING_CYCLE,
              "no safe scheme was found: raising the orders of parameters runs into a cycle. "
                  + "That does not show that none exists",
              new CycleExplanation(input).of(blocked.cycle())));
    }
    WorkStages.begin("writing the result and reading it back");
    Rewritten rewritten = write(input, (Repair.Found) repair);
    int order = rewritten.scheme.order();
    return order > before && options.contains(ConversionOption.KEEP_ORDER)
        ? refused.apply(
            new ConversionResult.Refused(
                ConversionResult.Cause.ORDER_RISES,
                "the repair would raise " + change(before, order)))
        : then.apply(rewritten);
  }

  /** "the order from 2 to 3". */
  public static String change(int before, int after) {
    return "the order from " + before + " to " + after;
  }

  private static Repair.Goal goal(Set<ConversionOption> options) {
    if (options.contains(ConversionOption.LOWEST_ORDER)) {
      return Repair.Goal.LOWEST_ORDER;
    }
    return options.contains(ConversionOption.KEEP_ORDER)
        ? Repair.Goal.KEEP_ORDER
        : Repair.Goal.ANY_ORDER;
  }

  private static Rewritten write(SchemeAnalysis input, Repair.Found repair) {
    boolean specialised = repair.methods().contains(Repair.Method.SPECIALISATION);
    List<Edit> edits = RewriteEdits.of(input, repair.scheme(), specialised);
    Analysis output = ReadBackGuard.of(Edit.applyAll(input.text(), edits), input.format(), input);
    if (output.verdict() != Verdict.SAFE) {
      throw new IllegalStateException("the rewritten scheme is not safe");
    }
    TypedScheme left = ((SchemeAnalysis) output).typed();
    int before = input.typed().order();
    List<String> notes = new ArrayList<>();
    if (left.order() > before) {
      notes.add("the repair raised " + change(before, left.order()));
    } else if (left.order() < before && specialised) {
      notes.add("specialising lowered " + change(before, left.order()));
    }
    notes.addAll(commentedOut(input, repair.scheme().scheme(), specialised));
    var done = new ConversionResult.Done(output.text(), input.format(), left.order(), edits, notes);
    return new Rewritten(done, left, repair.scheme().scheme(), repair.methods());
  }

  private static List<String> commentedOut(
      SchemeAnalysis input, Scheme result, boolean specialised) {
    Set<Origin> left = Collections.newSetFromMap(new IdentityHashMap<>());
    result.rules().forEach(rule -> left.add(rule.origin()));
    List<String> names =
        input.typed().rules().stream()
            .filter(rule -> !left.contains(rule.origin()))
            .map(Rule::name)
            .toList();
    if (names.isEmpty()) {
      return List.of();
    }
    if (!specialised) {
      return List.of(
          "dead rules that could not be made safe are commented out: " + String.join(", ", names));
    }
    int more = names.size() - MOST_NAMES;
    String listed = String.join(", ", more > 1 ? names.subList(0, MOST_NAMES) : names);
    return List.of(
        "rules that nothing calls now are commented out: "
            + listed
            + (more > 1 ? " and " + more + " more" : ""));
  }
}
