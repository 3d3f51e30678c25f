package hors.lsp.document;

import static org.assertj.core.api.Assertions.assertThat;

import hors.theory.support.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerificationQueueTest {
  private final BlockingQueue<String> events = new LinkedBlockingQueue<>();
  private final VerificationQueue queue = new VerificationQueue(new UserActivity(), () -> {});

  /** A job that works until it is told to finish. */
  private VerificationQueue.Job job(String name, boolean requested, AtomicBoolean finish) {
    return new VerificationQueue.Job(
        requested,
        0,
        pause -> {
          events.add(name + " starts");
          while (!finish.get()) {
            pause.run();
            Cancellation.check();
          }
        },
        failure -> events.add(name + (failure == null ? " ends" : " fails")));
  }

  private List<String> next(int count) throws InterruptedException {
    List<String> taken = new ArrayList<>();
    while (taken.size() < count) {
      taken.add(events.poll(30, TimeUnit.SECONDS));
    }
    return taken;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anOvertakenJobStartsAgainUnlessTheUserAskedForIt(boolean requested)
      throws InterruptedException {
    AtomicBoolean finishOld = new AtomicBoolean();
    AtomicBoolean finishNew = new AtomicBoolean();
    queue.addFirst(List.of(job("old", requested, finishOld), job("last", false, finishOld)));
    assertThat(next(1)).containsExactly("old starts");

    queue.addFirst(List.of(job("new", false, finishNew)));
    assertThat(next(1)).containsExactly("new starts");
    // Time for the old job to notice, and for a wrong start to show.
    assertThat(events.poll(200, TimeUnit.MILLISECONDS)).isNull();

    finishNew.set(true);
    assertThat(next(requested ? 1 : 2)).contains("new ends").isSubsetOf("new ends", "old starts");
    finishOld.set(true);
    assertThat(next(3)).containsExactlyInAnyOrder("old ends", "last starts", "last ends");
  }
}
