package hors.analysis.slow;

import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is computed by the first thread to need it. If that thread is cancelled, the next
 * takes over; once the value is there, reading it takes no lock.
 */
public final class Memoized<T> {
  private final Lock lock;
  private volatile @Nullable T value;

  public Memoized() {
    this(new ReentrantLock());
  }

  /** Memos that share a lock are computed one at a time. */
  public Memoized(Lock lock) {
    this.lock = lock;
  }

  public T get(Supplier<T> compute) {
    T known = value;
    if (known != null) {
      return known;
    }
    try {
      lock.lockInterruptibly();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    try {
      known = value;
      if (known == null) {
        known = compute.get();
        value = known;
      }
      return known;
    } finally {
      lock.unlock();
    }
  }
}
