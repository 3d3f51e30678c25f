package hors.analysis.diagnostics;

import hors.analysis.result.PlacedCounterexample;
import hors.analysis.result.SchemeAnalysis;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.scheme.SchemeItem;
import hors.theory.scheme.Origin;
import hors.theory.verify.counterexample.Counterexample;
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
      SchemeAnalysis scheme, Counterexample found, PlacedCounterexample placed) {
    SyntaxTree<SchemeItem> syntax = scheme.syntax();
    Origin place =
        found.place().equals(Origin.NONE) ? scheme.typed().start().origin() : found.place();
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
        .ifPresent(
            line ->
                related.add(new RelatedPlace(syntax.spanOf(line), "this transition rejects it")));
    SchemeItem item = syntax.items().get(syntax.itemOf(place)).content();
    return Diagnostic.error(Code.PROPERTY_VIOLATED, syntax.spanOf(place), message)
        .inRule(item instanceof SchemeItem.OfRule of ? of.rule().name() : null)
        .relatedTo(related);
  }

  private static String reason(Counterexample.Rejection rejection) {
    String verb = rejection.line().isPresent() ? "` rejects `" : "` has no transition for `";
    return "state `" + rejection.state() + verb + rejection.label() + "`";
  }
}
