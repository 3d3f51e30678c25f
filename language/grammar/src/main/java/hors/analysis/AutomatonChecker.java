package hors.analysis;

import hors.analysis.diagnostics.HeaderChecker;
import hors.analysis.diagnostics.StateDiagnostics;
import hors.analysis.result.AutomatonAnalysis;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.parser.ItemRegion;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.pda.AutomatonItem;
import hors.theory.automaton.Automaton;
import hors.theory.automaton.Ending;
import hors.theory.automaton.Operation;
import hors.theory.automaton.Transition;
import hors.theory.support.Cancellation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts the lines of a file together as an automaton, and collects its diagnostics. */
public final class AutomatonChecker {
  private record Head(String state, @Nullable String symbol) {}

  private final SyntaxTree<AutomatonItem> syntax;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final HeaderChecker frame;
  private final List<Transition> transitions = new ArrayList<>();
  private final Map<Head, ItemRegion> heads = new HashMap<>();
  private final Map<String, AutomatonItem.OfTransition> firstEmits = new HashMap<>();

  public AutomatonChecker(SyntaxTree<AutomatonItem> syntax) {
    this.syntax = syntax;
    frame = new HeaderChecker(syntax, diagnostics);
  }

  public AutomatonAnalysis check() {
    for (int i = 0; i < syntax.items().size(); i++) {
      Cancellation.check();
      syntax.fault(i).ifPresent(diagnostics::add);
      if (syntax.items().get(i).content() instanceof AutomatonItem.OfTransition line) {
        transitions.add(line.transition());
        checkHead(line);
        for (int k = 0; k < line.operations().size(); k++) {
          checkOperation(line.transition().operations().get(k), line.operations().get(k));
        }
        checkArity(line);
      }
    }
    AutomatonItem.Start start = frame.start;
    diagnostics.addAll(new StateDiagnostics(syntax).find(start, transitions));
    Automaton automaton =
        new Automaton(
            frame.collapsible,
            frame.order == null ? 0 : frame.order.value(),
            start == null ? "" : start.state(),
            start == null ? "" : start.bottom(),
            transitions);
    return new AutomatonAnalysis(syntax, automaton, diagnostics);
  }

  private void checkHead(AutomatonItem.OfTransition line) {
    Transition transition = line.transition();
    ItemRegion first =
        heads.putIfAbsent(new Head(transition.state(), transition.symbol()), line.head());
    if (first != null) {
      String message =
          syntax.quote(line.head()) + " has a transition already; a state and a symbol have one";
      report(Code.DUPLICATE_TRANSITION, line.head(), message, first, "its first transition");
    }
  }

  private void checkOperation(Operation operation, ItemRegion place) {
    int link = operation instanceof Operation.PushSymbol push ? push.linkOrder() : 0;
    if (!frame.collapsible && (link > 0 || operation instanceof Operation.Collapse)) {
      String message =
          "a PDA has no %s; for a collapsible automaton, write `%%BEGINCPDA` and `%%ENDCPDA`"
              .formatted(link > 0 ? "links" : "`collapse`");
      diagnostics.add(
          Diagnostic.error(Code.NOT_COLLAPSIBLE, syntax.spanOf(place), message)
              .relatedTo(List.of(new RelatedPlace(syntax.itemSpan(0), "this makes it a PDA"))));
    } else if (frame.order != null && operation.order() > frame.order.value()) {
      String message =
          "%s needs order %d, but the automaton has order %d"
              .formatted(syntax.quote(place), operation.order(), frame.order.value());
      report(Code.ORDER_EXCEEDED, place, message, frame.order.place(), "its order is given here");
    }
  }

  private void checkArity(AutomatonItem.OfTransition line) {
    if (line.transition().ending() instanceof Ending.Emit emit) {
      AutomatonItem.OfTransition first = firstEmits.computeIfAbsent(emit.terminal(), name -> line);
      int arity = first.transition().ending().states().size();
      if (arity != emit.states().size()) {
        ItemRegion place = terminalOf(line);
        String message =
            "%s has %s here, but %s where it is first emitted"
                .formatted(syntax.quote(place), children(emit.states().size()), children(arity));
        String there = "it has " + children(arity) + " here";
        report(Code.ARITY_MISMATCH, place, message, terminalOf(first), there);
      }
    }
  }

  private static ItemRegion terminalOf(AutomatonItem.OfTransition line) {
    int arity = line.transition().ending().states().size();
    return line.mentions().get(line.mentions().size() - arity - 1).place();
  }

  private static String children(int count) {
    return count == 1 ? "1 child" : count + " children";
  }

  private void report(
      Code code, ItemRegion place, String message, ItemRegion other, String otherMessage) {
    diagnostics.add(
        Diagnostic.error(code, syntax.spanOf(place), message)
            .relatedTo(List.of(new RelatedPlace(syntax.spanOf(other), otherMessage))));
  }
}
