package hors.theory.support;

import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Lets long work say what it is doing. As with {@link Cancellation}, the thread carries this, so
 * that pure functions need no extra parameter.
 */
public final class WorkStages {
  private static final ThreadLocal<Consumer<String>> LISTENER =
      ThreadLocal.withInitial(() -> stage -> {});

  private WorkStages() {}

  /** Does the work, and tells the listener of each stage that it begins on this thread. */
  public static <T> T reportedTo(Consumer<String> listener, Supplier<T> work) {
    Consumer<String> outer = LISTENER.get();
    LISTENER.set(listener);
    try {
      return work.get();
    } finally {
      LISTENER.set(outer);
    }
  }

  /** Begins a stage, given in a few words such as "specialising every rule". */
  public static void begin(String stage) {
    LISTENER.get().accept(stage);
  }
}
