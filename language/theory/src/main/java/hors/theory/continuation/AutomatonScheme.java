package hors.theory.continuation;

import static java.util.Objects.requireNonNull;

import hors.theory.automaton.Automaton;
import hors.theory.automaton.Ending;
import hors.theory.automaton.Operation;
import hors.theory.automaton.Transition;
import hors.theory.continuation.Controls.Control;
import hors.theory.continuation.Sites.Site;
import hors.theory.continuation.Sites.Slot;
import hors.theory.continuation.Sites.Top;
import hors.theory.rewrite.Pinning;
import hors.theory.rewrite.Witnesses;
import hors.theory.scheme.FreshNames;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Term;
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
  /** A parameter. Its order is that of the pop that it follows, or 0 for the top symbol's link. */
  private record Continuation(int order, Control control) {
    static Continuation of(Slot slot) {
      return new Continuation(slot.isLink() ? 0 : 1, slot.control());
    }
  }

  private final Budget budget;
  private final Sites sites;
  private final FreshNames names;
  private final Witnesses witnesses;
  private final Map<Site, String> nonterminals = new HashMap<>();
  private final Map<Continuation, String> parameterNames = new HashMap<>();

  /** The parameters that every non-terminal ends with, by rising order of their pops. */
  private final List<Continuation> common = new ArrayList<>();

  /** For each order among those, the type of a term that lacks the parameters from there on. */
  private final NavigableMap<Integer, Type> types = new TreeMap<>();

  private AutomatonScheme(Automaton automaton, Budget budget) {
    this.budget = budget;
    sites = new Sites(automaton, budget);
    Set<String> terminals = new HashSet<>();
    for (Transition transition : automaton.transitions()) {
      if (transition.ending() instanceof Ending.Emit emit) {
        terminals.add(emit.terminal());
      }
    }
    names = new FreshNames(terminals);
    witnesses = new Witnesses(names);
    sites.afterPop.forEach(
        (order, controls) -> controls.forEach(next -> common.add(new Continuation(order, next))));
    for (var level : sites.afterPop.descendingMap().entrySet()) {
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
                .build(automaton.isCollapsible()));
  }

  private Scheme build(boolean collapsible) {
    String start = names.fresh("S");
    List<Term> dummies = typeOf(sites.start).arguments().stream().map(witnesses::of).toList();
    Term first = Term.apply(head(sites.start, typeOf(sites.start)), dummies);
    List<Rule> rules = new ArrayList<>(List.of(new Rule(start, List.of(), first, Origin.NONE)));
    Map<String, Type> intended = new HashMap<>(Map.of(start, Type.GROUND));
    for (Site site : sites.sites()) {
      if (site.move != null) {
        rules.add(new RuleBuilder(site).build());
        intended.put(nameOf(site), typeOf(site));
      }
    }
    return collapsible
        ? Pinning.withWitnesses(new Scheme(rules), witnesses)
        : Pinning.keepSafe(new Scheme(rules), intended, witnesses);
  }

  /** The type of a continuation for a pop of this order. */
  private Type afterPop(int order) {
    Map.Entry<Integer, Type> above = types.higherEntry(order);
    return above == null ? Type.GROUND : above.getValue();
  }

  private Type typeOf(Site site) {
    return Type.function(
        site.slots.stream().map(slot -> afterPop(slot.isLink() ? site.top.link() : 1)).toList(),
        afterPop(1));
  }

  private Term head(Site site, Type ifStuck) {
    if (site.move == null) {
      budget.spend(8);
      return witnesses.of(ifStuck);
    }
    budget.spend(nameOf(site).length() + 2L);
    return new Term.Nonterminal(nameOf(site), Origin.NONE);
  }

  /** {@code Grow_x} for the state {@code grow} and the symbol {@code x}. */
  private String nameOf(Site site) {
    return nonterminals.computeIfAbsent(
        site,
        key -> {
          String name = site.control.name + "_" + Controls.plain(site.top.symbol());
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
    private final Site site;
    private final Map<Continuation, Term.Parameter> parameters = new LinkedHashMap<>();

    RuleBuilder(Site site) {
      this.site = site;
      site.slots.forEach(slot -> bind(Continuation.of(slot)));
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
          site.move instanceof Controls.Then then
              ? perform(then.operation(), then.next())
              : end(((Controls.End) requireNonNull(site.move)).ending());
      return new Rule(nameOf(site), variables, body, Origin.NONE);
    }

    private Term end(Ending ending) {
      List<Term> children =
          ending.states().stream()
              .map(state -> resume(sites.controls.state(state), Integer.MAX_VALUE))
              .toList();
      return ending instanceof Ending.Emit emit
          ? Term.apply(new Term.Terminal(emit.terminal(), Origin.NONE), children)
          : children.get(0);
    }

    private Term perform(Operation operation, Control next) {
      if (operation instanceof Operation.PushSymbol push) {
        return call(
            sites.site(next, new Top(push.symbol(), push.linkOrder())),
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
            sites.site(next, site.top),
            Integer.MAX_VALUE,
            parameter ->
                parameter.order == copy.order()
                    ? resume(parameter.control, copy.order())
                    : own(parameter));
      }
      boolean collapses = operation instanceof Operation.Collapse;
      int order = collapses ? site.top.link() : operation.order();
      return Term.apply(
          own(new Continuation(collapses ? 0 : order, next)),
          common.stream().filter(parameter -> parameter.order > order).map(this::own).toList());
    }

    /** How to go on in a control with the present topmost stacks up to an order. */
    private Term resume(Control control, int order) {
      return call(sites.site(control, site.top), order, this::own);
    }

    /** A non-terminal with its arguments for the pops up to an order. */
    private Term call(Site callee, int order, Function<Continuation, Term> argument) {
      Term head = head(callee, afterPop(order));
      if (callee.move == null) {
        return head;
      }
      return Term.apply(
          head,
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
