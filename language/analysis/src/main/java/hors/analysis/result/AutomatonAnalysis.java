package hors.analysis.result;

import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.pda.AutomatonItem;
import hors.syntax.text.FileFormat;
import hors.syntax.text.Limits;
import hors.syntax.text.Span;
import hors.theory.automaton.Automaton;
import hors.theory.automaton.Configuration;
import hors.theory.continuation.AutomatonScheme;
import hors.theory.inference.Inference;
import hors.theory.scheme.Origin;
import hors.theory.scheme.TypedScheme;
import hors.theory.tree.Tree;
import hors.verification.counterexample.Counterexample;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The analysis of an automaton. The items of its syntax tree tell where each name stands. */
public final class AutomatonAnalysis extends Analysis {
  private static final long SCHEME_CHARACTERS = 4L * Limits.FILE_BYTES;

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
  public Optional<TypedScheme> schemeOfTree() {
    return isValid()
        ? Optional.of(AutomatonScheme.typed(automaton, SCHEME_CHARACTERS))
        : Optional.empty();
  }

  /** As {@link #schemeOfTree} of a valid file, with its types pinned so that a PDA's is safe. */
  public TypedScheme pinnedScheme() {
    return Inference.ofWellTyped(AutomatonScheme.of(automaton, SCHEME_CHARACTERS));
  }

  /** Runs the automaton along the nodes, since its scheme has lost the transitions. */
  @Override
  public List<Origin> originsOf(List<Counterexample.Node> nodes) {
    List<Tree.Node> found = new ArrayList<>();
    List<Origin> origins = new ArrayList<>();
    boolean isTooSlow = false;
    for (Counterexample.Node node : nodes) {
      Tree.Node parent =
          node.parent() < 0
              ? new Tree.Node("", List.of(tree().orElseThrow()), Origin.NONE)
              : found.get(node.parent());
      Tree.Outcome outcome =
          isTooSlow || node.isMissing()
              ? Tree.Missing.OUT_OF_STEPS
              : parent.children().get(Math.max(0, node.child() - 1)).unfold(Tree.DEFAULT_STEPS);
      if (outcome == Tree.Missing.BOTTOM
          || (outcome instanceof Tree.Node real && !real.label().equals(node.label()))) {
        throw new IllegalStateException("the automaton lacks a node of the counterexample");
      }
      isTooSlow |= !node.isMissing() && !(outcome instanceof Tree.Node);
      found.add(outcome instanceof Tree.Node real ? real : parent);
      origins.add(found.get(found.size() - 1).origin());
    }
    return origins;
  }

  @Override
  public Optional<Span> findSpan(Origin origin) {
    return syntax.findSpan(origin);
  }
}
