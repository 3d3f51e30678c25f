package hors.verification.work;

/** Thrown by a meter's supervisor to end the work. The supervisor remembers why. */
public final class WorkStopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  public WorkStopped() {
    super(null, null, false, false);
  }
}
