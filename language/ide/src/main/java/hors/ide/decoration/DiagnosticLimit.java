package hors.ide.decoration;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps the diagnostics within what an editor can show, and its user can take in. */
public final class DiagnosticLimit {
  private static final int MOST = 500;

  private static final int MOST_WARNINGS_OF_A_CODE = 50;

  private DiagnosticLimit() {}

  /** Past the limit the gravest are kept, and a last one says how many are left out. */
  public static List<Diagnostic> apply(List<Diagnostic> all) {
    Map<Code, Integer> warnings = new EnumMap<>(Code.class);
    for (Diagnostic each : all) {
      warnings.merge(each.code(), each.severity() == Severity.WARNING ? 1 : 0, Integer::sum);
    }
    Set<Code> announced = EnumSet.noneOf(Code.class);
    Map<Severity, Integer> counts = new EnumMap<>(Severity.class);
    List<Diagnostic> shown = new ArrayList<>();
    for (Diagnostic each : all) {
      int count = warnings.getOrDefault(each.code(), 0);
      // So many warnings of one kind are the style of the file, and would hide the others.
      boolean frequent = each.severity() == Severity.WARNING && count > MOST_WARNINGS_OF_A_CODE;
      if (frequent && announced.add(each.code())) {
        String message =
            count
                + " warnings `"
                + each.code().id()
                + "` are shown as hints; `hors check` lists them";
        shown.add(Diagnostic.of(Code.LIMIT, Severity.INFO, each.span(), message));
      }
      // More of one severity than this could never be shown.
      if (counts.merge(frequent ? Severity.HINT : each.severity(), 1, Integer::sum) <= MOST + 1) {
        shown.add(frequent ? each.withSeverity(Severity.HINT) : each);
      }
    }
    return shown.size() <= MOST ? shown : gravest(shown, all.size() + announced.size());
  }

  private static List<Diagnostic> gravest(List<Diagnostic> candidates, int total) {
    List<Diagnostic> gravestFirst =
        candidates.stream().sorted(Comparator.comparing(Diagnostic::severity)).toList();
    List<Diagnostic> shown = new ArrayList<>(gravestFirst.subList(0, MOST - 1));
    int start = gravestFirst.get(MOST - 1).span().start();
    String message =
        (total - shown.size()) + " more diagnostics are left out; `hors check` lists all";
    shown.add(Diagnostic.of(Code.LIMIT, Severity.INFO, new Span(start, start), message));
    return shown;
  }
}
