package hors.lsp.document;

import hors.ide.decoration.DiagnosticLimit;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Severity;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Puts diagnostics into the protocol's terms. */
public final class DiagnosticTranslation {
  private static final String SOURCE = "hors";

  private DiagnosticTranslation() {}

  static List<Diagnostic> convertAll(
      DocumentSnapshot snapshot, List<hors.syntax.diagnostic.Diagnostic> all) {
    return DiagnosticLimit.apply(all).stream().map(each -> convert(snapshot, each)).toList();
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

  /** Stands in for the diagnostics of a text whose check failed, so that no old ones stay. */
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
