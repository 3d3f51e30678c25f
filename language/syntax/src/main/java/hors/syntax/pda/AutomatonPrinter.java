package hors.syntax.pda;

import hors.syntax.parser.Identifiers;
import hors.syntax.text.Limits;
import hors.theory.automaton.Automaton;
import hors.theory.automaton.Ending;
import hors.theory.automaton.Operation;
import hors.theory.automaton.SchemeAutomaton;
import hors.theory.automaton.Transition;
import hors.theory.support.Budget;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes automata in the {@code .pda} format. */
public final class AutomatonPrinter {
  private AutomatonPrinter() {}

  /**
   * The file of a scheme's automaton, with a comment on each symbol. Throws {@link Budget.Exceeded}
   * once the text is longer than a file may be.
   */
  public static String file(SchemeAutomaton generated) {
    Automaton automaton = generated.automaton();
    String kind = automaton.isCollapsible() ? "CPDA" : "PDA";
    StringBuilder out = new StringBuilder();
    out.append("// Each stack symbol stands for the nodes of a computation graph that act alike,\n")
        .append("// and its comment tells of the first. `run` evaluates the symbol on top, and\n")
        .append("// `arg1`, `arg2`, ... fetch its arguments.\n")
        .append("%BEGIN" + kind + "\norder " + automaton.order() + ".\n")
        .append("start " + name(automaton.start()) + " " + name(automaton.bottom()) + ".\n");
    Map<String, List<Transition>> bySymbol =
        automaton.transitions().stream().collect(Collectors.groupingBy(Transition::symbol));
    Budget budget = new Budget(Limits.FILE_BYTES);
    generated
        .nodes()
        .forEach(
            (symbol, node) -> {
              int before = out.length();
              out.append(node.isPrime() ? "\n// " : "// ").append(symbol).append(": ");
              out.append(SymbolComment.of(node)).append('\n');
              for (Transition transition : bySymbol.getOrDefault(symbol, List.of())) {
                out.append(transition(transition)).append('\n');
                budget.spend(out.length() - before);
                before = out.length();
              }
            });
    return out.append("%END" + kind + "\n").toString();
  }

  /** One transition, on one line and with its full stop. */
  public static String transition(Transition transition) {
    String symbol = transition.symbol();
    StringBuilder out = new StringBuilder(name(transition.state()));
    out.append(' ').append(symbol == null ? "_" : name(symbol)).append(" -> ");
    transition.operations().forEach(operation -> out.append(operation(operation)).append("; "));
    out.append(
        transition.ending() instanceof Ending.Emit emit ? "emit " + name(emit.terminal()) : "goto");
    transition.ending().states().forEach(state -> out.append(' ').append(name(state)));
    return out.append('.').toString();
  }

  private static String operation(Operation operation) {
    if (operation instanceof Operation.PushSymbol push) {
      String link = push.linkOrder() == 0 ? "" : " link " + push.linkOrder();
      return "push1 " + name(push.symbol()) + link;
    }
    if (operation instanceof Operation.Pop pop) {
      return "pop" + pop.order() + (pop.times() == 1 ? "" : "^" + pop.times());
    }
    return operation instanceof Operation.Copy copy ? "push" + copy.order() : "collapse";
  }

  /** A state, symbol or terminal as it must be written. Unlike in a scheme, case is no matter. */
  public static String name(String name) {
    return Identifiers.isIdentifier(name) ? name : "'" + name + "'";
  }
}
