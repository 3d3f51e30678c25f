package hors.pictures.trace;

import hors.analysis.result.Analysis;
import hors.analysis.result.AutomatonAnalysis;
import hors.analysis.result.SchemeAnalysis;
import hors.theory.automaton.Configuration;
import hors.theory.automaton.Ending;
import hors.theory.automaton.Transition;
import hors.theory.graph.ComputationGraph;
import hors.theory.scheme.Origin;
import hors.theory.traversal.Step;
import java.util.List;
import java.util.Optional;

/** One step of a run: of CPDA(G) for a scheme, or of an automaton as it is written. */
public sealed interface TraceStep {
  /** The first step of a valid file. */
  static TraceStep first(Analysis analysis) {
    return analysis instanceof AutomatonAnalysis automaton
        ? new OfAutomaton(Configuration.initial(automaton.automaton()))
        : new OfScheme(Step.first(ComputationGraph.of(((SchemeAnalysis) analysis).typed())));
  }

  /** One for each child of a node that this step emits. Else one, or none if the run is stuck. */
  List<? extends TraceStep> successors();

  /** The terminal that this step emits. */
  Optional<String> terminal();

  /** The term or the transition that is at work. */
  Origin origin();

  /** A step of CPDA(G). */
  record OfScheme(Step step) implements TraceStep {
    @Override
    public List<OfScheme> successors() {
      return step.successors().stream().map(OfScheme::new).toList();
    }

    @Override
    public Optional<String> terminal() {
      return step.rule() == Step.Rule.S ? Optional.of(step.node().label()) : Optional.empty();
    }

    @Override
    public Origin origin() {
      return step.node().origin();
    }
  }

  /** One transition of an automaton. */
  record OfAutomaton(Configuration configuration) implements TraceStep {
    @Override
    public List<OfAutomaton> successors() {
      return configuration.successors().stream().map(OfAutomaton::new).toList();
    }

    @Override
    public Optional<String> terminal() {
      Ending ending = configuration.transition().map(Transition::ending).orElse(null);
      return ending instanceof Ending.Emit emit && !configuration.isStuck()
          ? Optional.of(emit.terminal())
          : Optional.empty();
    }

    @Override
    public Origin origin() {
      return configuration.transition().map(Transition::origin).orElse(Origin.NONE);
    }
  }
}
