package hors.ide.view;

import static java.util.Objects.requireNonNull;

import hors.analysis.index.SymbolOccurrence;
import hors.analysis.result.PlacedCounterexample;
import hors.analysis.slow.PropertyFinding;
import hors.ide.EditorFile;
import hors.ide.verification.FileVerification;
import hors.ide.verification.PropertyLens;
import hors.ide.verification.PropertyStatus;
import hors.ide.verification.PropertyVerification;
import hors.pictures.Box;
import hors.pictures.Label;
import hors.pictures.tree.CounterexampleUnfolding;
import hors.pictures.tree.TreePicture;
import hors.pictures.tree.UnfoldedNode;
import hors.syntax.diagnostic.Code;
import hors.syntax.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The value tree with the counterexample to its property. It never waits for the model checker. */
public final class CounterexampleView {
  private static final int LAST_CALLS = 5;

  private final EditorFile file;
  private final PropertyVerification property;
  private final CounterexampleUnfolding unfolding;
  private final Map<String, Optional<Span>> statePlaces = new HashMap<>();

  private CounterexampleView(
      EditorFile file, PropertyVerification property, CounterexampleUnfolding unfolding) {
    this.file = file;
    this.unfolding = unfolding;
    this.property = property;
  }

  /** If it is known that there is none to draw, this is the plain tree, and says why. */
  public static View of(
      EditorFile file,
      @Nullable String name,
      List<TreeView.Opening> openings,
      Set<Integer> openedRuns,
      boolean tikz) {
    PropertyVerification property = chosen(file, name).orElse(null);
    String verdict = verdict(file, name);
    if (property != null && property.canRun() && property.status() != PropertyStatus.UNDECIDED) {
      return View.none(verdict);
    }
    PlacedCounterexample found = find(file, name).orElse(null);
    if (found == null || property == null) {
      return TreeView.of(file, openings, tikz).withMessage(verdict);
    }
    CounterexampleUnfolding unfolding =
        new CounterexampleUnfolding(
            file.analysis(),
            found,
            openedRuns,
            TreeView.AT_FIRST,
            TreeView.limits(openings),
            TreeView.ALL_STEPS);
    String cut =
        found.complete() || found.ending() == PlacedCounterexample.Ending.INFINITE
            ? ""
            : " The counterexample is too long, and only its start is known.";
    return View.of(
            TreePicture.of(unfolding),
            tikz,
            new CounterexampleView(file, property, unfolding)::item)
        .withMessage(verdict + cut + lastCalls(file, property, found));
  }

  private static String lastCalls(
      EditorFile file, PropertyVerification property, PlacedCounterexample found) {
    List<PlacedCounterexample.Call> calls = found.lastCalls();
    return calls.isEmpty()
        ? ""
        : calls.stream()
            .skip(Math.max(0, calls.size() - LAST_CALLS))
            .map(
                call ->
                    "`"
                        + call.rule()
                        + "` (line "
                        + (file.analysis().lines().line(property.moved(call.span()).start()) + 1)
                        + ")")
            .collect(Collectors.joining(" → ", "\nThe last calls, with where each is made: ", "."));
  }

  /** The property of that name. With none, it is the first violated one, or else the gravest. */
  static Optional<PropertyVerification> chosen(EditorFile file, @Nullable String name) {
    FileVerification all = file.verification();
    return all.named(name)
        .filter(each -> each.status() == PropertyStatus.VIOLATED)
        .findFirst()
        .or(() -> all.gravest(name))
        .or(() -> all.gravest(null));
  }

  /** Its counterexample, if that has a node. */
  static Optional<PlacedCounterexample> find(EditorFile file, @Nullable String name) {
    return chosen(file, name)
        .flatMap(PropertyVerification::finding)
        .flatMap(PropertyFinding::counterexample)
        .filter(found -> !found.nodes().isEmpty());
  }

  static String verdict(EditorFile file, @Nullable String name) {
    PropertyVerification property = chosen(file, name).orElse(null);
    String outcome =
        property == null
            ? PropertyLens.outcome(file.verification(), null)
            : PropertyLens.outcome(property);
    return Stream.ofNullable(property)
        .flatMap(each -> each.diagnostics().stream())
        .filter(each -> each.code() == Code.PROPERTY_VIOLATED)
        .findFirst()
        .map(
            violation ->
                requireNonNull(property).isAutomaton()
                    ? "The property is violated: " + violation.message() + inRule(property) + "."
                    : violation.message() + ".")
        .orElse(outcome);
  }

  private static String inRule(PropertyVerification property) {
    return property
        .finding()
        .flatMap(PropertyFinding::counterexample)
        .filter(
            found ->
                !found.nodes().isEmpty() && found.ending() == PlacedCounterexample.Ending.REJECTED)
        .map(
            found ->
                found.nodes().get(found.route().get(found.route().size() - 1)).rewriting().rule())
        .filter(rule -> !rule.isEmpty())
        .map(rule -> ", in rule `" + rule + "`")
        .orElse("");
  }

  private View.Item item(Box box, UnfoldedNode place) {
    PlacedCounterexample.Node node = unfolding.at(place).orElse(null);
    if (node == null || place.state() != UnfoldedNode.State.NODE) {
      return TreeView.item(file, box, place);
    }
    Optional<PlacedCounterexample.Run> fold = unfolding.foldAt(place);
    if (fold.isPresent()) {
      return new View.Item(box, "run " + fold.get().start(), "run", null, null);
    }
    if (box.label().shape() == Label.Shape.TEXT) {
      Optional<Span> call =
          node.rewriting().calls().stream()
              .map(PlacedCounterexample.Call::span)
              .reduce((first, second) -> second);
      return new View.Item(
          box, "rule " + place.path(), "rule", property.moved(call.orElse(node.place())), null);
    }
    if (box.label().shape() == Label.Shape.SQUARE) {
      // Where a transition is missing, the state's others show where it would go.
      Optional<Span> transition =
          node.transitions().stream()
              .findFirst()
              .map(property::moved)
              .or(
                  () ->
                      node.states().isEmpty()
                          ? Optional.of(property.property().mark())
                          : placeOf(node.states().get(0)));
      return new View.Item(box, "state " + place.path(), "state", transition.orElse(null), null);
    }
    String kind = node.rejected() ? "rejected" : "node";
    return new View.Item(box, place.path(), kind, property.moved(node.place()), place.steps());
  }

  private Optional<Span> placeOf(String state) {
    return statePlaces.computeIfAbsent(
        state,
        name ->
            file
                .index()
                .orElseThrow()
                .definitionsOf(file.index().orElseThrow().propertyIndex().state(name))
                .stream()
                .findFirst()
                .map(SymbolOccurrence::span));
  }
}
