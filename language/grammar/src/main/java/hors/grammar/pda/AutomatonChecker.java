package hors.grammar.pda;

import hors.grammar.diagnostic.Code;
import hors.grammar.diagnostic.Diagnostic;
import hors.grammar.diagnostic.Related;
import hors.grammar.syntax.Region;
import hors.grammar.syntax.SyntaxTree;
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
final class AutomatonChecker {
  private record Head(String state, @Nullable String symbol) {}

  private final SyntaxTree<Line> syntax;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Frame frame;
  private final List<Transition> transitions = new ArrayList<>();
  private final Map<Head, Region> heads = new HashMap<>();
  private final Map<String, Line.OfTransition> firstEmits = new HashMap<>();

  AutomatonChecker(SyntaxTree<Line> syntax) {
    this.syntax = syntax;
    frame = new Frame(syntax, diagnostics);
  }

  AutomatonAnalysis check() {
    for (int i = 0; i < syntax.items().size(); i++) {
      Cancellation.check();
      syntax.fault(i).ifPresent(diagnostics::add);
      if (syntax.items().get(i).content() instanceof Line.OfTransition line) {
        transitions.add(line.transition());
        checkHead(line);
        for (int k = 0; k < line.operations().size(); k++) {
          checkOperation(line.transition().operations().get(k), line.operations().get(k));
        }
        checkArity(line);
      }
    }
    Line.Start start = frame.start;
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

  private void checkHead(Line.OfTransition line) {
    Transition transition = line.transition();
    Region first =
        heads.putIfAbsent(new Head(transition.state(), transition.symbol()), line.head());
    if (first != null) {
      String message =
          syntax.quote(line.head()) + " has a transition already; a state and a symbol have one";
      report(Code.DUPLICATE_TRANSITION, line.head(), message, first, "its first transition");
    }
  }

  private void checkOperation(Operation operation, Region place) {
    int link = operation instanceof Operation.PushSymbol push ? push.linkOrder() : 0;
    if (!frame.collapsible && (link > 0 || operation instanceof Operation.Collapse)) {
      String message =
          "a PDA has no %s; for a collapsible automaton, write `%%BEGINCPDA` and `%%ENDCPDA`"
              .formatted(link > 0 ? "links" : "`collapse`");
      diagnostics.add(
          Diagnostic.error(Code.NOT_COLLAPSIBLE, syntax.spanOf(place), message)
              .relatedTo(List.of(new Related(syntax.itemSpan(0), "this makes it a PDA"))));
    } else if (frame.order != null && operation.order() > frame.order.value()) {
      String message =
          "%s needs order %d, but the automaton has order %d"
              .formatted(syntax.quote(place), operation.order(), frame.order.value());
      report(Code.ORDER_EXCEEDED, place, message, frame.order.place(), "its order is given here");
    }
  }

  private void checkArity(Line.OfTransition line) {
    if (line.transition().ending() instanceof Ending.Emit emit) {
      Line.OfTransition first = firstEmits.computeIfAbsent(emit.terminal(), name -> line);
      int arity = first.transition().ending().states().size();
      if (arity != emit.states().size()) {
        Region place = terminalOf(line);
        String message =
            "%s has %s here, but %s where it is first emitted"
                .formatted(syntax.quote(place), children(emit.states().size()), children(arity));
        String there = "it has " + children(arity) + " here";
        report(Code.ARITY_MISMATCH, place, message, terminalOf(first), there);
      }
    }
  }

  private static Region terminalOf(Line.OfTransition line) {
    int arity = line.transition().ending().states().size();
    return line.mentions().get(line.mentions().size() - arity - 1).place();
  }

  private static String children(int count) {
    return count == 1 ? "1 child" : count + " children";
  }

  private void report(Code code, Region place, String message, Region other, String otherMessage) {
    diagnostics.add(
        Diagnostic.error(code, syntax.spanOf(place), message)
            .relatedTo(List.of(new Related(syntax.spanOf(other), otherMessage))));
  }
}
