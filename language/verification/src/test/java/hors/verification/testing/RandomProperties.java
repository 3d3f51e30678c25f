package hors.verification.testing;

import hors.theory.property.TransitionFormula;
import hors.theory.property.TreeAutomaton;
import hors.theory.scheme.Origin;
import hors.theory.scheme.TypedScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;

/**
 * Makes random automata over the terminals of a scheme. The later states are the strict ones, so
 * that a rejection is often far from the root.
 */
public final class RandomProperties {
  private final Random random;
  private final int states;

  private RandomProperties(Random random, int states) {
    this.random = random;
    this.states = states;
  }

  /** An automaton of two to five states, named {@code q0} and so on. */
  public static TreeAutomaton of(long seed, TypedScheme scheme, boolean alternating) {
    Random random = new Random(seed ^ 0x5DEECE66DL);
    return new RandomProperties(random, 2 + random.nextInt(4)).build(scheme, alternating);
  }

  public static TreeAutomaton of(long seed, TypedScheme scheme, boolean alternating, int states) {
    return new RandomProperties(new Random(seed ^ 0x5DEECE66DL), states).build(scheme, alternating);
  }

  private TreeAutomaton build(TypedScheme scheme, boolean alternating) {
    List<TreeAutomaton.Line> lines = new ArrayList<>();
    for (int state = 0; state < states; state++) {
      for (String terminal : new TreeSet<>(scheme.terminals().keySet())) {
        int arity = scheme.terminals().get(terminal).arguments().size();
        boolean rejects = random.nextInt(states) < state && random.nextInt(arity + 2) < 2;
        if (!rejects) {
          TransitionFormula formula = alternating ? formula(arity, 2) : everyChild(arity);
          lines.add(new TreeAutomaton.Line("q" + state, terminal, formula, Origin.NONE));
        }
      }
    }
    return new TreeAutomaton("q0", lines);
  }

  private TransitionFormula everyChild(int arity) {
    List<TransitionFormula> moves = new ArrayList<>();
    for (int child = 1; child <= arity; child++) {
      moves.add(move(child));
    }
    return new TransitionFormula.And(moves);
  }

  private TransitionFormula formula(int arity, int depth) {
    if (arity == 0 || random.nextInt(30) == 0) {
      return random.nextInt(8) == 0 ? TransitionFormula.FALSE : TransitionFormula.TRUE;
    }
    if (depth == 0 || random.nextInt(4) == 0) {
      return move(1 + random.nextInt(arity));
    }
    List<TransitionFormula> parts = List.of(formula(arity, depth - 1), formula(arity, depth - 1));
    return random.nextBoolean()
        ? new TransitionFormula.And(parts)
        : new TransitionFormula.Or(parts);
  }

  private TransitionFormula move(int child) {
    return new TransitionFormula.Move(child, "q" + random.nextInt(states));
  }
}
