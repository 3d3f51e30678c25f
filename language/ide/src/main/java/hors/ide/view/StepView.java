package hors.ide.view;

import hors.analysis.result.PlacedCounterexample;
import hors.analysis.result.SchemeAnalysis;
import hors.ide.EditorFile;
import hors.pictures.LabelText;
import hors.pictures.format.Svg;
import hors.pictures.trace.StepPicture;
import hors.pictures.trace.Trace;
import hors.pictures.trace.TraceStep;
import hors.syntax.text.Span;
import hors.theory.automaton.Configuration;
import hors.theory.traversal.CollapseSearch;
import hors.theory.traversal.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The stepper. A place in a run is a path and a step's number, and is found by running again from
 * the start, so it means something after an edit too.
 */
public final class StepView {

  public static final Set<String> MOVES =
      Set.of("back", "forward", "terminal", "difference", "rejection");

  private static final int LONGEST_RUN = 1_000_000;
  private static final int STEPS_TO_TERMINAL = 100_000;

  /**
   * A place and a move.
   *
   * @param move one of {@link #MOVES}, or none to stay
   * @param child the branch to take if the move starts at a terminal; 0 if none was chosen
   * @param counterexample whether the counterexample chooses the branch where the user does not
   * @param property whose counterexample; by default the first violated one
   * @param room the pixels that a row may take
   */
  public record Params(
      @Nullable List<Integer> path,
      int step,
      @Nullable String move,
      int child,
      boolean counterexample,
      @Nullable String property,
      int room,
      boolean tikz) {}

  /**
   * The place that was reached.
   *
   * @param successors 0 where the branch ends, and over 1 where the user must choose
   * @param range the term or the transition that is at work
   * @param onward the branch in which the counterexample goes on from this terminal
   * @param state of an automaton, with the symbol on {@code top} of its stack
   */
  public record Run(
      List<Integer> path,
      int step,
      int successors,
      boolean ofScheme,
      @Nullable Span range,
      @Nullable Integer onward,
      @Nullable String state,
      @Nullable String top) {}

  private final EditorFile file;
  private final @Nullable String property;
  private final TraceStep first;
  private final CounterexampleRoute route;
  private @Nullable String message;

  private StepView(EditorFile file, boolean counterexample, @Nullable String property) {
    this.file = file;
    this.property = property;
    route =
        CounterexampleView.find(file, property)
            .filter(any -> counterexample)
            .map(CounterexampleRoute::of)
            .orElse(new CounterexampleRoute(List.of()));
    // Not cached, since a long run can use up the graph's node budget for good.
    first = TraceStep.first(file.analysis());
  }

  public static View of(EditorFile file, Params params) {
    StepView view = new StepView(file, params.counterexample(), params.property());
    Trace trace = view.move(params);
    TraceStep last = trace.last();
    Optional<Configuration> at =
        last instanceof TraceStep.OfAutomaton step
            ? Optional.of(step.configuration())
            : Optional.empty();
    Run run =
        new Run(
            trace.path(),
            trace.length(),
            last.successors().size(),
            last instanceof TraceStep.OfScheme,
            View.range(file, last.origin()),
            view.onward(trace).orElse(null),
            at.map(Configuration::state).orElse(null),
            at.map(now -> now.stack().top()).orElse(null));
    return View.of(
            StepPicture.of(trace, file.analysis(), params.room()),
            params.tikz(),
            (box, origin) ->
                new View.Item(box, Svg.id(box), "node", View.range(file, origin), null))
        .withRun(run)
        .withMessage(
            view.message == null && params.counterexample() ? view.guidance(trace) : view.message);
  }

  private Optional<Integer> onward(Trace here) {
    return here.last().terminal().flatMap(terminal -> route.onward(here.path()));
  }

  /** Where the run is, as the property sees it. */
  private String guidance(Trace here) {
    if (route.nodes().isEmpty()) {
      return "There is no counterexample to follow for this text.";
    }
    PlacedCounterexample.Node node = route.at(here.path()).orElse(null);
    if (node == null) {
      return "This branch has left the counterexample.";
    }
    if (node.rejected() && here.last().terminal().isPresent()) {
      return CounterexampleView.verdict(file, property);
    }
    return "Node %s of %s in the counterexample: %s."
        .formatted(here.path().size() + 1, route.nodes().size(), node.description());
  }

  private Trace move(Params params) {
    Trace here = run(Objects.requireNonNullElse(params.path(), List.of()), params.step());
    if (params.move() == null) {
      return here;
    }
    return switch (params.move()) {
      case "back" -> run(here.path(), here.length() - 1);
      case "forward" -> advance(here, params.child(), 1);
      case "terminal" -> advance(here, params.child(), STEPS_TO_TERMINAL);
      case "difference" -> difference(here);
      case "rejection" -> rejection(here);
      default -> throw new IllegalArgumentException("The stepper has no move " + params.move());
    };
  }

  private Trace rejection(Trace here) {
    if (route.nodes().isEmpty()) {
      return here;
    }
    Trace there = run(route.path(), LONGEST_RUN);
    noteIfLongest(there);
    return there;
  }

  private void noteIfLongest(Trace there) {
    if (there.length() == LONGEST_RUN) {
      message = "The stepper goes no further than " + LabelText.count(LONGEST_RUN, "step") + ".";
    }
  }

  private Trace run(List<Integer> path, int steps) {
    return Trace.to(first, path, Math.min(steps, LONGEST_RUN));
  }

  private Trace advance(Trace here, int chosen, int steps) {
    int successors = here.last().successors().size();
    int child = chosen != 0 ? chosen : onward(here).orElse(successors == 1 ? 1 : 0);
    boolean emits = here.last().terminal().isPresent();
    if (successors == 0) {
      message =
          emits ? "This branch ends here, in a leaf." : "The run is stuck, so there is no node.";
      return here;
    }
    if (emits && (child < 1 || child > successors)) {
      message = "Choose a branch, from 1 to " + successors + ".";
      return here;
    }
    List<Integer> path = new ArrayList<>(here.path());
    if (emits) {
      path.add(child);
    }
    Trace there = run(path, here.length() + steps);
    if (steps > 1 && there.end() == Trace.End.OUT_OF_STEPS) {
      message = "No terminal within " + LabelText.count(steps, "step") + ".";
    }
    noteIfLongest(there);
    return there;
  }

  private Trace difference(Trace here) {
    if (!(first instanceof TraceStep.OfScheme start
        && file.analysis() instanceof SchemeAnalysis scheme)) {
      message = "Only the automaton of a scheme has pops that simulate collapse.";
      return here;
    }
    if (scheme.safety().incrementallyBound()) {
      message = "The scheme is incrementally bound, so collapse never differs from its pop.";
      return here;
    }
    CollapseSearch search = CollapseSearch.from(start.step(), CollapseSearch.DEFAULT_STEPS);
    if (search.found().isEmpty()) {
      String steps = LabelText.count(CollapseSearch.DEFAULT_STEPS, "step");
      message =
          search.exhausted()
              ? "Every branch ends with no collapse that differs from its pop."
              : "No collapse differs from its pop in the first " + steps + ", over all branches.";
      return here;
    }
    Step found = search.found().get();
    return run(found.path(), found.occurrence().index() + 1);
  }
}
