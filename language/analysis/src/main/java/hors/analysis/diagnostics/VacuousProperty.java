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
    return parts
        .filter(
            part ->
                part instanceof Formula.Binary binary && binary.operator() == Formula.Infix.IMPLIES)
        .flatMap(implication -> implication.operands().get(0).terminals().stream())
        .distinct()
        .filter(neverAppears)
        .map(
            terminal ->
                Diagnostic.of(
                    Code.VACUOUS_PROPERTY,
                    Severity.INFO,
                    property.mark(),
                    "`"
                        + terminal
                        + "` appears nowhere in the tree, so this may hold for no good reason"))
        .toList();
  }
}
