package hors.verification.work;

/**
 * Counts the work and the memory of one thread, and lets a supervisor stop it. The counts depend on
 * the input alone, never on the machine.
 */
public final class WorkMeter {
  /** Is asked at short intervals whether the work may go on, and throws if not. */
  public interface Supervisor {
    void checkpoint(WorkMeter meter);
  }

  /** A unit is about one look-up in a hash table, so this is well under a millisecond. */
  private static final int INTERVAL = 8192;

  private static final int LARGE = 1 << 18;

  private final Supervisor supervisor;
  private long work;
  private long nextCheckpoint = INTERVAL;
  private long bytes;
  private long borrowed;

  public WorkMeter(Supervisor supervisor) {
    this.supervisor = supervisor;
  }

  /** A meter that also stops after so much work. */
  public static WorkMeter limitedTo(long work, Supervisor supervisor) {
    return new WorkMeter(
        spent -> {
          supervisor.checkpoint(spent);
          if (spent.work > work) {
            throw new WorkStopped();
          }
        });
  }

  public void spend(int units) {
    work += units;
    if (work >= nextCheckpoint) {
      nextCheckpoint = work + INTERVAL;
      supervisor.checkpoint(this);
    }
  }

  /** Notes memory that stays in use, or if negative is free again. An estimate is enough. */
  public void retain(long moreBytes) {
    bytes += moreBytes;
  }

  /** Notes memory that stays in use until {@link #giveBack}. */
  public void borrow(long moreBytes) {
    borrowed += moreBytes;
  }

  /** All that was borrowed is free again. */
  public void giveBack() {
    borrowed = 0;
  }

  /** Asks for room for one large array, which takes the place of another of half its size. */
  void request(long arrayBytes) {
    bytes += arrayBytes;
    if (arrayBytes > LARGE) {
      supervisor.checkpoint(this);
    }
    bytes -= arrayBytes / 2;
  }

  public long work() {
    return work;
  }

  public long retainedBytes() {
    return bytes + borrowed;
  }
}
