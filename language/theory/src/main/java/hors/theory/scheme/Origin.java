package hors.theory.scheme;

/**
 * Where a part of a scheme or an automaton came from. Only the reader that made it looks inside.
 */
public interface Origin {
  /** The origin of what a construction made up. */
  Origin NONE = new Origin() {};

  /** Whether it is that of an argument which the text leaves off, and the reader supplied. */
  default boolean isOmitted() {
    return false;
  }
}
