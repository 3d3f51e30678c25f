package hors.pictures.derivation;

import hors.analysis.result.SchemeAnalysis;
import hors.theory.reduction.SententialForm;
import hors.theory.reduction.Subterm;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The steps from the start symbol so far. It keeps only the terms that there is room to show. */
public final class Derivation {
  private static final int ROWS = 24;

  /** A term in lines, with the redex marked that was rewritten next, or that would be. */
  record Row(List<List<TermToken>> lines) {}

  private record Taken(SententialForm form, Subterm redex) {}

  private final SchemeAnalysis scheme;
  private final List<Integer> redexes = new ArrayList<>();
  private final Deque<Taken> recent = new ArrayDeque<>();
  private SententialForm last;

  /** The start symbol of a valid scheme, before any step. */
  public Derivation(SchemeAnalysis scheme) {
    this.scheme = scheme;
    last = SententialForm.start(scheme.typed());
  }

  public SententialForm last() {
    return last;
  }

  /** The index of the redex that each step took. */
  public List<Integer> redexes() {
    return List.copyOf(redexes);
  }

  public int length() {
    return redexes.size();
  }

  /** Rewrites a redex of the {@link #last} term. If that throws, nothing has changed. */
  public void rewrite(Subterm redex) {
    SententialForm next = last.rewrite(redex);
    redexes.add(redex.redex().orElseThrow());
    recent.add(new Taken(last, redex));
    if (recent.size() == ROWS) {
      recent.remove();
    }
    last = next;
  }

  /** How many terms come before the {@link #rows}. */
  int skipped() {
    return length() - recent.size();
  }

  List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    for (Taken step : recent) {
      rows.add(new Row(new TermTokens(scheme, step.form.root(), step.redex).lines()));
    }
    rows.add(
        new Row(new TermTokens(scheme, last.root(), last.outermostRedex().orElse(null)).lines()));
    return rows;
  }
}
