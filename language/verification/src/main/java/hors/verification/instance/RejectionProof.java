package hors.verification.instance;

/**
 * An engine's reason why the tree is rejected. It gives each expression an abstract value, which is
 * a number that only the engine understands.
 */
public interface RejectionProof {
  /**
   * The values of a rule's expressions, by their index, in a proof that its body is rejected in the
   * state. That proof is older than any that relies on it, so following proofs comes to an end.
   */
  int[] valuesIn(FlatRule rule, int[] argumentValues, int state);

  /**
   * For the value of a tree, the states that are known to reject it, in rising order. For that of a
   * number, the number, if it is known.
   */
  int[] members(int value);
}
