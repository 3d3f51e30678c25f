package hors.tests;

import static org.assertj.core.api.Assertions.assertThat;

import hors.grammar.Analyzer;
import hors.grammar.analysis.Analysis;
import hors.grammar.analysis.Format;
import hors.grammar.diagnostic.Require;
import hors.grammar.pda.AutomatonAnalysis;
import hors.grammar.pda.AutomatonPrinter;
import hors.theory.automaton.SchemeAutomaton;

/** Short ways from text to an automaton, and the schemes that tests of automata share. */
public final class Automata {
  /** The example of Blum's paper: homogeneous, but not incrementally bound. */
  static final String PAPER = "S -> H a. H z -> F (g z). F f -> f (f (F h)).";

  /** Urzyczyn's scheme: brackets, and then a star for each one up to the last that is open. */
  static final String URZYCZYN =
      """
      S -> '[' (D G e (F e)).
      D close stop stars -> br ('[' (D (D close stop) stars (F stars))) (']' (close (F stars))) stop.
      G stars -> r.
      F x -> '*' x.
      """;

  private Automata() {}

  /** The analysis of a {@code .pda} text that must be valid. */
  static AutomatonAnalysis valid(String text) {
    Analysis analysis = Analyzer.analyze(text, Format.PDA, Require.DEFAULT);
    assertThat(analysis.isValid()).as(() -> analysis.diagnostics().toString()).isTrue();
    return (AutomatonAnalysis) analysis;
  }

  /** A generated automaton, printed and read again; that must give no diagnostic at all. */
  static AutomatonAnalysis readBack(SchemeAutomaton generated) {
    AutomatonAnalysis analysis = valid(AutomatonPrinter.file(generated));
    assertThat(analysis.diagnostics()).isEmpty();
    return analysis;
  }
}
