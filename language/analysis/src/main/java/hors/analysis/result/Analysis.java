package hors.analysis.result;

import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.hrs.PropertySection;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.text.FileFormat;
import hors.syntax.text.LineIndex;
import hors.syntax.text.Span;
import hors.theory.scheme.Origin;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Budget;
import hors.theory.tree.Tree;
import hors.verification.counterexample.Counterexample;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** All that is known about one text. It never changes, so any thread may read it. */
public abstract class Analysis {
  private final FileFormat format;
  private final String text;
  private final @Nullable SyntaxTree<?> items;
  private final List<Diagnostic> errors;
  private final List<Diagnostic> found;
  private final AllowedCodes allowed;
  private final List<Diagnostic> diagnostics;
  private volatile @Nullable LineIndex lines;

  /**
   * Takes the diagnostics in two lists, since validity must not depend on their severities.
   *
   * @param errors what keeps the file from having a tree
   * @param remarks all other diagnostics, however grave the user's settings make them
   */
  Analysis(
      FileFormat format, SyntaxTree<?> syntax, List<Diagnostic> errors, List<Diagnostic> remarks) {
    this.format = format;
    text = syntax.text();
    items = syntax;
    this.errors = sorted(errors, List.of());
    List<Diagnostic> others = new ArrayList<>(remarks);
    allowed = AllowComment.read(syntax, others::add);
    found = sorted(errors, others);
    diagnostics = allowed.dropFrom(found);
  }

  /** For a text that could not be parsed at all. */
  Analysis(FileFormat format, String text, Diagnostic error) {
    this.format = format;
    this.text = text;
    items = null;
    allowed = AllowedCodes.NONE;
    errors = List.of(error);
    found = errors;
    diagnostics = errors;
  }

  private static List<Diagnostic> sorted(List<Diagnostic> first, List<Diagnostic> second) {
    List<Diagnostic> all = new ArrayList<>(first);
    all.addAll(second);
    all.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
    return Collections.unmodifiableList(all);
  }

  public final FileFormat format() {
    return format;
  }

  public final String text() {
    return text;
  }

  /** Nothing for a text that could not be parsed at all. */
  public final Optional<SyntaxTree<?>> items() {
    return Optional.ofNullable(items);
  }

  /** The codes that the file's own comments allow. */
  public final AllowedCodes allowed() {
    return allowed;
  }

  /** The diagnostics with those that the file allows, for features that explain or convert it. */
  public final List<Diagnostic> diagnosticsWithAllowed() {
    return found;
  }

  /** The diagnostics to report, in the order of their places. */
  public final List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  public final LineIndex lines() {
    LineIndex index = lines;
    if (index == null) {
      index = new LineIndex(text);
      lines = index;
    }
    return index;
  }

  /** The diagnostics that make the file invalid. */
  public final List<Diagnostic> errors() {
    return errors;
  }

  /** Whether the file has a tree. Its diagnostics may still have the severity of an error. */
  public final boolean isValid() {
    return errors.isEmpty();
  }

  public Verdict verdict() {
    return Verdict.INVALID;
  }

  /** The order of a valid scheme or automaton. */
  public OptionalInt order() {
    return OptionalInt.empty();
  }

  /** The tree of a valid scheme or automaton. */
  public Optional<Tree> tree() {
    return Optional.empty();
  }

  /**
   * The text up to the property sections, with its places unchanged. Others can be appended to it.
   */
  public final String textBeforeProperties() {
    return items == null ? text : text.substring(0, PropertySection.start(items));
  }

  /**
   * The property sections as they are written, or "". They fit after any {@code .hrs} scheme or
   * automaton.
   */
  public final String propertySections() {
    return items == null ? "" : text.substring(PropertySection.start(items));
  }

  /** In the order in which they are written. */
  public List<WrittenProperty> properties() {
    return List.of();
  }

  /**
   * A scheme with the tree of this file, on which its properties are decided. For an automaton it
   * takes time and a deep stack, and may throw {@link Budget.Exceeded}.
   */
  public Optional<TypedScheme> schemeOfTree() {
    return Optional.empty();
  }

  /** Where this text produces each of some nodes of the tree of {@link #schemeOfTree}. */
  public List<Origin> originsOf(List<Counterexample.Node> nodes) {
    return nodes.stream().map(Counterexample.Node::origin).toList();
  }

  /** The name of the rule in which an origin lies. */
  public Optional<String> ruleAt(Origin origin) {
    return Optional.empty();
  }

  /** The place of an origin from this text. */
  public Optional<Span> findSpan(Origin origin) {
    return Optional.empty();
  }
}
