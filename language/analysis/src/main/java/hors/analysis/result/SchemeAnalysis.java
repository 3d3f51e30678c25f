package hors.analysis.result;

import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.scheme.Dialect;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Span;
import hors.theory.inference.IncrementalInference;
import hors.theory.safety.Safety;
import hors.theory.scheme.Origin;
import hors.theory.scheme.TypedScheme;
import hors.theory.tree.Evaluator;
import hors.theory.tree.Tree;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The analysis of a scheme. A file with errors still has types, as far as they can be found. */
public final class SchemeAnalysis extends Analysis {
  private final Dialect dialect;
  private final SyntaxTree<SchemeItem> syntax;
  private final IncrementalInference inference;
  private final TypedScheme typed;
  private final Safety safety;
  private final RequireLevel require;
  private final List<WrittenProperty> properties;

  public SchemeAnalysis(
      Dialect dialect,
      SyntaxTree<SchemeItem> syntax,
      IncrementalInference inference,
      Safety safety,
      RequireLevel require,
      List<WrittenProperty> properties,
      List<Diagnostic> errors,
      List<Diagnostic> remarks) {
    super(dialect.format(), syntax, errors, remarks);
    this.dialect = dialect;
    this.syntax = syntax;
    this.inference = inference;
    typed = inference.result().typed();
    this.safety = safety;
    this.require = require;
    this.properties = properties;
  }

  public Dialect dialect() {
    return dialect;
  }

  public SyntaxTree<SchemeItem> syntax() {
    return syntax;
  }

  public TypedScheme typed() {
    return typed;
  }

  /** What the analysis of the next edit starts from. */
  public IncrementalInference inference() {
    return inference;
  }

  public Safety safety() {
    return safety;
  }

  /** What this file is asked to be, after any comment of its own. */
  public RequireLevel require() {
    return require;
  }

  @Override
  public List<WrittenProperty> properties() {
    return properties;
  }

  @Override
  public Optional<TypedScheme> schemeOfTree() {
    return isValid() ? Optional.of(typed) : Optional.empty();
  }

  @Override
  public Optional<String> ruleAt(Origin origin) {
    int item = syntax.itemOf(origin);
    return item >= 0 && syntax.items().get(item).content() instanceof SchemeItem.OfRule of
        ? Optional.of(of.rule().name())
        : Optional.empty();
  }

  @Override
  public Verdict verdict() {
    return isValid() ? Verdict.of(safety) : Verdict.INVALID;
  }

  @Override
  public OptionalInt order() {
    return isValid() ? OptionalInt.of(typed.order()) : OptionalInt.empty();
  }

  @Override
  public Optional<Tree> tree() {
    return isValid() ? Optional.of(Evaluator.treeOf(typed)) : Optional.empty();
  }

  @Override
  public Optional<Span> findSpan(Origin origin) {
    return syntax.findSpan(origin);
  }
}
