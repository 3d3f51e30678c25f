package hors.verification.tables;

import hors.verification.instance.Engine;
import hors.verification.instance.Instance;
import hors.verification.instance.NegatedAutomaton;
import hors.verification.instance.RejectionProof;
import hors.verification.work.IntList;
import hors.verification.work.InternedArrays;
import hors.verification.work.WorkMeter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Computes the states that reject the tree as a least fixed point, top down and on demand (Le
 * Charlier and Van Hentenryck, 1992). A call is evaluated again only if something that it read has
 * changed and it is still asked for.
 *
 * <p>Every result is a lower bound, so a rejection is right as soon as it shows. Acceptance is
 * right once the start symbol's call is stable and missed no entry of a table.
 */
public final class TableEvaluation {
  public static final Engine ENGINE =
      (instance, meter) -> new TableEvaluation(instance, meter).run();

  private final CallTables tables;
  private final WorkMeter meter;
  private final Deque<BodyEvaluation> stack = new ArrayDeque<>();

  /** For each slot, the incomplete calls that made a table for it. */
  private final Map<Integer, List<TabledCall>> waitingForDomain = new HashMap<>();

  private final List<TabledCall> incomplete = new ArrayList<>();
  private final List<TabledCall> outdated = new ArrayList<>();

  private TableEvaluation(Instance instance, WorkMeter meter) {
    this.meter = meter;
    tables = new CallTables(instance, meter);
  }

  private Optional<RejectionProof> run() {
    TabledCall start = tables.call(0, InternedArrays.EMPTY);
    while (true) {
      begin(start);
      while (!stack.isEmpty()) {
        step(stack.element());
        if (tables.arrays.contains(start.result, NegatedAutomaton.INITIAL_STATE)) {
          return Optional.of(tables);
        }
      }
      if (start.isStable && !start.isIncomplete) {
        return Optional.empty();
      }
      // Calls in a cycle can keep each other incomplete after the cause has gone.
      outdated.addAll(incomplete);
      incomplete.clear();
      destabilize(true);
    }
  }

  private void begin(TabledCall call) {
    meter.spend(4 + (call.rule.size() >> 3));
    call.isActive = true;
    call.isStable = true;
    call.mayHaveMissedEntry = false;
    meter.retain(frameBytes(call));
    stack.push(new BodyEvaluation(call, tables));
  }

  private static long frameBytes(TabledCall call) {
    return 120 + 4L * call.rule.size();
  }

  private void step(BodyEvaluation evaluation) {
    int value = evaluation.run();
    if (value == PartialResult.PAUSED) {
      begin(Objects.requireNonNull(evaluation.awaited));
      return;
    }
    stack.pop();
    meter.retain(-frameBytes(evaluation.call));
    wakeCallsOfGrownDomains();
    TabledCall call = evaluation.call;
    boolean hasChanged = record(evaluation, PartialResult.lowerBound(value));
    if (PartialResult.isExact(value)) {
      call.isFinal = evaluation.readOnlyFinalCalls && !call.isIncomplete;
    } else if (call.mayHaveMissedEntry || hasStaleTable(evaluation)) {
      call.isStable = false;
    } else if (!call.isIncomplete) {
      call.isIncomplete = true;
      incomplete.add(call);
      hasChanged = true;
    }
    if (call.isIncomplete || !PartialResult.isExact(value)) {
      waitForDomains(evaluation);
    }
    if (hasChanged) {
      call.moveReadersTo(outdated);
      destabilize(false);
    }
    call.isActive = false;
    if (!call.isStable && !call.isFinal) {
      begin(call);
    }
  }

  private boolean record(BodyEvaluation evaluation, int value) {
    TabledCall call = evaluation.call;
    int result = tables.arrays.union(call.result, value);
    if (result == call.result) {
      return false;
    }
    meter.retain(40 + 4L * call.rule.size());
    call.result = result;
    call.lastGrowth = new TabledCall.Growth(result, evaluation.lowerBounds(), call.lastGrowth);
    return true;
  }

  private boolean hasStaleTable(BodyEvaluation evaluation) {
    IntList tabulated = evaluation.tabulated;
    for (int i = 0; i < tabulated.size(); i += 2) {
      if (tables.domain(tabulated.get(i)).size() > tabulated.get(i + 1)) {
        return true;
      }
    }
    return false;
  }

  private void waitForDomains(BodyEvaluation evaluation) {
    for (int i = 0; i < evaluation.tabulated.size(); i += 2) {
      waitingForDomain
          .computeIfAbsent(evaluation.tabulated.get(i), slot -> new ArrayList<>())
          .add(evaluation.call);
    }
  }

  private void wakeCallsOfGrownDomains() {
    while (!tables.grownSlots.isEmpty()) {
      List<TabledCall> waiting = waitingForDomain.remove(tables.grownSlots.removeLast());
      if (waiting != null) {
        outdated.addAll(waiting);
      }
    }
    destabilize(true);
  }

  /** Marks the outdated calls, and all that rely on them, to be evaluated when next asked for. */
  private void destabilize(boolean mayBeCompleteNow) {
    while (!outdated.isEmpty()) {
      meter.spend(1);
      TabledCall call = outdated.remove(outdated.size() - 1);
      if (call.isFinal) {
        continue;
      }
      call.isStable = false;
      if (mayBeCompleteNow) {
        call.isIncomplete = false;
        call.mayHaveMissedEntry = true;
      }
      call.moveReadersTo(outdated);
    }
  }
}
