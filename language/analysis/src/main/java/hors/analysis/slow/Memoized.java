package hors.analysis.slow;

import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is computed by the first thread to need it. If that thread is cancelled, the next
 * takes over; once the value is there, reading it takes no lock.
 */
public final class Memoized<T> {
  /** Values by key. Each key must always be used with one type of value. */
  public static final class Table {
    private final Map<Object, Memoized<Object>> values = new ConcurrentHashMap<>();

    @SuppressWarnings("unchecked")
    public <V> V get(Object key, Supplier<V> compute) {
      return (V)
          values
              .computeIfAbsent(key, unused -> new Memoized<>(new ReentrantLock()))
              .get(compute::get);
    }
  }

  private final Lock lock;
  private volatile @Nullable T value;

  /** Values that share a lock are computed one at a time. */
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
