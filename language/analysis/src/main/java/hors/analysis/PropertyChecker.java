package hors.analysis;

import static java.util.Objects.requireNonNull;

import hors.analysis.diagnostics.InvalidProperty;
import hors.analysis.diagnostics.NonportableConstant;
import hors.analysis.diagnostics.UnreachableState;
import hors.analysis.diagnostics.UnusedTransition;
import hors.analysis.result.WrittenProperty;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.scheme.PropertyTransition;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Span;
import hors.theory.inference.Inference;
import hors.theory.property.TreeAutomaton;
import hors.theory.scheme.Declaration;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Cancellation;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts the transitions of a scheme's property together as an automaton, and checks them. */
final class PropertyChecker {
  /** Each test for an open arity infers the types again, so only a few terminals get one. */
  private static final int MOST_ARITY_TESTS = 8;

  private record Head(String state, String terminal) {}

  private final SyntaxTree<SchemeItem> syntax;
  private final TypedScheme typed;
  private final boolean schemeIsValid;
  private final List<Diagnostic> remarks;
  private final List<Diagnostic> objections = new ArrayList<>();
  private final List<SchemeItem.OfProperty> written = new ArrayList<>();
  private final Map<Head, PropertyTransition> firstLines = new HashMap<>();
  private final Map<String, Boolean> openArities = new HashMap<>();
  private final List<TreeAutomaton.Line> lines = new ArrayList<>();

  /** Adds its diagnostics to {@code remarks}, since a scheme is valid whatever its property is. */
  PropertyChecker(
      SyntaxTree<SchemeItem> syntax,
      TypedScheme typed,
      boolean schemeIsValid,
      List<Diagnostic> remarks) {
    this.syntax = syntax;
    this.typed = typed;
    this.schemeIsValid = schemeIsValid;
    this.remarks = remarks;
  }

  List<WrittenProperty> check() {
    List<Integer> sections = new ArrayList<>();
    int mark = -1;
    for (int i = 0; i < syntax.items().size(); i++) {
      SchemeItem item = syntax.items().get(i).content();
      if (item instanceof SchemeItem.Mark) {
        mark = i;
      } else if (item instanceof SchemeItem.OfProperty line && line.transition() != null) {
        Cancellation.check();
        if (sections.isEmpty() || sections.get(sections.size() - 1) != mark) {
          sections.add(mark);
        }
        if (sections.size() == 1) {
          add(line, line.transition());
        }
      }
    }
    if (sections.isEmpty()) {
      return List.of();
    }
    Span first = syntax.itemSpan(sections.get(0));
    for (int other : sections.subList(1, sections.size())) {
      objections.add(InvalidProperty.secondAutomaton(syntax.itemSpan(other), first));
    }
    // With errors in the file, a line that was not read may be what uses a state or a terminal.
    if (schemeIsValid) {
      remarks.addAll(objections);
      remarks.addAll(NonportableConstant.find(syntax, written));
      remarks.addAll(UnreachableState.inProperty(syntax, written));
      remarks.addAll(UnusedTransition.find(syntax, typed, written));
    }
    String initial = requireNonNull(written.get(0).transition()).source().name();
    return List.of(
        new WrittenProperty(
            WrittenProperty.AUTOMATON,
            first,
            new TreeAutomaton(initial, List.copyOf(lines)),
            List.copyOf(objections),
            List.of()));
  }

  private void add(SchemeItem.OfProperty line, PropertyTransition transition) {
    written.add(line);
    String state = transition.source().name();
    String terminal = line.terminal().name();
    PropertyTransition first = firstLines.putIfAbsent(new Head(state, terminal), transition);
    if (first != null) {
      if (!first.formula().equals(transition.formula())) {
        objections.add(InvalidProperty.secondLine(syntax, line.terminal(), transition, first));
      }
    } else if (movesFit(line.terminal(), transition)) {
      lines.add(new TreeAutomaton.Line(state, terminal, transition.formula(), transition.whole()));
    }
  }

  private boolean movesFit(Term.Terminal terminal, PropertyTransition transition) {
    Type type = transition.children().isEmpty() ? null : typed.terminals().get(terminal.name());
    int arity = type == null ? Integer.MAX_VALUE : type.arguments().size();
    for (PropertyTransition.ChildNumber child : transition.children()) {
      if (child.value() < 1 || child.value() > arity) {
        if (child.value() < 1 || (schemeIsValid && !hasOpenArity(terminal, arity))) {
          objections.add(InvalidProperty.missingChild(syntax, terminal, child, arity));
        }
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the terminal could take one more argument. It then never labels a node, and its arity
   * is only a default.
   */
  private boolean hasOpenArity(Term.Terminal terminal, int arity) {
    if (!openArities.containsKey(terminal.name()) && openArities.size() < MOST_ARITY_TESTS) {
      List<Declaration> declarations = new ArrayList<>(typed.scheme().declarations());
      declarations.add(new Declaration(terminal, Type.ofArity(arity + 1), Origin.NONE));
      openArities.put(
          terminal.name(),
          Inference.of(new Scheme(typed.rules(), declarations)).errors().isEmpty());
    }
    return openArities.getOrDefault(terminal.name(), false);
  }
}
