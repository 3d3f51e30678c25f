package hors.analysis.testing;

import static org.assertj.core.api.Assertions.assertThat;

import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.AutomatonAnalysis;
import hors.analysis.result.RequireLevel;
import hors.syntax.pda.AutomatonPrinter;
import hors.syntax.text.FileFormat;
import hors.theory.automaton.SchemeAutomaton;

/** Short ways from text to an automaton, and the schemes that tests of automata share. */
public final class TestAutomata {
  /** The example of Blum's paper: homogeneous, but not incrementally bound. */
  public static final String PAPER = "S -> H a. H z -> F (g z). F f -> f (f (F h)).";

  /** Urzyczyn's scheme: brackets, and then a star for each one up to the last that is open. */
  public static final String URZYCZYN =
      """
      S -> '[' (D G e (F e)).
      D close stop stars -> br ('[' (D (D close stop) stars (F stars))) (']' (close (F stars))) stop.
      G stars -> r.
      F x -> '*' x.
      """;

  private TestAutomata() {}

  /** The analysis of a {@code .pda} text that must be valid. */
  public static AutomatonAnalysis valid(String text) {
    Analysis analysis = Analyzer.analyze(text, FileFormat.PDA, RequireLevel.DEFAULT);
    assertThat(analysis.isValid()).as(() -> analysis.diagnostics().toString()).isTrue();
    return (AutomatonAnalysis) analysis;
  }

  /** A generated automaton, printed and read again; that must give no diagnostic at all. */
  public static AutomatonAnalysis readBack(SchemeAutomaton generated) {
    AutomatonAnalysis analysis = valid(AutomatonPrinter.file(generated));
    assertThat(analysis.diagnostics()).isEmpty();
    return analysis;
  }
}
