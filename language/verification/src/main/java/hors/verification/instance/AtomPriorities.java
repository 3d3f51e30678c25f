package hors.verification.instance;

/**
 * The atoms of a parity game with their priorities: the states, then the numbers that some case has
 * a branch for, and last one for a number that is larger or never computed.
 */
public final class AtomPriorities {
  private final Priorities states;
  private final int stateCount;
  private final int noNumber;

  /**
   * Even, and above those of the states, since a computation of a number never gets back to one.
   */
  private final int ofNoNumber;

  public AtomPriorities(Instance instance) {
    states = instance.automaton().priorities();
    stateCount = instance.automaton().stateCount();
    noNumber = stateCount + instance.widestCase();
    ofNoNumber = states.highest() + states.highest() % 2;
  }

  public int number(int value) {
    return value < noNumber - stateCount ? stateCount + value : noNumber;
  }

  /** The inverse of {@link #number}. */
  public int valueOf(int atom) {
    return atom - stateCount;
  }

  public int noNumber() {
    return noNumber;
  }

  public int atCall(int atom) {
    if (atom < stateCount) {
      return states.atCall(atom);
    }
    return atom == noNumber ? ofNoNumber : ofNoNumber + 1;
  }

  /** The highest priority seen at a child of a node, if {@code seen} was that at the node. */
  public int atChild(int seen, int state, int childState) {
    return Math.max(seen, Math.max(states.atNode(state), states.atCall(childState)));
  }

  public boolean needsFiniteProof(int atom) {
    return atom < stateCount ? states.needsFiniteProof(atom) : atom != noNumber;
  }
}
