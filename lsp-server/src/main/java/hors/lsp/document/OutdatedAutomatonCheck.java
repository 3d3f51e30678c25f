package hors.lsp.document;

import hors.convert.automaton.ConversionRecord;
import hors.lsp.client.ClientSession;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Warns on a generated automaton whose scheme has changed since. The caller holds the document's
 * lock.
 */
final class OutdatedAutomatonCheck {
  private final ClientSession session;
  private final WorkerPools workers;
  private final ConversionFiles conversions;

  /** As last found out. It outlasts an edit, so that the warning stays put. */
  private boolean outdated;

  private @Nullable Future<?> pending;

  OutdatedAutomatonCheck(ClientSession session, WorkerPools workers, ConversionFiles conversions) {
    this.session = session;
    this.workers = workers;
    this.conversions = conversions;
  }

  boolean wasOutdated() {
    return outdated;
  }

  /** Whether the document is a generated automaton whose header names the file at that URI. */
  static boolean isMadeFrom(DocumentSnapshot document, String uri) {
    return ConversionFiles.recordOf(document)
        .map(ConversionRecord::source)
        .filter(source -> Uris.normal(Uris.beside(document.uri(), source)).equals(Uris.normal(uri)))
        .isPresent();
  }

  /**
   * Compares the document with its scheme after a pause, in the place of any comparison that waits.
   *
   * @param ifShown runs an action under the document's lock, unless the results are stale by then
   */
  void schedule(CheckResults results, Consumer<Runnable> ifShown) {
    if (pending != null) {
      pending.cancel(false);
    }
    pending =
        ConversionFiles.recordOf(results.snapshot()).isEmpty()
            ? null
            : workers.startSlow(() -> compare(results, ifShown));
  }

  private void compare(CheckResults results, Consumer<Runnable> ifShown) {
    boolean differs =
        conversions
            .sourceOf(results.snapshot())
            .filter(source -> source.pair().isOutdated())
            .isPresent();
    ifShown.accept(() -> show(results, differs));
  }

  private void show(CheckResults results, boolean differs) {
    if (outdated != differs) {
      session.refreshLenses();
    }
    outdated = differs;
    results.setOutdated(differs);
    results.publish();
  }
}
