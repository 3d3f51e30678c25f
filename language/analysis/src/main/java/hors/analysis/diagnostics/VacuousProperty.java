package hors.analysis.diagnostics;

import hors.analysis.result.WrittenProperty;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.theory.property.Formula;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Reports a formula that is satisfied while a terminal on the left of a {@code ->} never appears.
 */
public final class VacuousProperty extends DiagnosticKind {
  VacuousProperty() {
    super(
        "A formula may hold only because its premise never does.",
        "A terminal on the left of a `->` labels no node of the tree, as for `G (lock -> F unlock)` "
            + "where no run locks. Check that the scheme can do what the formula is about.");
  }

  /** Terminals that the file lacks altogether have {@code unknown-terminal} already. */
  public static List<Diagnostic> find(WrittenProperty property, Predicate<String> neverAppears) {
    Stream<Formula> parts =
        property.meaning() instanceof Formula formula ? formula.subformulas() : Stream.empty();
    List<Formula> premises =
        parts
            .filter(
                part ->
                    part instanceof Formula.Binary binary
                        && binary.operator() == Formula.Infix.IMPLIES)
            .map(implication -> implication.operands().get(0))
            .toList();
    Stream<String> absent =
        premises.stream()
            .flatMap(premise -> premise.terminals().stream())
            .distinct()
            .filter(neverAppears)
            .map(
                terminal ->
                    "`"
                        + terminal
                        + "` appears nowhere in the tree, so this may hold for no good reason");
    return Stream.concat(absent, premises.stream().flatMap(VacuousProperty::lacksBrackets))
        .map(text -> Diagnostic.of(Code.VACUOUS_PROPERTY, Severity.INFO, property.mark(), text))
        .toList();
  }

  /**
   * Hardly any path has one terminal at every node, so {@code G a -> …} is nearly always a slip.
   */
  private static Stream<String> lacksBrackets(Formula premise) {
    if (premise instanceof Formula.Unary unary && unary.operator() == Formula.Prefix.EVERY_PATH) {
      return lacksBrackets(unary.operand());
    }
    return premise instanceof Formula.Unary unary
            && unary.operator() == Formula.Prefix.ALWAYS
            && unary.operand() instanceof Formula.Terminal terminal
        ? Stream.of(
            "`G` binds tighter than `->`, so the premise is that every node is `%s`; is `G (%1$s -> …)` meant?"
                .formatted(terminal.name()))
        : Stream.empty();
  }
}
