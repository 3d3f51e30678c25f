package hors.theory.support;

/** Stops a construction whose result would pass the size limit, before memory runs out. */
public final class Budget {
  /** The construction outgrew its budget. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Exceeded() {
      super("the result would be too large");
    }
  }

  private long left;

  public Budget(long units) {
    left = units;
  }

  /** Takes {@code units} from the budget; also a point at which the work can be cancelled. */
  public void spend(long units) {
    Cancellation.check();
    left -= units;
    if (left < 0) {
      throw new Exceeded();
    }
  }
}
