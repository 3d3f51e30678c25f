package hors.api;

import hors.analysis.result.Analysis;
import hors.analysis.result.PlacedCounterexample;
import hors.analysis.slow.FileFinding;
import hors.analysis.slow.PropertyFinding;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.LineColumnRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Turns the findings of the model checker into the values of the library. */
final class VerificationValues {
  private final Analysis analysis;
  private final Function<Diagnostic, Problem> problems;

  VerificationValues(Analysis analysis, Function<Diagnostic, Problem> problems) {
    this.analysis = analysis;
    this.problems = problems;
  }

  Verification of(FileFinding finding) {
    return new Verification(
        finding.result().id(),
        finding.diagnostics().stream().map(problems).toList(),
        nodes(finding.counterexample()).map(this::node).toList(),
        finding.counterexample().map(PlacedCounterexample::complete).orElse(true));
  }

  PropertyResult of(PropertyFinding finding) {
    Optional<PlacedCounterexample> found = finding.counterexample();
    return new PropertyResult(
        finding.name(),
        of(new FileFinding(List.of(), true, List.of(finding))),
        found.map(each -> each.ending().id()).orElse(""),
        found.map(PlacedCounterexample::loopsTo).orElse(-1),
        nodes(found).map(node -> calls(node.rewriting())).toList());
  }

  private static Stream<PlacedCounterexample.Node> nodes(Optional<PlacedCounterexample> found) {
    return found.stream().flatMap(each -> each.nodes().stream());
  }

  private Verification.Node node(PlacedCounterexample.Node node) {
    LineColumnRange place = LineColumnRange.of(node.span(), analysis.lines());
    return new Verification.Node(
        node.parent(), node.child(), node.label(), node.states(), place.line(), place.column());
  }

  private PropertyResult.Calls calls(PlacedCounterexample.Rewriting rewriting) {
    List<PropertyResult.Call> kept = new ArrayList<>();
    for (PlacedCounterexample.Call call : rewriting.calls()) {
      LineColumnRange place = LineColumnRange.of(call.span(), analysis.lines());
      kept.add(new PropertyResult.Call(call.rule(), place.line(), place.column()));
    }
    return new PropertyResult.Calls(List.copyOf(kept), rewriting.callsOmitted());
  }
}
