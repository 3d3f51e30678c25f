package hors.verification.testing;

import hors.theory.property.Acceptance;
import hors.theory.property.TransitionFormula;
import hors.theory.property.TreeAutomaton;
import hors.theory.scheme.Origin;
import hors.theory.scheme.TypedScheme;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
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

  /** The same with priorities from 0 to 3, and with most transitions, so that those matter. */
  public static TreeAutomaton withPriorities(long seed, TypedScheme scheme, boolean alternating) {
    Random random = new Random(seed ^ 0x5DEECE66DL);
    RandomProperties maker = new RandomProperties(random, 2 + random.nextInt(3));
    List<TreeAutomaton.Line> lines = new ArrayList<>();
    Map<String, Integer> priorities = new TreeMap<>();
    for (int state = 0; state < maker.states; state++) {
      priorities.put("q" + state, random.nextInt(4));
      for (String terminal : new TreeSet<>(scheme.terminals().keySet())) {
        int arity = scheme.terminals().get(terminal).arguments().size();
        if (lines.isEmpty() || random.nextInt(30) > 0) {
          TransitionFormula formula =
              alternating ? maker.formula(arity, 2) : maker.everyChild(arity);
          lines.add(new TreeAutomaton.Line("q" + state, terminal, formula, Origin.NONE));
        }
      }
    }
    return new TreeAutomaton("q0", lines, new Acceptance(priorities));
  }

  /**
   * The automaton that accepts just the trees over the scheme's terminals that this one rejects.
   */
  public static TreeAutomaton dual(TreeAutomaton automaton, TypedScheme scheme) {
    AcceptanceOracle given = new AcceptanceOracle(automaton);
    List<TreeAutomaton.Line> lines = new ArrayList<>();
    Map<String, Integer> priorities = new HashMap<>();
    for (String state : new TreeSet<>(given.states())) {
      priorities.put(state, automaton.acceptance().priority(state) + 1);
      for (String terminal : new TreeSet<>(scheme.terminals().keySet())) {
        lines.add(
            new TreeAutomaton.Line(
                state, terminal, dual(given.transition(state, terminal)), Origin.NONE));
      }
    }
    return new TreeAutomaton(automaton.initialState(), lines, new Acceptance(priorities));
  }

  private static TransitionFormula dual(TransitionFormula formula) {
    if (formula instanceof TransitionFormula.And and) {
      return new TransitionFormula.Or(and.parts().stream().map(RandomProperties::dual).toList());
    }
    return formula instanceof TransitionFormula.Or or
        ? new TransitionFormula.And(or.parts().stream().map(RandomProperties::dual).toList())
        : formula;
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
