package hors.grammar.pda;

import hors.grammar.analysis.Analysis;
import hors.grammar.analysis.Format;
import hors.grammar.analysis.Verdict;
import hors.grammar.diagnostic.Diagnostic;
import hors.grammar.diagnostic.Severity;
import hors.grammar.syntax.SyntaxTree;
import hors.grammar.text.Span;
import hors.theory.automaton.Automaton;
import hors.theory.automaton.Configuration;
import hors.theory.scheme.Origin;
import hors.theory.tree.Tree;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The analysis of an automaton. The items of its syntax tree tell where each name stands. */
public final class AutomatonAnalysis extends Analysis {
  private final SyntaxTree<Line> syntax;
  private final Automaton automaton;
  private final Verdict verdict;

  AutomatonAnalysis(SyntaxTree<Line> syntax, Automaton automaton, List<Diagnostic> diagnostics) {
    super(Format.PDA, syntax.text(), diagnostics);
    this.syntax = syntax;
    this.automaton = automaton;
    boolean faulty = diagnostics.stream().anyMatch(d -> d.severity() == Severity.ERROR);
    verdict = faulty ? Verdict.INVALID : Verdict.AUTOMATON;
  }

  /** {@link hors.grammar.Analyzer} is the way in for everyone else. */
  public static AutomatonAnalysis of(String text, @Nullable Analysis previous) {
    SyntaxTree<Line> base =
        previous instanceof AutomatonAnalysis earlier
            ? earlier.syntax
            : SyntaxTree.empty(PdaNotation.INSTANCE);
    return new AutomatonChecker(base.update(text)).check();
  }

  public SyntaxTree<Line> syntax() {
    return syntax;
  }

  /** Of a file with faults, the part that could be read: order 0 and empty names for the rest. */
  public Automaton automaton() {
    return automaton;
  }

  @Override
  public Verdict verdict() {
    return verdict;
  }

  @Override
  public OptionalInt order() {
    return isValid() ? OptionalInt.of(automaton.order()) : OptionalInt.empty();
  }

  @Override
  public Optional<Tree> tree() {
    return isValid() ? Optional.of(Configuration.initial(automaton)) : Optional.empty();
  }

  @Override
  public Optional<Span> findSpan(Origin origin) {
    return syntax.findSpan(origin);
  }
}
