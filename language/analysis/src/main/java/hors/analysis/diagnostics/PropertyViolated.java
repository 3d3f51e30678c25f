package hors.analysis.diagnostics;

import hors.analysis.result.Analysis;
import hors.analysis.result.PlacedCounterexample;
import hors.analysis.result.WrittenProperty;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.text.Span;
import hors.verification.counterexample.Counterexample;
import java.util.ArrayList;
import java.util.List;

/** Reports a counterexample at the terminal that produced its rejected node. */
public final class PropertyViolated extends DiagnosticKind {
  private static final int NODES_AT_EACH_END = 15;

  PropertyViolated() {
    super(
        "The property's automaton rejects the scheme's tree.",
        "A state rejects a terminal for which it has no transition, or whose transition is `false`. "
            + "The related places lead from the root of the tree to such a node.");
  }

  public static Diagnostic of(
      Analysis file, WrittenProperty property, Counterexample found, PlacedCounterexample placed) {

    String message =
        found
            .rejection()
            .map(PropertyViolated::reason)
            .orElse("the automaton rejects the tree, at a node that is too far down to find");
    List<RelatedPlace> related = new ArrayList<>();
    int leftOut = placed.leftOut(NODES_AT_EACH_END);
    for (PlacedCounterexample.Node node : placed.ends(NODES_AT_EACH_END)) {
      int number = related.size() + 1 + (related.size() < NODES_AT_EACH_END ? 0 : leftOut);
      related.add(new RelatedPlace(node.span(), "node " + number + ": " + node.description()));
    }
    found
        .rejection()
        .flatMap(Counterexample.Rejection::line)
        .flatMap(file::findSpan)
        .ifPresent(line -> related.add(new RelatedPlace(line, "this transition rejects it")));
    Span place = file.findSpan(found.place()).orElse(property.mark());
    return Diagnostic.error(Code.PROPERTY_VIOLATED, place, message)
        .inRule(file.ruleAt(found.place()).orElse(null))
        .relatedTo(related);
  }

  private static String reason(Counterexample.Rejection rejection) {
    String verb = rejection.line().isPresent() ? "` rejects `" : "` has no transition for `";
    return "state `" + rejection.state() + verb + rejection.label() + "`";
  }
}
