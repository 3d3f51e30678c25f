package hors.lsp.document;

import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.slow.Memoized;
import hors.analysis.slow.SlowPass;
import hors.lsp.client.ClientSession;
import hors.lsp.client.HorsClient;
import hors.syntax.text.FileFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;

/**
 * One open document. Each edit makes a revision and cancels the check of the one before, but a
 * request that came in between keeps its revision, and analyses it if nobody has.
 */
final class OpenDocument {
  private static final Logger LOG = Logger.getLogger(OpenDocument.class.getName());

  /** The pause in typing after which the slow pass starts. */
  private static final long PAUSE_MILLIS = 150;

  private final String uri;
  private final String languageId;
  private final ClientSession session;
  private final WorkerPools workers;

  /** One analysis at a time: each builds on the last, and they do not pile up in memory. */
  private final Lock analysing = new ReentrantLock(true);

  private volatile @Nullable Analysis latest;
  private volatile Revision current;
  private @Nullable Future<?> check;
  private boolean silenced;
  private boolean published;

  OpenDocument(String uri, String languageId, ClientSession session, WorkerPools workers) {
    this.uri = uri;
    this.languageId = languageId;
    this.session = session;
    this.workers = workers;
    current = new Revision(0, "");
  }

  Revision current() {
    return current;
  }

  synchronized void update(int version, String text) {
    cancelCheck();
    silenced = false;
    Revision revision = new Revision(version, text);
    current = revision;
    check = workers.start(() -> check(revision));
  }

  /** Checks the same text under the settings that hold now. */
  synchronized void checkAgain() {
    if (!silenced) {
      update(current.version, current.text);
    }
  }

  /** Publishes nothing more until the next edit. */
  synchronized void abandon() {
    cancelCheck();
    silenced = true;
  }

  /** The same, and clears the diagnostics. */
  synchronized void silence() {
    abandon();
    if (published || FormatChoice.of(languageId, uri, current.text).isPresent()) {
      clear();
    }
  }

  synchronized void restore() {
    if (silenced) {
      update(current.version, current.text);
    }
  }

  private void cancelCheck() {
    if (check != null) {
      check.cancel(true);
    }
  }

  private void clear() {
    session.client().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
    published = false;
  }

  private void check(Revision revision) {
    try {
      DocumentSnapshot snapshot = revision.snapshot().orElse(null);
      if (snapshot == null) {
        clearIfPublished(revision);
      } else {
        publish(
            revision,
            DiagnosticTranslation.convertAll(session, snapshot, snapshot.analysis().diagnostics()));
        report(revision, snapshot.analysis());
        scheduleSlowPass(revision, snapshot);
      }
    } catch (CancellationException stale) {
      LOG.log(Level.FINEST, "a newer edit has taken over", stale);
    } catch (RuntimeException | Error failure) {
      latest = null;
      LOG.log(Level.SEVERE, "cannot check " + uri, failure);

      publish(revision, DiagnosticTranslation.notChecked(WorkerPools.explain(failure)));
    }
  }

  private synchronized void scheduleSlowPass(Revision revision, DocumentSnapshot snapshot) {
    if (isShown(revision)) {
      check = workers.startSlow(() -> slowPass(revision, snapshot), PAUSE_MILLIS);
    }
  }

  /** If this fails, the diagnostics of the fast pass still stand. */
  private void slowPass(Revision revision, DocumentSnapshot snapshot) {
    try {
      var all = snapshot.file().slowPass().diagnostics(SlowPass.CHECKS);
      if (!all.equals(snapshot.analysis().diagnostics())) {
        publish(revision, DiagnosticTranslation.convertAll(session, snapshot, all));
      }
    } catch (RuntimeException | Error failure) {
      LOG.log(
          failure instanceof CancellationException ? Level.FINEST : Level.SEVERE,
          "the slow pass stopped on " + uri,
          failure);
    }
  }

  private synchronized void publish(Revision revision, List<Diagnostic> found) {
    if (isShown(revision)) {
      published = true;
      session
          .client()
          .publishDiagnostics(new PublishDiagnosticsParams(uri, found, revision.version));
    }
  }

  private synchronized void report(Revision revision, Analysis analysis) {
    if (isShown(revision)) {
      Integer order = analysis.order().isPresent() ? analysis.order().getAsInt() : null;
      session.report(new HorsClient.Status(uri, revision.version, analysis.verdict().id(), order));
    }
  }

  private synchronized void clearIfPublished(Revision revision) {
    if (isShown(revision) && published) {
      clear();
    }
  }

  private boolean isShown(Revision revision) {
    return revision.equals(current) && !silenced;
  }

  /** The text after one edit, with the settings of that moment. */
  final class Revision {
    private final int version;
    private final String text;
    private final RequireLevel require = session.settings().require();
    private final Memoized<Optional<DocumentSnapshot>> snapshot = new Memoized<>(analysing);

    private Revision(int version, String text) {
      this.version = version;
      this.text = text;
    }

    int version() {
      return version;
    }

    String text() {
      return text;
    }

    /** Nothing, if the document is in another language. */
    Optional<DocumentSnapshot> snapshot() {
      return snapshot.get(() -> FormatChoice.of(languageId, uri, text).map(this::analyze));
    }

    private DocumentSnapshot analyze(FileFormat format) {
      Analysis analysis = Analyzer.analyze(text, format, require, latest);
      latest = analysis;
      return new DocumentSnapshot(uri, version, analysis);
    }
  }
}
