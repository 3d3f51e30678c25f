package hors.lsp.document;

import static java.util.Objects.requireNonNull;

import hors.ide.verification.VerificationTask.Run;
import hors.lsp.client.ClientSession;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The verifications of one document that are in the queue. The caller holds the document's lock.
 */
final class DocumentVerifications {
  private final ClientSession session;
  private final VerificationQueue queue;
  private final BiConsumer<Run, @Nullable Throwable> whenOver;
  private final Map<Run, VerificationQueue.Job> queued = new HashMap<>();

  /** The listener is given each run that ends by itself, and what stopped it, if anything did. */
  DocumentVerifications(
      ClientSession session,
      VerificationQueue queue,
      BiConsumer<Run, @Nullable Throwable> whenOver) {
    this.session = session;
    this.queue = queue;
    this.whenOver = whenOver;
  }

  /** Ends all runs but these, and queues those that are new. The others go on undisturbed. */
  void keepOnly(List<Run> wanted, long delayMillis) {
    for (Run run : List.copyOf(queued.keySet())) {
      if (!wanted.contains(run)) {
        run.end();
        queue.remove(requireNonNull(queued.remove(run)));
      }
    }
    List<VerificationQueue.Job> added = new ArrayList<>();
    for (Run run : wanted) {
      if (!queued.containsKey(run)) {
        // The pause in typing is waited for once.
        VerificationQueue.Job job = job(run, added.isEmpty() ? delayMillis : 0);
        queued.put(run, job);
        added.add(job);
      }
    }
    if (!added.isEmpty()) {
      queue.addFirst(added);
    }
  }

  private VerificationQueue.Job job(Run run, long delayMillis) {
    Consumer<Runnable> work =
        run.isRequested()
            ? pause -> session.progress().run("Verifying the property", () -> run.make(pause))
            : run::make;
    return new VerificationQueue.Job(
        run.isRequested(),
        delayMillis,
        work,
        failure -> {
          run.end();
          whenOver.accept(run, failure);
        });
  }
}
