package hors.analysis;

import hors.analysis.diagnostics.InvalidProperty;
import hors.analysis.diagnostics.PropertyRemarks;
import hors.analysis.diagnostics.TreeAlphabet;
import hors.analysis.diagnostics.UnknownTerminal;
import hors.analysis.result.WrittenProperty;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.hrs.PropertySection;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Span;
import hors.theory.property.Formula;
import hors.theory.support.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Makes the list of the properties of a scheme or a pushdown automaton, and checks each. */
final class PropertyChecker {
  private final SyntaxTree<?> syntax;
  private final TreeAlphabet alphabet;
  private final List<Diagnostic> remarks;
  private final boolean fileIsValid;
  private final List<Diagnostic> treeDoubts;
  private final Map<String, Span> names = new HashMap<>();
  private final Map<String, Integer> repeats = new HashMap<>();

  /**
   * Adds its diagnostics to {@code remarks}.
   *
   * @param fileIsValid if not, a line that was not read may be what uses a state or a terminal
   * @param treeDoubts those about the rules, which concern every property
   */
  PropertyChecker(
      SyntaxTree<?> syntax,
      TreeAlphabet alphabet,
      List<Diagnostic> remarks,
      boolean fileIsValid,
      List<Diagnostic> treeDoubts) {
    this.syntax = syntax;
    this.alphabet = alphabet;
    this.remarks = remarks;
    this.fileIsValid = fileIsValid;
    this.treeDoubts = treeDoubts;
  }

  /**
   * Whether an item's error is only that of a formula, which leaves the file and its other
   * properties valid.
   */
  static boolean keepsItsError(SyntaxTree<?> syntax, int item) {
    return SchemeItem.at(syntax, item) instanceof SchemeItem.OfFormula
        && !(item == syntax.items().size() - 1 && syntax.endsInComment());
  }

  List<WrittenProperty> check() {
    List<WrittenProperty> properties = new ArrayList<>();
    PropertyRemarks ofAutomaton = new PropertyRemarks(fileIsValid ? remarks : new ArrayList<>());
    new TreeAutomatonChecker(syntax, alphabet, fileIsValid, ofAutomaton)
        .check(treeDoubts)
        .ifPresent(
            automaton -> {
              properties.add(automaton);
              names.put(automaton.name(), automaton.mark());
            });
    int first = PropertySection.firstItem(syntax);
    for (int i = first; i < syntax.items().size(); i++) {
      if (SchemeItem.at(syntax, i) instanceof SchemeItem.OfFormula formula) {
        Cancellation.check();
        properties.add(check(formula, i));
      }
    }
    for (int i = first; i < syntax.items().size() && properties.isEmpty() && fileIsValid; i++) {
      if (SchemeItem.at(syntax, i) instanceof SchemeItem.Mark mark
          && PropertySection.of(mark.keyword())
              .filter(kind -> kind.holdsTransitions() || kind == PropertySection.FORMULAS)
              .isPresent()) {
        ofAutomaton.object(InvalidProperty.emptySection(syntax, i));
        String name =
            PropertySection.FORMULAS.isOpenedBy(mark.keyword())
                ? mark.keyword()
                : WrittenProperty.AUTOMATON;
        properties.add(ofAutomaton.of(name, syntax.itemSpan(i), Formula.Constant.TRUE, List.of()));
      }
    }
    properties.sort(Comparator.comparingInt(property -> property.mark().start()));
    return List.copyOf(properties);
  }

  private WrittenProperty check(SchemeItem.OfFormula written, int item) {
    PropertyRemarks own = new PropertyRemarks(remarks);
    Span mark = syntax.itemSpan(item);
    if (keepsItsError(syntax, item)) {
      syntax
          .error(item)
          .ifPresent(error -> own.object(UnknownTerminal.explainCapital(error, syntax, alphabet)));
    }
    String name = written.name();
    Span twin = names.putIfAbsent(name, mark);
    if (twin != null) {
      name += " (" + repeats.merge(name, 2, (last, unused) -> last + 1) + ")";
      if (written.title() != null) {
        own.object(InvalidProperty.secondName(syntax, written.title(), twin));
      }
    }
    if (fileIsValid && written.formula() != null) {
      UnknownTerminal.find(syntax, written, alphabet, own);
    }
    return own.of(
        name,
        mark,
        Objects.requireNonNullElse(written.formula(), Formula.Constant.TRUE),
        treeDoubts);
  }
}
