package hors.pictures.trace;

import hors.pictures.LabelText;
import hors.syntax.parser.Identifiers;
import hors.theory.support.Cancellation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A run from its first step, along one branch of the tree.
 *
 * @param steps at least one; the last is the step that the run has come to
 * @param path the child taken at each terminal before that step, from 1
 */
public record Trace(List<TraceStep> steps, List<Integer> path, End end) {
  /** Why the trace goes no further. */
  public enum End {
    /** The last step emits the node that was asked for. */
    REACHED,
    /** It emits a node on the way, which lacks the child that was asked for. */
    NO_SUCH_CHILD,
    STUCK,
    OUT_OF_STEPS
  }

  /** Runs down to the node at {@code path}, but for no more than {@code mostSteps}. */
  public static Trace to(TraceStep first, List<Integer> path, int mostSteps) {
    List<TraceStep> steps = new ArrayList<>(List.of(first));
    int taken = 0;
    End end = null;
    while (end == null) {
      Cancellation.check();
      TraceStep last = steps.get(steps.size() - 1);
      boolean emits = last.terminal().isPresent();
      if (emits && taken == path.size()) {
        end = End.REACHED;
        continue;
      }
      List<? extends TraceStep> next = last.successors();
      int child = emits ? path.get(taken) : 1;
      if (child < 1 || child > next.size()) {
        end = emits ? End.NO_SUCH_CHILD : End.STUCK;
      } else if (steps.size() >= mostSteps) {
        end = End.OUT_OF_STEPS;
      } else {
        steps.add(next.get(child - 1));
        taken += emits ? 1 : 0;
      }
    }
    return new Trace(Collections.unmodifiableList(steps), List.copyOf(path.subList(0, taken)), end);
  }

  public TraceStep last() {
    return steps.get(steps.size() - 1);
  }

  /** The number of the last step, from 1. */
  public int length() {
    return steps.size();
  }

  /** {@code the root} or {@code path 2.1}: the node that the last step works on. */
  public String place() {
    if (path.isEmpty()) {
      return "the root";
    }
    int from = Math.max(0, path.size() - 20);
    return "path " + (from > 0 ? "…" : "") + LabelText.path(path.subList(from, path.size()));
  }

  /** How the trace ended, as a sentence without its capital and full stop. */
  public String outcome() {
    String node = "the node at " + place();
    String label = LabelText.shown(last().terminal().map(Identifiers::quoteIfNeeded).orElse(""));
    int arity = end == End.NO_SUCH_CHILD ? last().successors().size() : 0;
    String children = arity == 1 ? "1 child" : arity + " children";
    return switch (end) {
      case REACHED -> node + " is " + label;
      case NO_SUCH_CHILD -> node + " is " + label + ", which has " + children;
      case STUCK -> "the run is stuck, so there is no node at " + place();
      case OUT_OF_STEPS -> "no node at " + place() + " within " + LabelText.count(length(), "step");
    };
  }
}
