package hors.analysis.testing;

import java.util.List;
import java.util.Random;

/** Writes random automata that use every operation of their order. Equal seeds give equal texts. */
public final class RandomAutomata {
  /** Names that a scheme must quote, or that are words of the format, are among them. */
  private static final List<String> STATES = List.of("p", "Q", "goto", "'r s'");

  private static final List<String> SYMBOLS = List.of("z", "link", "'#'");

  /** By arity. */
  private static final List<List<String>> TERMINALS =
      List.of(List.of("c", "End"), List.of("a", "pop1_p", "'['"), List.of("f", "g", "start"));

  private final Random random;
  private final int order;
  private final boolean collapsible;

  private RandomAutomata(long seed, int order, boolean collapsible) {
    random = new Random(seed);
    this.order = order;
    this.collapsible = collapsible;
  }

  public static String text(long seed, int order, boolean collapsible) {
    return new RandomAutomata(seed, order, collapsible).write();
  }

  private String write() {
    String kind = collapsible ? "CPDA" : "PDA";
    StringBuilder out = new StringBuilder("%BEGIN" + kind + "\norder " + order + ".\n");
    // Most pops would be stuck on the first stack, so the run starts by filling it.
    out.append("start fill z.\nfill z -> ");
    for (int i = 0; i < 3 * order; i++) {
      out.append(push()).append("; ");
    }
    out.append("emit f p Q.\n");
    for (String state : STATES) {
      for (String symbol : SYMBOLS) {
        if (random.nextInt(4) > 0) {
          out.append(transition(state, symbol));
        }
      }
      if (random.nextInt(4) > 0) {
        out.append(transition(state, "_"));
      }
    }
    return out + "%END" + kind + "\n";
  }

  private String transition(String state, String symbol) {
    StringBuilder out = new StringBuilder(state + " " + symbol + " -> ");
    for (int count = random.nextInt(4); count > 0; count--) {
      out.append(random.nextInt(5) < 3 ? push() : pop()).append("; ");
    }
    int arity = random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(2);
    boolean emits = random.nextInt(4) > 0;
    out.append(emits ? "emit " + pick(TERMINALS.get(arity)) : "goto");
    for (int child = emits ? arity : 1; child > 0; child--) {
      out.append(' ').append(pick(STATES));
    }
    return out + ".\n";
  }

  private String push() {
    if (order > 1 && random.nextBoolean()) {
      return "push" + (2 + random.nextInt(order - 1));
    }
    boolean linked = collapsible && random.nextInt(6) > 0;
    return "push1 " + pick(SYMBOLS) + (linked ? " link " + (1 + random.nextInt(order)) : "");
  }

  private String pop() {
    if (collapsible && random.nextBoolean()) {
      return "collapse";
    }
    return "pop" + (1 + random.nextInt(order)) + (random.nextInt(5) == 0 ? "^2" : "");
  }

  private String pick(List<String> names) {
    return names.get(random.nextInt(names.size()));
  }
}
