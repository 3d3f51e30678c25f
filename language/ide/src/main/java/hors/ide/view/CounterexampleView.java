package hors.ide.view;

import hors.analysis.index.SchemeIndex;
import hors.analysis.index.SymbolOccurrence;
import hors.analysis.result.PlacedCounterexample;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.slow.PropertyFinding;
import hors.ide.EditorFile;
import hors.ide.verification.PropertyLens;
import hors.ide.verification.PropertyStatus;
import hors.pictures.Box;
import hors.pictures.Label;
import hors.pictures.tree.CounterexampleUnfolding;
import hors.pictures.tree.TreePicture;
import hors.pictures.tree.UnfoldedNode;
import hors.syntax.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The value tree with the counterexample to its property. It never waits for the model checker. */
public final class CounterexampleView {
  private final EditorFile file;
  private final SchemeIndex index;
  private final CounterexampleUnfolding unfolding;
  private final Map<String, Optional<Span>> statePlaces = new HashMap<>();

  private CounterexampleView(
      EditorFile file, SchemeAnalysis scheme, CounterexampleUnfolding unfolding) {
    this.file = file;
    this.unfolding = unfolding;
    index = new SchemeIndex(scheme);
  }

  /** If it is known that there is none to draw, this is the plain tree, and says why. */
  public static View of(EditorFile file, List<TreeView.Opening> openings, boolean tikz) {
    PropertyStatus status = file.verification().status().orElse(PropertyStatus.INVALID);
    if (status == PropertyStatus.RUNNING) {
      return View.none("The property is being verified.");
    }
    if (status == PropertyStatus.STALE || status == PropertyStatus.UNVERIFIED) {
      return View.none("This text has not been verified. The lens on its property does that.");
    }
    PlacedCounterexample found = find(file).orElse(null);
    if (found == null || !(file.analysis() instanceof SchemeAnalysis scheme)) {
      return TreeView.of(file, openings, tikz).withMessage(verdict(file));
    }
    CounterexampleUnfolding unfolding =
        new CounterexampleUnfolding(
            scheme.typed(),
            found,
            TreeView.AT_FIRST,
            TreeView.limits(openings),
            TreeView.ALL_STEPS);
    String cut =
        found.complete() ? "" : " The counterexample is too long, and only its start is known.";
    return View.of(
            TreePicture.of(unfolding), tikz, new CounterexampleView(file, scheme, unfolding)::item)
        .withMessage(verdict(file) + cut);
  }

  /** The counterexample for this very text, if it has a node. */
  static Optional<PlacedCounterexample> find(EditorFile file) {
    return file.verification()
        .finding()
        .flatMap(PropertyFinding::counterexample)
        .filter(found -> !found.nodes().isEmpty());
  }

  static String verdict(EditorFile file) {
    return file.verification()
        .finding()
        .flatMap(found -> found.diagnostics().stream().findFirst())
        .map(violation -> "The property is violated: " + violation.message() + ".")
        .orElseGet(() -> PropertyLens.outcome(file.verification()));
  }

  private View.Item item(Box box, UnfoldedNode place) {
    PlacedCounterexample.Node node = unfolding.at(place).orElse(null);
    if (node == null || place.state() != UnfoldedNode.State.NODE) {
      return TreeView.item(file, box, place);
    }
    if (box.label().shape() == Label.Shape.SQUARE) {
      // Where a transition is missing, the state's others show where it would go.
      Optional<Span> transition =
          node.transitions().stream().findFirst().or(() -> placeOf(node.states().get(0)));
      return new View.Item(box, "state " + place.path(), "state", transition.orElse(null), null);
    }
    String kind = node.rejected() ? "rejected" : "node";
    return new View.Item(box, place.path(), kind, node.span(), place.steps());
  }

  private Optional<Span> placeOf(String state) {
    return statePlaces.computeIfAbsent(
        state,
        name ->
            index.definitionsOf(index.propertyIndex().state(name)).stream()
                .findFirst()
                .map(SymbolOccurrence::span));
  }
}
