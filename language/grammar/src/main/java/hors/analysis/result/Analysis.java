package hors.analysis.result;

import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.FileFormat;
import hors.syntax.text.LineIndex;
import hors.syntax.text.Span;
import hors.theory.scheme.Origin;
import hors.theory.tree.Tree;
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
  private final List<Diagnostic> diagnostics;
  private volatile @Nullable LineIndex lines;

  protected Analysis(FileFormat format, String text, List<Diagnostic> diagnostics) {
    this.format = format;
    this.text = text;
    List<Diagnostic> sorted = new ArrayList<>(diagnostics);
    sorted.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
    this.diagnostics = Collections.unmodifiableList(sorted);
  }

  public final FileFormat format() {
    return format;
  }

  public final String text() {
    return text;
  }

  /** In the order of their places. */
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

  /** Whether the file has a tree. A valid scheme may still have violations that count as errors. */
  public final boolean isValid() {
    return verdict() != Verdict.INVALID;
  }

  public abstract Verdict verdict();

  /** The order of a valid scheme or automaton. */
  public abstract OptionalInt order();

  /** The tree of a valid scheme or automaton. */
  public abstract Optional<Tree> tree();

  /** The place of an origin from this text. */
  public abstract Optional<Span> findSpan(Origin origin);
}
