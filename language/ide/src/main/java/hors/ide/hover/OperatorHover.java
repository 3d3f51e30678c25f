package hors.ide.hover;

import hors.analysis.index.SymbolIndex;
import hors.syntax.hrs.TemporalOperators;
import hors.syntax.parser.Token;
import hors.syntax.scheme.SchemeItem;
import hors.theory.property.Formula;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The hover of an operator or a built-in atom in a temporal formula: what it means. */
record OperatorHover(SymbolIndex file) {
  Optional<HoverContent> explain(int offset) {
    int item = file.itemAt(offset);
    if (item < 0 || !(SchemeItem.at(file.syntax(), item) instanceof SchemeItem.OfFormula formula)) {
      return Optional.empty();
    }
    return file.syntax().tokensIn(item).stream()
        .skip(formula.title() == null ? 0 : 2)
        .filter(token -> token.start() <= offset && offset < token.end())
        .findFirst()
        .flatMap(this::of);
  }

  private Optional<HoverContent> of(Token token) {
    String written = token.span().in(file.text());
    List<Formula.Prefix> prefixes = TemporalOperators.prefixes(token.text());
    if (!prefixes.isEmpty()) {
      String meaning =
          prefixes.stream().limit(20).map(OperatorHover::meaning).collect(Collectors.joining(" "));
      return Optional.of(
          new HoverContent(token.span(), written + " f", List.of(meaning + " `f` holds"), ""));
    }
    if (token.is("_leaf") || token.is("_bottom")) {
      String fact =
          token.is("_leaf")
              ? "The node has no children. A path stays at a leaf for ever."
              : "No node ever appears here. A path stays at such a place for ever.";
      return Optional.of(new HoverContent(token.span(), written, List.of(fact), ""));
    }
    return TemporalOperators.infix(token.text())
        .map(
            infix ->
                new HoverContent(token.span(), "f " + written + " g", List.of(meaning(infix)), ""));
  }

  private static String meaning(Formula.Prefix operator) {
    return switch (operator) {
      case NOT -> "it is not so that";
      case NEXT -> "at the next node of the path,";
      case EVENTUALLY -> "eventually, here or later on the path,";
      case ALWAYS -> "always, here and at every later node of the path,";
      case SOME_PATH -> "on some path from here,";
      case EVERY_PATH -> "on every path from here,";
    };
  }

  private static String meaning(Formula.Infix operator) {
    return switch (operator) {
      case UNTIL -> "until: `g` holds here or later on the path, and `f` at every node before that";
      case WEAK_UNTIL -> "weak until: `f` holds until `g` does, or for ever";
      case RELEASE ->
          "release: `g` holds up to and including the first node where `f` does, or for ever";
      case AND -> "and: both hold";
      case OR -> "or: at least one holds";
      case IMPLIES -> "implies: if `f` holds here, so does `g`";
      case IFF -> "if and only if: both hold, or neither";
    };
  }
}
