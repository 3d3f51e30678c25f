package hors.analysis.result;

import hors.analysis.AutomatonChecker;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.pda.AutomatonItem;
import hors.syntax.pda.PdaNotation;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Span;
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
  private final SyntaxTree<AutomatonItem> syntax;
  private final Automaton automaton;
  private final Verdict verdict;

  public AutomatonAnalysis(
      SyntaxTree<AutomatonItem> syntax, Automaton automaton, List<Diagnostic> diagnostics) {
    super(FileFormat.PDA, syntax.text(), diagnostics);
    this.syntax = syntax;
    this.automaton = automaton;
    boolean faulty = diagnostics.stream().anyMatch(d -> d.severity() == Severity.ERROR);
    verdict = faulty ? Verdict.INVALID : Verdict.AUTOMATON;
  }

  /** {@link hors.analysis.Analyzer} is the way in for everyone else. */
  public static AutomatonAnalysis of(String text, @Nullable Analysis previous) {
    SyntaxTree<AutomatonItem> base =
        previous instanceof AutomatonAnalysis earlier
            ? earlier.syntax
            : SyntaxTree.empty(PdaNotation.INSTANCE);
    return new AutomatonChecker(base.update(text)).check();
  }

  public SyntaxTree<AutomatonItem> syntax() {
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
