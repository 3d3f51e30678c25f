package hors.analysis;

import hors.analysis.diagnostics.ArityMismatch;
import hors.analysis.diagnostics.DuplicateTransition;
import hors.analysis.diagnostics.LookalikeName;
import hors.analysis.diagnostics.NotCollapsible;
import hors.analysis.diagnostics.OrderExceeded;
import hors.analysis.diagnostics.StatePlaces;
import hors.analysis.diagnostics.TreeAlphabet;
import hors.analysis.diagnostics.UndefinedState;
import hors.analysis.diagnostics.UnreachableState;
import hors.analysis.index.AutomatonIndex;
import hors.analysis.result.Analysis;
import hors.analysis.result.AutomatonAnalysis;
import hors.analysis.result.WrittenProperty;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.hrs.HrsSections;
import hors.syntax.parser.ItemRegion;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.pasted.PastedNotation;
import hors.syntax.pda.AutomatonItem;
import hors.syntax.pda.PdaNotation;
import hors.theory.automaton.Automaton;
import hors.theory.automaton.Ending;
import hors.theory.automaton.Operation;
import hors.theory.automaton.Transition;
import hors.theory.support.Cancellation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts the lines of a file together as an automaton, and collects its diagnostics. */
public final class AutomatonChecker {
  private record Head(String state, @Nullable String symbol) {}

  private final SyntaxTree<AutomatonItem> syntax;
  private final List<Diagnostic> errors = new ArrayList<>();
  private final HeaderChecker header;
  private final List<Transition> transitions = new ArrayList<>();
  private final Map<Head, ItemRegion> heads = new HashMap<>();
  private final Map<String, AutomatonItem.OfTransition> firstEmits = new LinkedHashMap<>();

  public AutomatonChecker(String text, @Nullable Analysis previous) {
    var base = previous instanceof AutomatonAnalysis earlier ? earlier.syntax() : null;
    syntax = (base == null ? SyntaxTree.empty(PdaNotation.INSTANCE) : base).update(text);
    header = new HeaderChecker(syntax, errors);
  }

  AutomatonAnalysis check() {
    PastedNotation pasted = new PastedNotation(syntax);
    for (int i = 0; i < syntax.items().size(); i++) {
      Cancellation.check();
      if (!PropertyChecker.keepsItsError(syntax, i)) {
        pasted.error(i).ifPresent(errors::add);
      }
      if (syntax.items().get(i).content() instanceof AutomatonItem.OfTransition line) {
        add(line);
      }
    }
    AutomatonItem.Start start = header.start;
    Automaton automaton =
        new Automaton(
            header.collapsible,
            header.order == null ? 0 : header.order.value(),
            start == null ? "" : start.state(),
            start == null ? "" : start.bottom(),
            transitions);
    StatePlaces states = new StatePlaces(syntax);
    List<Diagnostic> remarks = new ArrayList<>();
    if (!syntax.endsInComment()) {
      remarks.addAll(UndefinedState.find(syntax, states));
      errors.addAll(HrsSections.unclosed(syntax));
    }
    remarks.addAll(UnreachableState.find(syntax, states, automaton));
    List<Diagnostic> doubts =
        LookalikeName.find(
            syntax,
            () ->
                new AutomatonIndex(
                    new AutomatonAnalysis(syntax, automaton, List.of(), errors, List.of())));
    remarks.addAll(doubts);
    doubts = new ArrayList<>(doubts);
    // A run that is stuck leaves no node, so a misspelt state can switch a property off.
    remarks.stream().filter(remark -> remark.code() == Code.UNDEFINED_STATE).forEach(doubts::add);
    List<WrittenProperty> properties =
        new PropertyChecker(syntax, TreeAlphabet.of(firstEmits), remarks, errors.isEmpty(), doubts)
            .check();
    return new AutomatonAnalysis(syntax, automaton, properties, errors, remarks);
  }

  private void add(AutomatonItem.OfTransition line) {
    Transition transition = line.transition();
    transitions.add(transition);
    ItemRegion first =
        heads.putIfAbsent(new Head(transition.state(), transition.symbol()), line.head());
    if (first != null) {
      errors.add(DuplicateTransition.of(syntax, line.head(), first));
    }
    for (int i = 0; i < line.operations().size(); i++) {
      check(transition.operations().get(i), line.operations().get(i));
    }
    if (transition.ending() instanceof Ending.Emit emit) {
      ArityMismatch.between(syntax, firstEmits.computeIfAbsent(emit.terminal(), name -> line), line)
          .ifPresent(errors::add);
    }
  }

  private void check(Operation operation, ItemRegion place) {
    boolean linked = operation instanceof Operation.PushSymbol push && push.linkOrder() > 0;
    if (!header.collapsible && (linked || operation instanceof Operation.Collapse)) {
      errors.add(NotCollapsible.of(syntax, operation, place));
    } else if (header.order != null && operation.order() > header.order.value()) {
      errors.add(OrderExceeded.of(syntax, operation, place, header.order));
    }
  }
}
