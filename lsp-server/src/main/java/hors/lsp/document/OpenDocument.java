package hors.lsp.document;

import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.slow.Memoized;
import hors.analysis.slow.SlowPass;
import hors.ide.EditorFile;
import hors.ide.verification.PropertyVerification;
import hors.lsp.client.ClientSession;
import hors.lsp.client.VerificationSettings;
import hors.lsp.client.VerificationSettings.When;
import hors.syntax.text.FileFormat;
import java.time.Duration;
import java.util.ArrayList;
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

  private static final Duration LONG_VERIFICATION = Duration.ofMinutes(10);

  /** Why a revision was made. */
  private enum Cause {
    EDIT,
    /** The settings have changed, or the text has been saved. */
    AGAIN,
    /** The user has asked for a verification. */
    REQUEST,
    CANCELLATION
  }

  private final String uri;
  private final String languageId;
  private final ClientSession session;
  private final WorkerPools workers;

  /** One analysis at a time: each builds on the last, and they do not pile up in memory. */
  private final Lock analysing = new ReentrantLock(true);

  private volatile @Nullable EditorFile latest;
  private volatile Revision current;
  private String savedText = "";

  /** The work on the current revision. */
  private final List<Future<?>> tasks = new ArrayList<>();

  /** What the client has been sent of the current revision. */
  private @Nullable CheckResults shown;

  private boolean silenced;
  private boolean published;

  OpenDocument(String uri, String languageId, ClientSession session, WorkerPools workers) {
    this.uri = uri;
    this.languageId = languageId;
    this.session = session;
    this.workers = workers;
    current = new Revision(0, "", Cause.EDIT, false);
  }

  Revision current() {
    return current;
  }

  synchronized void open(int version, String text) {
    savedText = text;
    update(version, text);
  }

  void update(int version, String text) {
    revise(version, text, Cause.EDIT);
  }

  private synchronized void revise(int version, String text, Cause cause) {
    cancelCheck();
    shown = null;
    silenced = false;
    boolean requested = cause == Cause.REQUEST || (cause == Cause.AGAIN && current.requested);
    Revision revision = new Revision(version, text, cause, requested);
    current = revision;
    tasks.add(workers.start(() -> check(revision)));
  }

  /** Checks the same text under the settings that hold now. A long verification starts anew. */
  synchronized void checkAgain() {
    if (!silenced) {
      EditorFile file = latest;
      boolean running =
          current.cause == Cause.REQUEST && file != null && file.verification().isRunning();
      revise(current.version, current.text, running ? Cause.REQUEST : Cause.AGAIN);
    }
  }

  synchronized void saved() {
    savedText = current.text;
    if (current.timeout == null && session.settings().verification().when() == When.ON_SAVE) {
      checkAgain();
    }
  }

  synchronized void verifyAtLength() {
    revise(current.version, current.text, Cause.REQUEST);
  }

  synchronized void cancelVerification() {
    revise(current.version, current.text, Cause.CANCELLATION);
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

  /** The same for a file that stays open, so that its status is still in sight. */
  synchronized void deleted() {
    silence();
    if (shown != null) {
      shown.giveUpVerification();
    }
  }

  synchronized void restore() {
    if (silenced) {
      revise(current.version, current.text, Cause.AGAIN);
    }
  }

  private void cancelCheck() {
    tasks.forEach(task -> task.cancel(true));
    tasks.clear();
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
        showFastPass(revision, snapshot);
      }
    } catch (CancellationException stale) {
      LOG.log(Level.FINEST, "a newer edit has taken over", stale);
    } catch (RuntimeException | Error failure) {
      latest = null;
      LOG.log(Level.SEVERE, "cannot check " + uri, failure);
      publish(revision, DiagnosticTranslation.notChecked(WorkerPools.explain(failure)));
    }
  }

  private synchronized void showFastPass(Revision revision, DocumentSnapshot snapshot) {
    if (!isShown(revision)) {
      return;
    }
    CheckResults results = new CheckResults(session, snapshot);
    results.publish();
    shown = results;
    published = true;
    // A client asks for the lenses after an edit, but not when the same text is checked again.
    results.report(revision.cause != Cause.EDIT);
    tasks.add(workers.startSlow(() -> slowPass(revision, snapshot, results), PAUSE_MILLIS));
    if (snapshot.file().verification().isRunning()) {
      long delay = revision.cause == Cause.EDIT ? PAUSE_MILLIS : 0;
      tasks.add(workers.startVerification(() -> verify(revision, snapshot, results), delay));
    } else if (revision.cause == Cause.REQUEST) {
      results.tellOutcome();
    }
  }

  private void slowPass(Revision revision, DocumentSnapshot snapshot, CheckResults results) {
    attempt(
        () -> {
          var all = snapshot.file().slowPass().diagnostics(SlowPass.CHECKS);
          ifShown(revision, () -> results.publish(all));
        });
  }

  private void verify(Revision revision, DocumentSnapshot snapshot, CheckResults results) {
    boolean requested = revision.cause == Cause.REQUEST;
    Runnable run = () -> snapshot.file().verification().run(workers.activity()::awaitQuiet);
    Throwable failure =
        attempt(requested ? () -> session.progress().run("Verifying the property", run) : run);
    ifShown(
        revision,
        () -> {
          results.publish();
          results.report(true);
          if (requested && failure == null) {
            results.tellOutcomeUnlessShown();
          } else if (requested && !(failure instanceof CancellationException)) {
            session.warn("The property was not verified: " + WorkerPools.explain(failure));
          }
        });
  }

  /** Gives what stopped slow work, if anything did. The results of the fast pass still stand. */
  private @Nullable Throwable attempt(Runnable work) {
    try {
      work.run();
      return null;
    } catch (RuntimeException | Error failure) {
      LOG.log(
          failure instanceof CancellationException ? Level.FINEST : Level.SEVERE,
          "the slow pass stopped on " + uri,
          failure);
      return failure;
    }
  }

  private synchronized void ifShown(Revision revision, Runnable show) {
    if (isShown(revision)) {
      show.run();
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
    private final Cause cause;

    /** Whether the user has asked for a verification since the last edit. */
    private final boolean requested;

    private final VerificationSettings verifying = session.settings().verification();

    /** The time for verifying its property, or null if that is not to be done. */
    private final @Nullable Duration timeout;

    private final RequireLevel require = session.settings().require();
    private final Memoized<Optional<DocumentSnapshot>> snapshot = new Memoized<>(analysing);

    private Revision(int version, String text, Cause cause, boolean requested) {
      this.version = version;
      this.text = text;
      this.cause = cause;
      this.requested = requested;
      boolean wanted =
          !Uris.isReadOnly(uri)
              && cause != Cause.CANCELLATION
              && (verifying.when() == When.ON_CHANGE
                  || (verifying.when() == When.ON_SAVE && text.equals(savedText)));
      timeout = cause == Cause.REQUEST ? LONG_VERIFICATION : wanted ? verifying.timeout() : null;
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
      EditorFile before = latest;
      Analysis analysis =
          Analyzer.analyze(text, format, require, before == null ? null : before.analysis());
      // Where no run follows by itself, a stale violation would stay for good.
      boolean keep = verifying.when() != When.NEVER || requested;
      PropertyVerification known = keep && before != null ? before.verification() : null;
      EditorFile file =
          new EditorFile(analysis, new PropertyVerification(analysis, known, timeout));
      latest = file;
      return new DocumentSnapshot(uri, version, file);
    }
  }
}
