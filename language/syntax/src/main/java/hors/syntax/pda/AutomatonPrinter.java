package hors.syntax.pda;

import hors.syntax.parser.Identifiers;
import hors.syntax.text.Limits;
import hors.theory.automaton.Automaton;
import hors.theory.automaton.Ending;
import hors.theory.automaton.Operation;
import hors.theory.automaton.SchemeAutomaton;
import hors.theory.automaton.Transition;
import hors.theory.compact.CompactAutomaton;
import hors.theory.support.Budget;
import hors.theory.support.Cancellation;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes automata in the {@code .pda} format. */
public final class AutomatonPrinter {
  private static final String PLAIN_LEGEND =
      """
      // Each stack symbol stands for the nodes of a computation graph that act alike,
      // and its comment tells of the first. `run` evaluates the symbol on top, and
      // `arg1`, `arg2`, ... fetch its arguments.
      """;

  private static final String COMPACT_LEGEND =
      """
      // A state runs a rule or a subterm, and a stack symbol is a call whose arguments
      // `arg1`, `arg2`, ... fetch. Those that act alike are one, named after the first.
      """;

  private AutomatonPrinter() {}

  /**
   * The file of a scheme's automaton, with a comment on each symbol. Throws {@link Budget.Exceeded}
   * once the text is longer than a file may be.
   */
  public static String file(SchemeAutomaton generated) {
    Automaton automaton = generated.automaton();
    StringBuilder out = begin(PLAIN_LEGEND, automaton);
    Map<String, List<Transition>> bySymbol =
        automaton.transitions().stream().collect(Collectors.groupingBy(Transition::symbol));
    generated
        .nodes()
        .forEach(
            (symbol, node) -> {
              out.append(node.isPrime() ? "\n" : "");
              comment(symbol, SymbolComment.of(node), out);
              transitions(bySymbol.getOrDefault(symbol, List.of()), out);
            });
    return end(automaton, out);
  }

  /** The same for a compact automaton, with a paragraph for each rule. */
  public static String file(CompactAutomaton generated) {
    StringBuilder out = begin(COMPACT_LEGEND, generated.automaton());
    String paragraph = "";
    for (CompactAutomaton.Section section : generated.sections()) {
      out.append(paragraph.equals(section.lambda().rule()) ? "" : "\n");
      paragraph = section.lambda().rule();
      comment(section.name(), SymbolComment.of(section), out);
      transitions(section.transitions(), out);
    }
    return end(generated.automaton(), out);
  }

  private static StringBuilder begin(String legend, Automaton automaton) {
    return new StringBuilder(legend)
        .append("%BEGIN" + kind(automaton) + "\norder " + automaton.order() + ".\n")
        .append("start " + name(automaton.start()) + " " + name(automaton.bottom()) + ".\n");
  }

  private static String end(Automaton automaton, StringBuilder out) {
    return out.append("%END" + kind(automaton) + "\n").toString();
  }

  private static String kind(Automaton automaton) {
    return automaton.isCollapsible() ? "CPDA" : "PDA";
  }

  private static void comment(String name, String meaning, StringBuilder out) {
    out.append("// ").append(name).append(": ").append(meaning).append('\n');
  }

  private static void transitions(List<Transition> transitions, StringBuilder out) {
    for (Transition transition : transitions) {
      Cancellation.check();
      if (out.append(transition(transition)).append('\n').length() > Limits.FILE_BYTES) {
        throw new Budget.Exceeded();
      }
    }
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
