package hors.analysis.diagnostics;

import hors.analysis.result.Analysis;
import hors.analysis.result.PlacedCounterexample;
import hors.analysis.result.WrittenProperty;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.text.Span;
import hors.theory.property.Formula;
import hors.theory.property.TreeAutomaton;
import hors.verification.Decision;
import hors.verification.counterexample.Counterexample;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reports a counterexample at the node that matters most, with its path as related places. */
public final class PropertyViolated extends DiagnosticKind {
  private static final int RUNS_AT_EACH_END = 15;

  PropertyViolated() {
    super(
        "The scheme's tree does not have the property.",
        "An automaton rejects a terminal for which a state has no transition or a `false` one, and an "
            + "infinite path on which the highest priority that recurs is odd. A formula must hold on "
            + "every path. The related places lead down the tree, and end with the last calls on the way.");
  }

  /** A message that names lines is wrong after an edit, so an editor gets the names of rules. */
  public static Diagnostic of(
      Analysis file,
      WrittenProperty property,
      Decision.Violated decision,
      PlacedCounterexample placed,
      boolean namesLines) {
    ViolationWording wording = new ViolationWording(decision, placed, file, namesLines);
    ViolationWording.Sentence sentence =
        property.meaning() instanceof TreeAutomaton automaton
            ? wording.ofAutomaton(automaton.acceptance())
            : wording.ofFormula((Formula) property.meaning());
    String name = Diagnostic.quote(property.name(), new Span(0, property.name().length()));
    String subject = property.meaning() instanceof Formula ? name + " is violated: " : "";
    Span place = sentence.place().orElse(property.mark());
    List<RelatedPlace> related = new ArrayList<>(placed.hints());
    for (PlacedCounterexample.Run run :
        PlacedCounterexample.ends(placed.runs(), RUNS_AT_EACH_END)) {
      PlacedCounterexample.Node node = placed.nodes().get(run.start());
      String text =
          run.size() > 1
              ? "then " + placed.summary(run)
              : "node " + (run.start() + 1) + ": " + node.description();
      related.add(new RelatedPlace(node.place(), text));
    }
    decision
        .counterexample()
        .rejection()
        .flatMap(Counterexample.Rejection::line)
        .flatMap(file::findSpan)
        .ifPresent(line -> related.add(new RelatedPlace(line, "this transition rejects it")));
    for (PlacedCounterexample.Call call : placed.lastCalls()) {
      related.add(
          new RelatedPlace(
              call.span(),
              "one of the last calls: `"
                  + call.rule()
                  + (call.caller().isEmpty() ? "`" : "`, from `" + call.caller() + "`")));
    }
    Optional<String> rule =
        placed.nodes().stream()
            .filter(node -> node.place().equals(place))
            .map(node -> node.rewriting().rule())
            .findFirst()
            .or(
                () ->
                    decision
                        .counterexample()
                        .rejection()
                        .flatMap(end -> file.ruleAt(end.origin())));
    return Diagnostic.error(Code.PROPERTY_VIOLATED, place, subject + sentence.text())
        .inRule(rule.filter(each -> !each.isEmpty()).orElse(null))
        .relatedTo(related);
  }
}
