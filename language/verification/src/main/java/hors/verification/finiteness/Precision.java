package hors.verification.finiteness;

/** Which derivations of a rule give it different types. */
enum Precision {
  /**
   * Those that differ only in their unproductive assumptions share a type, which may assume more
   * than one of them uses. That leaves far fewer types, and a growing cycle is still a proof.
   */
  MERGED,

  /** A type assumes exactly what was used. The proof of {@code finite} is about these types. */
  EXACT
}
