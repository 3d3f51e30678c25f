package hors.lsp.document;

import hors.analysis.Analyzer;
import hors.analysis.result.Analysis;
import hors.analysis.result.RequireLevel;
import hors.analysis.slow.Memoized;
import hors.analysis.slow.SlowPass;
import hors.ide.EditorFile;
import hors.ide.verification.FileVerification;
import hors.ide.verification.VerificationTask;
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
  private final OutdatedAutomatonCheck outdatedCheck;

  /** One analysis at a time: each builds on the last, and they do not pile up in memory. */
  private final Lock analysing = new ReentrantLock(true);

  private final DocumentVerifications verifications;
  private volatile @Nullable EditorFile latest;

  /** The number of the revision that {@link #latest} is of. */
  private int latestNumber;

  private volatile Revision current;
  private String savedText = "";

  /** The work on the current revision. */
  private final List<Future<?>> tasks = new ArrayList<>();

  /** What the client has been sent of the current revision. */
  private @Nullable CheckResults shown;

  private boolean silenced;
  private boolean published;

  OpenDocument(
      String uri,
      String languageId,
      ClientSession session,
      WorkerPools workers,
      ConversionFiles conversions) {
    this.uri = uri;
    this.languageId = languageId;
    this.session = session;
    this.workers = workers;
    outdatedCheck = new OutdatedAutomatonCheck(session, workers, conversions);
    verifications = new DocumentVerifications(session, workers.verifications(), this::verified);
    current = new Revision(0, 0, "", Cause.EDIT, null);
  }

  Revision current() {
    return current;
  }

  synchronized void open(int version, String text) {
    savedText = text;
    update(version, text);
  }

  void update(int version, String text) {
    revise(version, text, Cause.EDIT, null);
  }

  private synchronized void revise(
      int version, String text, Cause cause, @Nullable String property) {
    cancelCheck();
    shown = null;
    silenced = false;
    Revision revision = new Revision(current.number + 1, version, text, cause, property);
    current = revision;
    tasks.add(workers.start(() -> check(revision)));
  }

  /** Checks the same text under the settings that hold now. */
  synchronized void checkAgain() {
    if (!silenced) {
      revise(current.version, current.text, Cause.AGAIN, null);
    }
  }

  synchronized void saved() {
    savedText = current.text;
    if (!current.verifiesUnasked && session.settings().verification().when() == When.ON_SAVE) {
      checkAgain();
    }
  }

  /** Verifies the property of that name, or all of them for null. */
  synchronized void verifyAtLength(@Nullable String property) {
    revise(current.version, current.text, Cause.REQUEST, property);
  }

  synchronized void cancelVerification(@Nullable String property) {
    revise(current.version, current.text, Cause.CANCELLATION, property);
  }

  /** Publishes nothing more until the next edit. */
  synchronized void abandon() {
    cancelCheck();
    verifications.keepOnly(List.of(), 0);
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
      shown.report(true);
    }
  }

  synchronized void restore() {
    if (silenced) {
      revise(current.version, current.text, Cause.AGAIN, null);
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
        ifShown(revision, () -> verifications.keepOnly(List.of(), 0));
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
    results.setOutdated(outdatedCheck.wasOutdated());
    results.publish();
    shown = results;
    published = true;
    // A client asks for the lenses after an edit, but not when the same text is checked again.
    results.report(revision.cause != Cause.EDIT);
    tasks.add(workers.startSlow(() -> slowPass(revision, snapshot, results)));
    outdatedCheck.schedule(results, show -> ifShown(revision, show));
    List<VerificationTask.Run> runs = snapshot.file().verification().runs();
    verifications.keepOnly(runs, revision.cause == Cause.EDIT ? WorkerPools.PAUSE_MILLIS : 0);
    if (revision.cause == Cause.REQUEST
        && runs.stream().noneMatch(VerificationTask.Run::isRequested)) {
      results.tellOutcome(revision.property);
    }
  }

  synchronized void sourceChanged(String changed) {
    if (shown != null && OutdatedAutomatonCheck.isMadeFrom(shown.snapshot(), changed)) {
      Revision revision = current;
      outdatedCheck.schedule(shown, show -> ifShown(revision, show));
    }
  }

  private void slowPass(Revision revision, DocumentSnapshot snapshot, CheckResults results) {
    try {
      var all = snapshot.file().slowPass().diagnostics(SlowPass.CHECKS);
      ifShown(revision, () -> results.publish(all));
    } catch (RuntimeException | Error failure) {
      logStopped(failure);
    }
  }

  /** While the next fast pass is under way nothing is shown, and that pass will show the result. */
  private synchronized void verified(VerificationTask.Run run, @Nullable Throwable failure) {
    if (failure != null) {
      logStopped(failure);
    }
    if (shown == null || silenced) {
      return;
    }
    shown.publish();
    shown.report(true);
    if (run.isRequested() && failure == null) {
      shown.tellOutcomeUnlessShown(current.property);
    } else if (run.isRequested() && !(failure instanceof CancellationException)) {
      session.warn("The property was not verified: " + WorkerPools.explain(failure));
    }
  }

  /** The results of the fast pass still stand. */
  private void logStopped(Throwable failure) {
    LOG.log(
        failure instanceof CancellationException ? Level.FINEST : Level.SEVERE,
        "the slow pass stopped on " + uri,
        failure);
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
    private final int number;
    private final int version;
    private final String text;
    private final Cause cause;

    /** The property that a request or a cancellation is for; null for all. */
    private final @Nullable String property;

    private final VerificationSettings verifying = session.settings().verification();

    private final boolean verifiesUnasked;

    private final RequireLevel require = session.settings().require();
    private final Memoized<Optional<DocumentSnapshot>> snapshot = new Memoized<>(analysing);

    private Revision(int number, int version, String text, Cause cause, @Nullable String property) {
      this.number = number;
      this.version = version;
      this.text = text;
      this.cause = cause;
      this.property = property;
      verifiesUnasked =
          !Uris.isReadOnly(uri)
              && cause != Cause.CANCELLATION
              && (verifying.when() == When.ON_CHANGE
                  || (verifying.when() == When.ON_SAVE && text.equals(savedText)));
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
      boolean showsStale = verifying.when() != When.NEVER;
      FileVerification verification =
          new FileVerification(analysis, before == null ? null : before.verification(), showsStale);
      EditorFile file = new EditorFile(analysis, verification);
      // A late request for an old revision must not disturb the runs of a newer one.
      if (number > latestNumber) {
        latestNumber = number;
        latest = file;
        askForRuns(verification);
      }
      return new DocumentSnapshot(uri, version, file);
    }

    private void askForRuns(FileVerification verification) {
      if (cause == Cause.CANCELLATION) {
        verification.cancel(property);
      } else if (cause == Cause.REQUEST) {
        verification.request(property, LONG_VERIFICATION);
      }
      if (verifiesUnasked) {
        verification.ask(verifying.timeout());
      }
    }
  }
}
