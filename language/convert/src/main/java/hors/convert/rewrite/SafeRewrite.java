package hors.convert.rewrite;

import hors.analysis.result.Analysis;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.Verdict;
import hors.analysis.slow.CycleExplanation;
import hors.convert.result.ConversionResult;
import hors.convert.result.ReadBackGuard;
import hors.syntax.text.Edit;
import hors.theory.rewrite.RepairPlan;
import hors.theory.rewrite.SafeScheme;
import hors.theory.scheme.Rule;
import hors.theory.scheme.TypedScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** The direct rewrite of a valid scheme to a safe one, made in its own text and then read back. */
public final class SafeRewrite {
  private SafeRewrite() {}

  public static ConversionResult of(SchemeAnalysis input, boolean keepOrder) {
    return of(input, keepOrder, (done, safe) -> done);
  }

  /** Goes on with the result and the scheme that its text reads as, unless there is none. */
  public static ConversionResult of(
      SchemeAnalysis input,
      boolean keepOrder,
      BiFunction<ConversionResult.Done, TypedScheme, ConversionResult> then) {
    int before = input.typed().order();
    if (input.safety().safe()) {
      return then.apply(
          new ConversionResult.Done(input.text(), input.format(), before, List.of(), List.of()),
          input.typed());
    }
    RepairPlan plan = RepairPlan.of(input.typed());
    if (plan instanceof RepairPlan.Blocked blocked) {
      return new ConversionResult.Refused(
          ConversionResult.Cause.BLOCKING_CYCLE,
          "no safe scheme was found: raising the orders of parameters runs into a cycle. "
              + "That does not show that none exists",
          new CycleExplanation(input).of(blocked.cycle()));
    }
    SafeScheme safe = SafeScheme.of((RepairPlan.Feasible) plan);
    List<Edit> edits = RewriteEdits.of(input, safe);
    Analysis output = ReadBackGuard.of(Edit.applyAll(input.text(), edits), input.format(), input);
    if (output.verdict() != Verdict.SAFE) {
      throw new IllegalStateException("the rewritten scheme is not safe");
    }
    int order = output.order().orElseThrow();
    List<String> notes = new ArrayList<>();
    if (order > before) {
      String rise = rise(before, order);
      if (keepOrder) {
        return new ConversionResult.Refused(
            ConversionResult.Cause.ORDER_RISES, "the repair would raise " + rise);
      }
      notes.add("the repair raised " + rise);
    }
    TypedScheme left = ((SchemeAnalysis) output).typed();
    List<String> dropped =
        input.safety().dead().stream()
            .map(Rule::name)
            .filter(name -> left.findRule(name).isEmpty())
            .toList();
    if (!dropped.isEmpty()) {
      notes.add(
          "dead rules that could not be made safe are commented out: "
              + String.join(", ", dropped));
    }
    return then.apply(
        new ConversionResult.Done(output.text(), input.format(), order, edits, notes), left);
  }

  public static String rise(int before, int after) {
    return "the order from " + before + " to " + after;
  }
}
