package hors.lsp.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyLong;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ScheduledExecutorService;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;

class IdleMemoryTest {
  @Test
  void aHeapThatHasGrownShrinksOnceTheWorkIsOver() {
    ScheduledExecutorService timer = mock(ScheduledExecutorService.class);
    IdleMemory memory = new IdleMemory(timer, () -> false);
    long grown = growHeap();

    memory.releaseSoon();
    ArgumentCaptor<Runnable> release = ArgumentCaptor.forClass(Runnable.class);
    verify(timer).schedule(release.capture(), anyLong(), any());
    release.getValue().run();

    assertThat(Runtime.getRuntime().totalMemory()).isLessThan(grown);
  }

  /** Fills the heap until it is larger than the least growth that is given back. */
  private static long growHeap() {
    long wanted = Runtime.getRuntime().totalMemory() + (128L << 20);
    List<byte[]> held = new ArrayList<>();
    while (Runtime.getRuntime().totalMemory() < wanted) {
      held.add(new byte[8 << 20]);
    }
    assertThat(held).isNotEmpty();
    return Runtime.getRuntime().totalMemory();
  }
}
