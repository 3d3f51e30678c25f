package hors.ide.decoration;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Keeps the number of diagnostics within what an editor can show. */
public final class DiagnosticLimit {
  private static final int MOST = 500;

  private DiagnosticLimit() {}

  /** Past the limit the gravest are kept, and a last one says how many are left out. */
  public static List<Diagnostic> apply(List<Diagnostic> all) {
    if (all.size() <= MOST) {
      return all;
    }
    List<Diagnostic> gravestFirst =
        all.stream().sorted(Comparator.comparing(Diagnostic::severity)).toList();
    List<Diagnostic> shown = new ArrayList<>(gravestFirst.subList(0, MOST - 1));
    int start = gravestFirst.get(MOST - 1).span().start();
    String message =
        (all.size() - shown.size()) + " more diagnostics are left out; `hors check` lists all";
    shown.add(Diagnostic.of(Code.LIMIT, Severity.INFO, new Span(start, start), message));
    return shown;
  }
}
