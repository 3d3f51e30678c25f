package hors.analysis.result;

import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.pda.AutomatonItem;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Span;
import hors.theory.automaton.Automaton;
import hors.theory.automaton.Configuration;
import hors.theory.scheme.Origin;
import hors.theory.tree.Tree;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The analysis of an automaton. The items of its syntax tree tell where each name stands. */
public final class AutomatonAnalysis extends Analysis {
  private final SyntaxTree<AutomatonItem> syntax;
  private final Automaton automaton;
  private final List<WrittenProperty> properties;

  public AutomatonAnalysis(
      SyntaxTree<AutomatonItem> syntax,
      Automaton automaton,
      List<WrittenProperty> properties,
      List<Diagnostic> errors,
      List<Diagnostic> remarks) {
    super(FileFormat.PDA, syntax, errors, remarks);
    this.syntax = syntax;
    this.automaton = automaton;
    this.properties = properties;
  }

  public SyntaxTree<AutomatonItem> syntax() {
    return syntax;
  }

  /**
   * For an invalid file, the part that could be read; a missing order is 0 and a missing name "".
   */
  public Automaton automaton() {
    return automaton;
  }

  @Override
  public List<WrittenProperty> properties() {
    return properties;
  }

  @Override
  public Verdict verdict() {
    return isValid() ? Verdict.AUTOMATON : Verdict.INVALID;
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
