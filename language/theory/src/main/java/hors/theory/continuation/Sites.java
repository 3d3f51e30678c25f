package hors.theory.continuation;

import hors.theory.automaton.Automaton;
import hors.theory.automaton.Operation;
import hors.theory.continuation.Controls.Control;
import hors.theory.continuation.Controls.Move;
import hors.theory.support.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds which non-terminals the scheme needs, and which continuations each of them takes.
 *
 * <p>The continuations for {@code pop1} and {@code collapse} come first, so they are in the type of
 * no other continuation, and each non-terminal takes only those that it can come to use. For a pop
 * of any higher order, all non-terminals take one for each control that can follow such a pop.
 */
final class Sites {
  /** A parameter of eight characters or so is written at least twice. */
  private static final int SLOT_COST = 16;

  private static final int SITE_COST = 64;

  /** The top symbol with the order of its link, which is 0 for none. */
  record Top(String symbol, int link) {}

  /** A continuation for {@code pop1}, or for a collapse of higher order, into a control. */
  record Slot(boolean isLink, Control control) {}

  /** The non-terminal {@code F[control, top]}. Compared by identity. */
  static final class Site {
    final Control control;
    final Top top;

    /** Null if the automaton is stuck here. A collapse along a link of order 1 is a pop. */
    final @Nullable Move move;

    final Set<Slot> slots = new LinkedHashSet<>();

    /** The sites that pass their own continuations on to this one. */
    private final Set<Site> passers = new LinkedHashSet<>();

    /** The sites that push this one's symbol, and so must make its continuations. */
    private final List<Site> pushers = new ArrayList<>();

    private Site(Control control, Top top, @Nullable Move move) {
      this.control = control;
      this.top = top;
      this.move = move;
    }
  }

  private record Key(Control control, Top top) {}

  final Controls controls;
  final Site start;

  /** For each order from 2 on, the controls that can follow a pop or a collapse of that order. */
  final NavigableMap<Integer, Set<Control>> afterPop = new TreeMap<>();

  private final Budget budget;
  private final Map<Key, Site> sites = new LinkedHashMap<>();
  private final Map<Integer, List<Site>> copiers = new HashMap<>();
  private final Deque<Runnable> work = new ArrayDeque<>();

  Sites(Automaton automaton, Budget budget) {
    this.budget = budget;
    controls = new Controls(automaton);
    start = site(controls.state(automaton.start()), new Top(automaton.bottom(), 0));
    while (!work.isEmpty()) {
      work.remove().run();
    }
  }

  Collection<Site> sites() {
    return sites.values();
  }

  Site site(Control control, Top top) {
    return sites.computeIfAbsent(
        new Key(control, top),
        key -> {
          budget.spend(SITE_COST);
          Site site = new Site(control, top, move(control, top));
          work.add(() -> explore(site));
          return site;
        });
  }

  private @Nullable Move move(Control control, Top top) {
    Move move = controls.moveOf(control, top.symbol);
    if (move instanceof Controls.Then then && then.operation() instanceof Operation.Collapse) {
      if (top.link < 2) {
        return top.link == 0 ? null : new Controls.Then(new Operation.Pop(1, 1), then.next());
      }
    }
    return move;
  }

  private void explore(Site site) {
    if (site.move instanceof Controls.End end) {
      end.ending().states().forEach(state -> pass(site, controls.state(state)));
    } else if (site.move instanceof Controls.Then then) {
      Operation operation = then.operation();
      if (operation instanceof Operation.PushSymbol push) {
        Site above = site(then.next(), new Top(push.symbol(), push.linkOrder()));
        above.pushers.add(site);
        List.copyOf(above.slots).forEach(slot -> provide(site, slot));
      } else if (operation instanceof Operation.Copy copy) {
        copiers.computeIfAbsent(copy.order(), order -> new ArrayList<>()).add(site);
        pass(site, then.next());
        afterPop.getOrDefault(copy.order(), Set.of()).forEach(control -> pass(site, control));
      } else if (operation instanceof Operation.Collapse) {
        need(site, new Slot(true, then.next()));
        followPop(site.top.link, then.next());
      } else if (operation.order() == 1) {
        need(site, new Slot(false, then.next()));
      } else {
        followPop(operation.order(), then.next());
      }
    }
  }

  /** The rule of {@code site} mentions the non-terminal for a control with the same top. */
  private void pass(Site site, Control control) {
    budget.spend(SLOT_COST);
    Site callee = site(control, site.top);
    if (callee.passers.add(site) && !callee.equals(site)) {
      callee.slots.forEach(slot -> need(site, slot));
    }
  }

  private void provide(Site pusher, Slot slot) {
    if (!slot.isLink) {
      pass(pusher, slot.control);
    }
  }

  private void need(Site site, Slot slot) {
    budget.spend(1);
    if (site.slots.add(slot)) {
      budget.spend(SLOT_COST);
      work.add(
          () -> {
            site.passers.forEach(passer -> need(passer, slot));
            site.pushers.forEach(pusher -> provide(pusher, slot));
          });
    }
  }

  private void followPop(int order, Control control) {
    if (afterPop.computeIfAbsent(order, key -> new LinkedHashSet<>()).add(control)) {
      copiers.getOrDefault(order, List.of()).forEach(copier -> pass(copier, control));
    }
  }
}
