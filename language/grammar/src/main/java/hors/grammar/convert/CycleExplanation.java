package hors.grammar.convert;

import hors.grammar.diagnostic.Related;
import hors.grammar.scheme.Entry;
import hors.grammar.scheme.SchemeAnalysis;
import hors.grammar.syntax.SyntaxTree;
import hors.grammar.text.Span;
import hors.theory.rewrite.Demand;
import hors.theory.rewrite.Position;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Term;
import java.util.ArrayList;
import java.util.List;

/** Words a cycle of demands as a chain of places in the user's file. */
final class CycleExplanation {
  static final String REASON =
      "no safe scheme was found: raising the orders of parameters runs into a cycle. "
          + "That does not show that none exists. `hors to-cpda` gives a collapsible automaton "
          + "with this tree";

  private final SyntaxTree<Entry> syntax;

  CycleExplanation(SchemeAnalysis analysis) {
    syntax = analysis.syntax();
  }

  List<Related> of(List<Demand> cycle) {
    List<Related> steps = new ArrayList<>();
    for (Demand demand : cycle) {
      String prefix = "cycle " + (steps.size() + 1) + "/" + cycle.size() + ": ";
      steps.add(new Related(place(demand), prefix + sentence(demand)));
    }
    return steps;
  }

  private String sentence(Demand demand) {
    Term operand = demand.operand();
    if (operand == null) {
      return name(demand.higher())
          + " must be higher than its own "
          + ordinal(demand.lower())
          + " argument";
    }
    String start = name(demand.higher()) + " must be at least as high as " + name(demand.lower());
    Term.Parameter use = demand.use();
    if (use == null) {
      return start + ", since " + syntax.quote(operand.origin()) + " passes it on there";
    }
    return use.origin().equals(operand.origin())
        ? start + ", since " + syntax.quote(use.origin()) + " is passed there"
        : start
            + ", since "
            + syntax.quote(operand.origin())
            + " is passed there and contains "
            + syntax.quote(use.origin());
  }

  private Span place(Demand demand) {
    if (demand.operand() != null) {
      return syntax.spanOf(demand.operand().origin());
    }
    Position written = demand.higher();
    while (written.origin().equals(Origin.NONE)) {
      written = written.parent().orElseThrow();
    }
    return syntax.spanOf(written.origin());
  }

  private String name(Position position) {
    if (position.origin().equals(Origin.NONE)) {
      return "the " + ordinal(position) + " argument of " + name(position.parent().orElseThrow());
    }
    String written = syntax.quote(position.origin());
    return position.parent().isEmpty() ? written : written + " in `" + position.rule().name() + "`";
  }

  private static String ordinal(Position position) {
    int number = position.index() + 1;
    if (number <= 5) {
      return List.of("first", "second", "third", "fourth", "fifth").get(position.index());
    }
    int last = number / 10 % 10 == 1 ? 0 : number % 10;
    return number + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
  }
}
