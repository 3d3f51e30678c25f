package hors.analysis;

import static java.util.Objects.requireNonNull;

import hors.analysis.diagnostics.IgnoredState;
import hors.analysis.diagnostics.InvalidProperty;
import hors.analysis.diagnostics.NonportableConstant;
import hors.analysis.diagnostics.PropertyRemarks;
import hors.analysis.diagnostics.SuspiciousName;
import hors.analysis.diagnostics.TreeAlphabet;
import hors.analysis.diagnostics.UndefinedState;
import hors.analysis.diagnostics.UnreachableState;
import hors.analysis.diagnostics.UnusedTransition;
import hors.analysis.diagnostics.WrittenAutomaton;
import hors.analysis.result.WrittenProperty;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.hrs.PropertySection;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.scheme.PropertyTransition;
import hors.syntax.scheme.PropertyTransition.StateName;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Span;
import hors.theory.property.Acceptance;
import hors.theory.property.Formula;
import hors.theory.property.TreeAutomaton;
import hors.theory.scheme.Term;
import hors.theory.support.Cancellation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Puts a file's transitions and priorities together as a tree automaton, and checks them. */
final class TreeAutomatonChecker {
  /** Each test for an open arity infers the types again, so only a few terminals get one. */
  private static final int MOST_ARITY_TESTS = 8;

  private record Head(String state, String terminal) {}

  private final SyntaxTree<?> syntax;
  private final TreeAlphabet alphabet;
  private final boolean fileIsValid;
  private final PropertyRemarks remarks;
  private final List<SchemeItem.OfProperty> written = new ArrayList<>();
  private final Map<Head, PropertyTransition> firstLines = new HashMap<>();
  private final Map<String, Boolean> openArities = new HashMap<>();
  private final List<TreeAutomaton.Line> lines = new ArrayList<>();
  private final Map<String, SchemeItem.OfPriority> priorities = new LinkedHashMap<>();

  /** The items that open a section with transitions. */
  private final TreeSet<Integer> sections = new TreeSet<>();

  private @Nullable StateName initial;
  private @Nullable Span prioritiesMark;

  TreeAutomatonChecker(
      SyntaxTree<?> syntax, TreeAlphabet alphabet, boolean fileIsValid, PropertyRemarks remarks) {
    this.syntax = syntax;
    this.alphabet = alphabet;
    this.fileIsValid = fileIsValid;
    this.remarks = remarks;
  }

  /** Nothing for a file with neither a transition nor a priority. */
  Optional<WrittenProperty> check(List<Diagnostic> treeDoubts) {
    gather();
    if (sections.isEmpty()) {
      return Optional.ofNullable(prioritiesMark)
          .map(
              mark -> {
                remarks.object(InvalidProperty.prioritiesAlone(mark));
                return remarks.of(
                    WrittenProperty.AUTOMATON, mark, Formula.Constant.TRUE, List.of());
              });
    }
    Span first = syntax.itemSpan(sections.first());
    for (int other : sections.tailSet(sections.first(), false)) {
      remarks.object(InvalidProperty.secondAutomaton(syntax.itemSpan(other), first));
    }
    StateName start =
        Objects.requireNonNullElse(initial, requireNonNull(written.get(0).transition()).source());
    if (fileIsValid) {
      findDoubts(new WrittenAutomaton(syntax, first.in(syntax.text()), start, written));
    }
    Map<String, Integer> values = new HashMap<>();
    priorities.forEach((state, line) -> values.put(state, line.priority()));
    TreeAutomaton automaton =
        new TreeAutomaton(start.name(), List.copyOf(lines), new Acceptance(Map.copyOf(values)));
    return Optional.of(remarks.of(WrittenProperty.AUTOMATON, first, automaton, treeDoubts));
  }

  private void gather() {
    int mark = -1;
    for (int i = PropertySection.firstItem(syntax); i < syntax.items().size(); i++) {
      Cancellation.check();
      SchemeItem item = SchemeItem.at(syntax, i);
      if (item instanceof SchemeItem.Mark opening && opening.keyword().startsWith("%")) {
        mark = i;
      } else if (item instanceof SchemeItem.InitialState heading) {
        if (initial != null) {
          remarks.object(
              InvalidProperty.secondAutomaton(syntax.itemSpan(i), syntax.spanOf(initial.place())));
        }
        initial = heading.state();
      } else if (item instanceof SchemeItem.OfPriority line) {
        prioritiesMark = Objects.requireNonNullElse(prioritiesMark, syntax.itemSpan(mark));
        SchemeItem.OfPriority first = priorities.putIfAbsent(line.state().name(), line);
        if (first != null && first.priority() != line.priority()) {
          remarks.object(InvalidProperty.secondPriority(syntax, line, first));
        }
      } else if (item instanceof SchemeItem.OfProperty line) {
        int arity = alphabet.arities().getOrDefault(line.terminal().name(), line.arity());
        if (alphabet.scheme() == null && line.arity() >= 0 && line.arity() != arity) {
          remarks.object(InvalidProperty.otherArity(syntax, line, arity));
        }
        if (line.transition() != null) {
          sections.add(mark);
          if (sections.size() == 1) {
            add(line, line.transition());
          }
        }
      }
    }
  }

  private void findDoubts(WrittenAutomaton automaton) {
    NonportableConstant.find(automaton, remarks);
    IgnoredState.find(automaton, alphabet, remarks);
    UndefinedState.find(automaton, remarks);
    UnreachableState.find(automaton, remarks);
    SuspiciousName.ofInitialState(automaton, remarks);
    UnusedTransition.find(automaton, alphabet, remarks);
    for (SchemeItem.OfPriority line : priorities.values()) {
      if (!automaton.hasState(line.state().name())) {
        UndefinedState.ofPriority(automaton, line.state(), remarks);
      }
    }
  }

  private void add(SchemeItem.OfProperty line, PropertyTransition transition) {
    written.add(line);
    String state = transition.source().name();
    String terminal = line.terminal().name();
    PropertyTransition first = firstLines.putIfAbsent(new Head(state, terminal), transition);
    if (first != null) {
      if (!first.formula().equals(transition.formula())) {
        remarks.object(InvalidProperty.secondLine(syntax, line.terminal(), transition, first));
      }
    } else if (movesFit(line.terminal(), transition)) {
      lines.add(new TreeAutomaton.Line(state, terminal, transition.formula(), transition.whole()));
    }
  }

  private boolean movesFit(Term.Terminal terminal, PropertyTransition transition) {
    int arity = alphabet.arities().getOrDefault(terminal.name(), Integer.MAX_VALUE);
    for (PropertyTransition.ChildNumber child : transition.children()) {
      if (child.value() < 1 || child.value() > arity) {
        if (child.value() < 1 || (fileIsValid && !hasOpenArity(terminal, arity))) {
          remarks.object(InvalidProperty.missingChild(syntax, terminal, child, arity));
        }
        return false;
      }
    }
    return true;
  }

  private boolean hasOpenArity(Term.Terminal terminal, int arity) {
    if (!openArities.containsKey(terminal.name()) && openArities.size() < MOST_ARITY_TESTS) {
      openArities.put(terminal.name(), alphabet.hasOpenArity(terminal, arity));
    }
    return openArities.getOrDefault(terminal.name(), false);
  }
}
