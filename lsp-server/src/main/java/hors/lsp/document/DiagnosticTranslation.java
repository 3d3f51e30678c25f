package hors.lsp.document;

import hors.analysis.result.Analysis;
import hors.analysis.result.RequireComment;
import hors.ide.decoration.DiagnosticLimit;
import hors.lsp.client.ClientFeature;
import hors.lsp.client.ClientSession;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.diagnostic.Severity;
import hors.syntax.text.LineIndex;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticCodeDescription;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Puts diagnostics into the protocol's terms. */
public final class DiagnosticTranslation {
  private static final String SOURCE = "hors";
  private static final int MOST_PLACES = 6;

  private DiagnosticTranslation() {}

  static List<Diagnostic> convertAll(
      ClientSession client,
      DocumentSnapshot snapshot,
      List<hors.syntax.diagnostic.Diagnostic> all) {
    return DiagnosticLimit.apply(client.settings().allow().dropFrom(all)).stream()
        .map(each -> convert(client, snapshot, each))
        .toList();
  }

  public static Diagnostic convert(
      ClientSession client, DocumentSnapshot snapshot, hors.syntax.diagnostic.Diagnostic own) {
    boolean related = client.can(ClientFeature.RELATED_INFORMATION);
    Diagnostic diagnostic =
        new Diagnostic(
            snapshot.range(own.span()),
            related ? own.message() : withRelatedPlaces(snapshot.analysis().lines(), own),
            severity(isOnlyAdvice(client, snapshot, own) ? Severity.WARNING : own.severity()),
            SOURCE,
            own.code().id());
    if (related && !own.related().isEmpty()) {
      diagnostic.setRelatedInformation(
          own.related().stream()
              .map(
                  at ->
                      new DiagnosticRelatedInformation(snapshot.location(at.span()), at.message()))
              .toList());
    }
    if (own.code() == Code.DEAD_RULE && client.can(ClientFeature.DIAGNOSTIC_TAGS)) {
      diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    if (client.can(ClientFeature.CODE_LINKS)) {
      ExplanationPages.INSTANCE
          .uriOf(own.code())
          .map(DiagnosticCodeDescription::new)
          .ifPresent(diagnostic::setCodeDescription);
    }
    return diagnostic;
  }

  /**
   * Whoever writes a property is model checking, and may never have meant the scheme to be safe.
   */
  private static boolean isOnlyAdvice(
      ClientSession client, DocumentSnapshot snapshot, hors.syntax.diagnostic.Diagnostic own) {
    Analysis file = snapshot.analysis();
    return own.code().isViolation()
        && own.severity() == Severity.ERROR
        && client.settings().requireIsDefault()
        && !file.properties().isEmpty()
        && snapshot
            .file()
            .derive(RequireComment.class, () -> file.items().flatMap(RequireComment::find))
            .isEmpty();
  }

  /** The message with the related places under it, apart from those on its own line. */
  private static String withRelatedPlaces(LineIndex lines, hors.syntax.diagnostic.Diagnostic own) {
    int ownLine = lines.line(own.span().start());
    List<RelatedPlace> elsewhere =
        own.related().stream().filter(at -> lines.line(at.span().start()) != ownLine).toList();
    StringBuilder message = new StringBuilder(own.message());
    for (RelatedPlace at : elsewhere.subList(0, Math.min(MOST_PLACES, elsewhere.size()))) {
      message.append("\nline " + (lines.line(at.span().start()) + 1) + ": " + at.message());
    }
    return message.append(elsewhere.size() > MOST_PLACES ? "\n…" : "").toString();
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
