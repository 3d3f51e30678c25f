package hors.analysis.diagnostics;

import static java.util.Objects.requireNonNull;

import hors.analysis.index.PropertyIndex;
import hors.analysis.index.Symbol;
import hors.analysis.index.SymbolIndex;
import hors.analysis.index.SymbolOccurrence;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.syntax.hrs.PropertySection;
import hors.syntax.parser.ItemRegion;
import hors.syntax.text.Edit;
import hors.syntax.text.Span;
import hors.theory.property.TransitionFormula;
import hors.theory.scheme.FreshNames;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reports the transitions of a state {@code top}, and offers another name for it. */
public final class IgnoredState extends DiagnosticKind {
  IgnoredState() {
    super(
        "A state of `%BEGINA` is named `top`, and has transitions.",
        "As a target, `top` accepts every subtree, as it does in HorSat2. TRecS takes it for a state "
            + "like any other, so it may give another answer. Rename the state if its transitions are meant.");
  }

  /** Transitions that accept everything anyway are passed over. */
  public static void find(
      WrittenAutomaton automaton, TreeAlphabet alphabet, PropertyRemarks remarks) {
    ItemRegion head = automaton.firstHeads.get(PropertySection.TOP);
    ItemRegion target = automaton.firstTargets.get(PropertySection.TOP);
    if (head == null || target == null || !automaton.isPlain()) {
      return;
    }
    Set<String> accepted =
        automaton
            .linesOf(PropertySection.TOP)
            .filter(
                line -> requireNonNull(line.transition()).formula().equals(TransitionFormula.TRUE))
            .map(line -> line.terminal().name())
            .collect(Collectors.toSet());
    if (!accepted.containsAll(alphabet.used().keySet())) {
      String message =
          "the transitions of `top` are ignored here, since a move to `top` accepts every subtree; TRecS does read them, so rename the state if they are meant";
      remarks.doubt(
          Diagnostic.of(Code.IGNORED_STATE, Severity.INFO, automaton.syntax.spanOf(head), message)
              .relatedTo(automaton.syntax.spanOf(target), "nothing is checked below this move"));
    }
  }

  @Override
  public List<QuickFix> fixes(SymbolIndex file, Diagnostic diagnostic) {
    PropertyIndex property = file.propertyIndex();
    String name =
        new FreshNames(property.states().map(Symbol::name).collect(Collectors.toSet()))
            .fresh(PropertySection.TOP);
    Stream<Span> heads =
        file.occurrencesOf(property.state(PropertySection.TOP)).stream()
            .map(SymbolOccurrence::span);
    List<Edit> edits =
        Stream.concat(heads, property.movesToTop().stream())
            .map(place -> new Edit(place, name))
            .sorted(Edit.BY_PLACE)
            .toList();
    return List.of(
        new QuickFix(
            "Rename `top` to `" + name + "` (changes the property)", edits, diagnostic, true));
  }
}
