package hors.theory.continuation;

import static java.util.Objects.requireNonNull;

import hors.theory.automaton.Automaton;
import hors.theory.automaton.Ending;
import hors.theory.automaton.Operation;
import hors.theory.automaton.Transition;
import hors.theory.continuation.ControlStates.Control;
import hors.theory.continuation.ReachableHeads.Head;
import hors.theory.continuation.ReachableHeads.Slot;
import hors.theory.continuation.ReachableHeads.Top;
import hors.theory.inference.Inference;
import hors.theory.rewrite.TypePinning;
import hors.theory.rewrite.TypeWitnesses;
import hors.theory.scheme.FreshNames;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.scheme.Variable;
import hors.theory.support.Budget;
import hors.theory.support.DeepStack;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The scheme of an automaton, after Hague, Murawski, Ong and Serre. A non-terminal stands for a
 * state and a top symbol, and its parameters say how to go on, in each state, after each pop.
 */
public final class AutomatonScheme {
  /**
   * A parameter. Its order is that of the pop after which it applies, or 0 for the top symbol's
   * link.
   */
  private record Continuation(int order, Control control) {
    static Continuation of(Slot slot) {
      return new Continuation(slot.isLink() ? 0 : 1, slot.control());
    }
  }

  private final Budget budget;
  private final ReachableHeads heads;
  private final FreshNames names;
  private final TypeWitnesses witnesses;
  private final Map<Head, String> nonterminals = new HashMap<>();
  private final Map<Continuation, String> parameterNames = new HashMap<>();

  /** The parameters that every non-terminal ends with, by rising order of their pops. */
  private final List<Continuation> common = new ArrayList<>();

  /** For each order among those, the type of a term that lacks the parameters from there on. */
  private final NavigableMap<Integer, Type> types = new TreeMap<>();

  private AutomatonScheme(Automaton automaton, Budget budget) {
    this.budget = budget;
    heads = new ReachableHeads(automaton, budget);
    Set<String> terminals = new HashSet<>();
    for (Transition transition : automaton.transitions()) {
      if (transition.ending() instanceof Ending.Emit emit) {
        terminals.add(emit.terminal());
      }
    }
    names = new FreshNames(terminals);
    witnesses = new TypeWitnesses(names);
    heads.afterPop.forEach(
        (order, controls) -> controls.forEach(next -> common.add(new Continuation(order, next))));
    for (var level : heads.afterPop.descendingMap().entrySet()) {
      Type type = afterPop(level.getKey());
      types.put(
          level.getKey(), Type.function(Collections.nCopies(level.getValue().size(), type), type));
    }
  }

  /**
   * A scheme of no higher order with the automaton's tree; for a PDA, a safe one. Throws {@link
   * Budget.Exceeded} if it would take more than about so many {@code characters}.
   */
  public static Scheme of(Automaton automaton, long characters) {
    return DeepStack.call(
        () ->
            new AutomatonScheme(automaton, new Budget(characters))
                .build(!automaton.isCollapsible()));
  }

  /** The same with its types, which are not pinned to keep it safe. Needs a deep stack. */
  public static TypedScheme typed(Automaton automaton, long characters) {
    return Inference.ofWellTyped(
        new AutomatonScheme(automaton, new Budget(characters)).build(false));
  }

  private Scheme build(boolean keepsSafe) {
    String start = names.fresh("S");
    List<Term> dummies = typeOf(heads.start).arguments().stream().map(witnesses::of).toList();
    Term first = Term.apply(nonterminal(heads.start, typeOf(heads.start)), dummies);
    List<Rule> rules = new ArrayList<>(List.of(new Rule(start, List.of(), first, Origin.NONE)));
    Map<String, Type> intended = new HashMap<>(Map.of(start, Type.GROUND));
    for (Head head : heads.heads()) {
      if (head.move != null) {
        rules.add(new RuleBuilder(head).build());
        intended.put(nameOf(head), typeOf(head));
      }
    }
    return keepsSafe
        ? TypePinning.keepSafe(new Scheme(rules), intended, witnesses)
        : TypePinning.withWitnesses(new Scheme(rules), witnesses);
  }

  /** The type of a continuation for a pop of this order. */
  private Type afterPop(int order) {
    Map.Entry<Integer, Type> above = types.higherEntry(order);
    return above == null ? Type.GROUND : above.getValue();
  }

  private Type typeOf(Head head) {
    return Type.function(
        head.slots.stream().map(slot -> afterPop(slot.isLink() ? head.top.link() : 1)).toList(),
        afterPop(1));
  }

  private Term nonterminal(Head head, Type ifStuck) {
    if (head.move == null) {
      budget.spend(8);
      return witnesses.of(ifStuck);
    }
    budget.spend(nameOf(head).length() + 2L);
    return new Term.Nonterminal(nameOf(head), Origin.NONE);
  }

  /** {@code Grow_x} for the state {@code grow} and the symbol {@code x}. */
  private String nameOf(Head head) {
    return nonterminals.computeIfAbsent(
        head,
        key -> {
          String name = head.control.name + "_" + ControlStates.plain(head.top.symbol());
          char initial = Character.toUpperCase(name.charAt(0));
          return names.fresh(
              Character.isUpperCase(initial) && Character.isLetter(initial)
                  ? initial + name.substring(1)
                  : "F" + name);
        });
  }

  /** {@code pop2_last} says how to go on in the state {@code last} after {@code pop2}. */
  private String nameOf(Continuation parameter) {
    String way = parameter.order == 0 ? "link_" : "pop" + parameter.order + "_";
    return parameterNames.computeIfAbsent(parameter, key -> names.fresh(way + key.control.name));
  }

  private final class RuleBuilder {
    private final Head head;
    private final Map<Continuation, Term.Parameter> parameters = new LinkedHashMap<>();

    RuleBuilder(Head head) {
      this.head = head;
      head.slots.forEach(slot -> bind(Continuation.of(slot)));
      common.forEach(this::bind);
    }

    private void bind(Continuation parameter) {
      Variable variable = new Variable(nameOf(parameter), Origin.NONE);
      budget.spend(variable.name().length() + 1L);
      parameters.put(parameter, new Term.Parameter(variable, Origin.NONE));
    }

    Rule build() {
      List<Variable> variables =
          parameters.values().stream().map(Term.Parameter::variable).toList();
      Term body =
          head.move instanceof ControlStates.Then then
              ? perform(then.operation(), then.next())
              : end(((ControlStates.End) requireNonNull(head.move)).ending());
      Origin origin = heads.controls.originOf(head.control, head.top.symbol());
      return new Rule(nameOf(head), variables, body, origin);
    }

    private Term end(Ending ending) {
      List<Term> children =
          ending.states().stream()
              .map(state -> resume(heads.controls.state(state), Integer.MAX_VALUE))
              .toList();
      return ending instanceof Ending.Emit emit
          ? Term.apply(new Term.Terminal(emit.terminal(), Origin.NONE), children)
          : children.get(0);
    }

    private Term perform(Operation operation, Control next) {
      if (operation instanceof Operation.PushSymbol push) {
        return call(
            heads.head(next, new Top(push.symbol(), push.linkOrder())),
            Integer.MAX_VALUE,
            parameter ->
                switch (parameter.order) {
                  case 0 -> own(new Continuation(push.linkOrder(), parameter.control));
                  case 1 -> resume(parameter.control, 1);
                  default -> own(parameter);
                });
      }
      if (operation instanceof Operation.Copy copy) {
        return call(
            heads.head(next, head.top),
            Integer.MAX_VALUE,
            parameter ->
                parameter.order == copy.order()
                    ? resume(parameter.control, copy.order())
                    : own(parameter));
      }
      boolean collapses = operation instanceof Operation.Collapse;
      int order = collapses ? head.top.link() : operation.order();
      return Term.apply(
          own(new Continuation(collapses ? 0 : order, next)),
          common.stream().filter(parameter -> parameter.order > order).map(this::own).toList());
    }

    /** How to go on in a control with the present topmost stacks up to an order. */
    private Term resume(Control control, int order) {
      return call(heads.head(control, head.top), order, this::own);
    }

    /** A non-terminal with its arguments for the pops up to an order. */
    private Term call(Head callee, int order, Function<Continuation, Term> argument) {
      Term nonterminal = nonterminal(callee, afterPop(order));
      if (callee.move == null) {
        return nonterminal;
      }
      return Term.apply(
          nonterminal,
          Stream.concat(
                  callee.slots.stream().map(Continuation::of),
                  common.stream().takeWhile(parameter -> parameter.order <= order))
              .map(argument)
              .toList());
    }

    private Term own(Continuation parameter) {
      Term.Parameter use = requireNonNull(parameters.get(parameter));
      budget.spend(use.variable().name().length() + 1L);
      return use;
    }
  }
}
