package hors.lsp.document;

import hors.analysis.result.Analysis;
import hors.convert.automaton.ConversionRecord;
import hors.ide.verification.FileVerification;
import hors.ide.verification.FirstProperty;
import hors.ide.verification.PropertyLens;
import hors.ide.verification.PropertyStatus;
import hors.ide.verification.PropertyVerification;
import hors.ide.verification.VerificationTask;
import hors.lsp.client.ClientFeature;
import hors.lsp.client.ClientSession;
import hors.lsp.client.HorsClient;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.Edit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;

/**
 * Sends the client what is known of one version so far. The slow pass and the verification end in
 * either order, and each adds to what the other has found. The caller holds its document's lock.
 */
final class CheckResults {
  private final ClientSession session;
  private final DocumentSnapshot snapshot;
  private final FileVerification verification;
  private List<Diagnostic> checked;
  private boolean outdated;
  private @Nullable List<Diagnostic> sent;

  CheckResults(ClientSession session, DocumentSnapshot snapshot) {
    this.session = session;
    this.snapshot = snapshot;
    verification = snapshot.file().verification();
    checked = snapshot.analysis().diagnostics();
  }

  DocumentSnapshot snapshot() {
    return snapshot;
  }

  void setOutdated(boolean outdated) {
    this.outdated = outdated;
  }

  /** Takes the slow pass's diagnostics in the place of the fast pass's. */
  void publish(List<Diagnostic> afterSlowPass) {
    checked = afterSlowPass;
    publish();
  }

  /** Sends the diagnostics, unless the client has these already. */
  void publish() {
    Stream<Diagnostic> warning =
        ConversionFiles.recordOf(snapshot)
            .filter(made -> outdated)
            .map(ConversionRecord::outdated)
            .stream();
    List<Diagnostic> all = verification.addTo(Stream.concat(warning, checked.stream()).toList());
    if (!all.equals(sent)) {
      sent = all;
      session
          .client()
          .publishDiagnostics(
              new PublishDiagnosticsParams(
                  snapshot.uri(),
                  DiagnosticTranslation.convertAll(session, snapshot, all),
                  snapshot.version()));
    }
  }

  void report(boolean refreshLenses) {
    Analysis analysis = snapshot.analysis();
    String property = verification.status().map(PropertyStatus::id).orElse(null);
    session.report(
        new HorsClient.Status(
            snapshot.uri(),
            snapshot.version(),
            analysis.verdict().id(),
            analysis.order().isPresent() ? analysis.order().getAsInt() : null,
            property,
            property == null
                ? null
                : verification.properties().stream()
                    .map(
                        each ->
                            new HorsClient.NamedStatus(
                                each.property().name(),
                                each.status().id(),
                                String.join(" ", PropertyLens.meaning(each))))
                    .toList()));
    if (refreshLenses && (property != null || verification.finiteness().isPresent())) {
      session.refreshLenses();
    }
  }

  void tellOutcome(@Nullable String property) {
    String outcome = PropertyLens.outcome(verification, property);
    Optional<Edit> first =
        FirstProperty.editFor(snapshot.analysis())
            .filter(
                any ->
                    session.can(ClientFeature.APPLY_EDITS)
                        && session.can(ClientFeature.VERSIONED_EDITS));
    session.ask(
        MessageType.Info,
        outcome,
        first
            .map(edit -> Map.<String, Runnable>of(FirstProperty.TITLE, () -> add(edit)))
            .orElse(Map.of()));
  }

  /** The edit names its version, so the client refuses it if the text has changed meanwhile. */
  private void add(Edit edit) {
    ClientSession.logFailure(
        CompletableFuture.runAsync(
            () ->
                session.apply(
                    FirstProperty.TITLE, WorkspaceEdits.change(session, snapshot, List.of(edit)))));
  }

  /** Speaks after the last run. A status bar shows a verdict, but not what to do without one. */
  void tellOutcomeUnlessShown(@Nullable String property) {
    if (verification.runs().stream().noneMatch(VerificationTask.Run::isRequested)
        && (!session.showsStatus()
            || verification.named(property).anyMatch(PropertyVerification::canRun))) {
      tellOutcome(property);
    }
  }
}
