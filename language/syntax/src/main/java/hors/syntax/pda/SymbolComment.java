package hors.syntax.pda;

import hors.syntax.scheme.SchemePrinter;
import hors.theory.compact.CompactAutomaton;
import hors.theory.graph.GraphNode;
import hors.theory.scheme.Term;

/** Says which rule and subterm a state or a stack symbol came from. */
final class SymbolComment {
  private static final int EXCERPT_LENGTH = 48;

  private SymbolComment() {}

  static String of(GraphNode node) {
    if (node.isPrime()) {
      return "rule " + node.rule();
    }
    GraphNode lambda = node.isLambda() ? node : node.parent().orElseThrow();
    String what =
        switch (node.kind()) {
          case LAMBDA -> "argument";
          case APPLICATION -> "call of " + node.firstChild().rule();
          case VARIABLE -> "variable " + node.label();
          case TERMINAL -> "terminal " + node.label();
        };
    String relation = node.isFresh() ? " added to expand `" : node.isLambda() ? " `" : " in `";
    return what + relation + excerpt(lambda.term()) + "`, rule " + node.rule();
  }

  static String of(CompactAutomaton.Section section) {
    GraphNode lambda = section.lambda();
    String place = "`" + excerpt(lambda.term()) + "`, rule " + lambda.rule();
    return switch (section.kind()) {
      case RULE -> "rule " + lambda.rule() + ", `" + excerpt(lambda.term()) + "`";
      case SUBTERM -> lambda.isFresh() ? "an argument that is given later to " + place : place;
      case CALL -> "the call " + place;
      case MISSING_BRANCH -> "no `_case` has this branch, so the run is stuck here";
    };
  }

  private static String excerpt(Term term) {
    String text = SchemePrinter.start(term, EXCERPT_LENGTH);
    if (text.length() <= EXCERPT_LENGTH) {
      return text;
    }
    boolean splitsLetter = Character.isLowSurrogate(text.charAt(EXCERPT_LENGTH));
    return text.substring(0, splitsLetter ? EXCERPT_LENGTH - 1 : EXCERPT_LENGTH) + "...";
  }
}
