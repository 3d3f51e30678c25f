package hors.analysis.slow;

import hors.analysis.result.SchemeAnalysis;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Span;
import hors.theory.rewrite.LevelConstraint;
import hors.theory.rewrite.TypePosition;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Term;
import java.util.ArrayList;
import java.util.List;

/** Explains a cycle of level constraints as a chain of places in the user's file. */
public final class CycleExplanation {

  private final SyntaxTree<SchemeItem> syntax;

  public CycleExplanation(SchemeAnalysis analysis) {
    syntax = analysis.syntax();
  }

  public List<RelatedPlace> of(List<LevelConstraint> cycle) {
    List<RelatedPlace> steps = new ArrayList<>();
    for (LevelConstraint constraint : cycle) {
      String prefix = "cycle " + (steps.size() + 1) + "/" + cycle.size() + ": ";
      steps.add(new RelatedPlace(place(constraint), prefix + sentence(constraint)));
    }
    return steps;
  }

  /** What a constraint asks, and why. */
  public String sentence(LevelConstraint constraint) {
    Term operand = constraint.operand();
    if (operand == null) {
      return "%s must be higher than its own %s argument"
          .formatted(name(constraint.higher()), ordinal(constraint.lower()));
    }
    String start =
        name(constraint.higher()) + " must be at least as high as " + name(constraint.lower());
    Term.Parameter use = constraint.use();
    String since = start + ", since " + syntax.quote(operand.origin());
    if (use == null) {
      return since + " passes it on there";
    }
    boolean alone = use.origin().equals(operand.origin());
    return since
        + " is passed there"
        + (alone ? "" : " and contains " + syntax.quote(use.origin()));
  }

  /** The operand that makes a constraint, or else the nearest name of its higher position. */
  public Span place(LevelConstraint constraint) {
    if (constraint.operand() != null) {
      return syntax.spanOf(constraint.operand().origin());
    }
    TypePosition written = constraint.higher();
    while (written.origin().equals(Origin.NONE)) {
      written = written.parent().orElseThrow();
    }
    return syntax.spanOf(written.origin());
  }

  /** The name of a position without that of its rule, short enough for a formula. */
  public String shortName(TypePosition position) {
    return isWritten(position)
        ? syntax.excerpt(position.origin())
        : "argument "
            + (position.index() + 1)
            + " of "
            + shortName(position.parent().orElseThrow());
  }

  private String name(TypePosition position) {
    if (!isWritten(position)) {
      return "the " + ordinal(position) + " argument of " + name(position.parent().orElseThrow());
    }
    String written = syntax.quote(position.origin());
    return position.parent().isEmpty() ? written : written + " in `" + position.rule().name() + "`";
  }

  private static boolean isWritten(TypePosition position) {
    return !position.origin().equals(Origin.NONE) && !position.origin().isOmitted();
  }

  private static String ordinal(TypePosition position) {
    int number = position.index() + 1;
    if (number <= 5) {
      return List.of("first", "second", "third", "fourth", "fifth").get(position.index());
    }
    int last = number / 10 % 10 == 1 ? 0 : number % 10;
    return number + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
  }
}
