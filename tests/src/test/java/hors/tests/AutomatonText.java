package hors.tests;

import hors.syntax.parser.Identifiers;
import hors.theory.property.TransitionFormula;
import hors.theory.property.TreeAutomaton;
import hors.theory.scheme.TypedScheme;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a tree automaton as property sections. */
public final class AutomatonText {
  private AutomatonText() {}

  public static String of(TreeAutomaton property, TypedScheme scheme) {
    StringBuilder text = new StringBuilder().append("%BEGINR\n");
    scheme
        .terminals()
        .forEach(
            (name, type) ->
                text.append(
                    Identifiers.quoteIfNeeded(name) + " -> " + type.arguments().size() + ".\n"));
    text.append("%ENDR\n%BEGINATA\n");
    property.lines().stream()
        .sorted(Comparator.comparing(line -> !line.state().equals(property.initialState())))
        .forEach(
            line ->
                text.append(
                    line.state()
                        + " "
                        + Identifiers.quoteIfNeeded(line.terminal())
                        + " -> "
                        + of(line.formula())
                        + ".\n"));
    text.append("%ENDATA\n");
    if (!property.acceptance().priorities().isEmpty()) {
      text.append("%BEGINP\n");
      property
          .acceptance()
          .priorities()
          .forEach((state, priority) -> text.append(state + " -> " + priority + ".\n"));
      text.append("%ENDP\n");
    }
    return text.toString();
  }

  private static String of(TransitionFormula formula) {
    if (formula instanceof TransitionFormula.Move move) {
      return "(" + move.child() + "," + move.state() + ")";
    }
    return formula instanceof TransitionFormula.And and
        ? joined(and.parts(), " /\\ ", "true")
        : joined(((TransitionFormula.Or) formula).parts(), " \\/ ", "false");
  }

  private static String joined(List<TransitionFormula> parts, String operator, String unit) {
    return parts.isEmpty()
        ? unit
        : parts.stream().map(AutomatonText::of).collect(Collectors.joining(operator, "(", ")"));
  }
}
