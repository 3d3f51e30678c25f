package hors.lsp.document;

import hors.analysis.slow.RepairFeasibility;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Severity;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** A snapshot's diagnostics as the editor gets them. */
public final class DiagnosticTranslation {
  private static final String SOURCE = "hors";
  private static final int MOST = 500;

  private DiagnosticTranslation() {}

  static List<Diagnostic> plain(DocumentSnapshot snapshot) {
    return capped(snapshot, snapshot.analysis().diagnostics());
  }

  /** The diagnostics with the cycle that blocks a repair, if there is one. */
  static Optional<List<Diagnostic>> explained(DocumentSnapshot snapshot) {
    return snapshot
        .outlook()
        .filter(RepairFeasibility.Blocked.class::isInstance)
        .map(blocked -> capped(snapshot, blocked.explain(snapshot.analysis().diagnostics())));
  }

  private static List<Diagnostic> capped(
      DocumentSnapshot snapshot, List<hors.syntax.diagnostic.Diagnostic> all) {
    if (all.size() <= MOST) {
      return all.stream().map(each -> convert(snapshot, each)).toList();
    }
    var gravestFirst = all.stream().sorted(Comparator.comparing(each -> each.severity())).toList();
    List<Diagnostic> shown = new ArrayList<>(capped(snapshot, gravestFirst.subList(0, MOST - 1)));
    int start = gravestFirst.get(MOST - 1).span().start();
    shown.add(
        new Diagnostic(
            snapshot.range(new Span(start, start)),
            (all.size() - shown.size()) + " more diagnostics are left out; `hors check` lists all",
            DiagnosticSeverity.Information,
            SOURCE,
            Code.LIMIT.id()));
    return shown;
  }

  public static Diagnostic convert(
      DocumentSnapshot snapshot, hors.syntax.diagnostic.Diagnostic own) {
    Diagnostic diagnostic =
        new Diagnostic(
            snapshot.range(own.span()),
            own.message(),
            severity(own.severity()),
            SOURCE,
            own.code().id());
    if (!own.related().isEmpty()) {
      diagnostic.setRelatedInformation(
          own.related().stream()
              .map(
                  at ->
                      new DiagnosticRelatedInformation(snapshot.location(at.span()), at.message()))
              .toList());
    }
    if (own.code() == Code.DEAD_RULE) {
      diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    return diagnostic;
  }

  /** Stands in for the diagnostics of a text whose check failed, so that no old marks stay. */
  static List<Diagnostic> notChecked(String reason) {
    Position start = new Position(0, 0);
    String message = "this file was not checked: " + reason;
    return List.of(
        new Diagnostic(
            new Range(start, start), message, DiagnosticSeverity.Error, SOURCE, Code.LIMIT.id()));
  }

  private static DiagnosticSeverity severity(Severity severity) {
    return switch (severity) {
      case ERROR -> DiagnosticSeverity.Error;
      case WARNING -> DiagnosticSeverity.Warning;
      case INFO -> DiagnosticSeverity.Information;
      case HINT -> DiagnosticSeverity.Hint;
    };
  }
}
