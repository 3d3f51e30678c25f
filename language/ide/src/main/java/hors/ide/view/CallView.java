package hors.ide.view;

import hors.analysis.result.SchemeAnalysis;
import hors.ide.EditorFile;
import hors.pictures.derivation.CallPicture;
import hors.pictures.format.Svg;
import hors.syntax.text.Span;
import hors.theory.reduction.HeadReduction;
import hors.theory.reduction.HeadReduction.Event;
import hors.theory.scheme.Term;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rewriting down a counterexample, call by call. */
public final class CallView {
  public static final Set<String> MOVES = Set.of("back", "forward", "terminal", "rejection");

  private static final int MOST_STEPS = 50_000;

  /** Where no node ever appears, so many calls show why. */
  private static final int CALLS_TO_NOWHERE = 50;

  /**
   * The step that was reached, from 1.
   *
   * @param range the call or the terminal
   */
  public record Walk(int step, int steps, @Nullable Span range) {}

  private CallView() {}

  /** Starts from a step, and makes one of the {@link #MOVES} or none. */
  public static View of(
      EditorFile file,
      @Nullable String property,
      int from,
      @Nullable String move,
      int room,
      boolean tikz) {
    CounterexampleRoute route =
        CounterexampleView.find(file, property).map(CounterexampleRoute::of).orElse(null);
    String verdict = CounterexampleView.verdict(file, property);
    if (route == null || !(file.analysis() instanceof SchemeAnalysis scheme)) {
      return View.none(verdict);
    }
    List<Event> steps =
        file.derive(List.of(CallView.class, route.path()), () -> steps(scheme, route));
    int index = moved(steps, Math.max(0, Math.min(steps.size(), from) - 1), move);
    Event step = steps.get(index);
    // A terminal that was passed in says more where it is used than where it is written.
    Span range =
        step.head() instanceof Term.Terminal
            ? CounterexampleView.chosen(file, property)
                .orElseThrow()
                .moved(route.nodes().get(step.depth()).place())
            : View.range(file, CallPicture.originOf(step));
    return View.of(
            CallPicture.of(scheme, steps, index, room),
            tikz,
            (box, origin) ->
                new View.Item(box, Svg.id(box), "node", View.range(file, origin), null))
        .withWalk(new Walk(index + 1, steps.size(), range))
        .withMessage(
            index + 1 < steps.size()
                ? progress(route, step)
                : step.depth() + 1 < route.nodes().size()
                    ? "This view goes no further. " + verdict
                    : verdict);
  }

  private static List<Event> steps(SchemeAnalysis scheme, CounterexampleRoute route) {
    List<Event> all = HeadReduction.along(scheme.typed(), route.path(), MOST_STEPS);
    if (all.get(all.size() - 1).head() instanceof Term.Terminal) {
      return all;
    }
    int depth = all.get(all.size() - 1).depth();
    return all.stream()
        .limit(all.stream().filter(each -> each.depth() < depth).count() + CALLS_TO_NOWHERE)
        .toList();
  }

  private static int moved(List<Event> steps, int index, @Nullable String move) {
    int last = steps.size() - 1;
    return switch (Objects.requireNonNullElse(move, "")) {
      case "back" -> Math.max(0, index - 1);
      case "forward" -> Math.min(last, index + 1);
      case "terminal" ->
          IntStream.range(index + 1, last)
              .filter(i -> steps.get(i).head() instanceof Term.Terminal)
              .findFirst()
              .orElse(last);
      case "rejection" -> last;
      default -> index;
    };
  }

  private static String progress(CounterexampleRoute route, Event step) {
    return "%s %s of %s: %s."
        .formatted(
            step.head() instanceof Term.Terminal ? "Node" : "On the way to node",
            step.depth() + 1,
            route.nodes().size(),
            route.nodes().get(step.depth()).description());
  }
}
