package hors.theory.continuation;

import hors.theory.automaton.Automaton;
import hors.theory.automaton.Operation;
import hors.theory.continuation.ControlStates.Control;
import hors.theory.continuation.ControlStates.Move;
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
final class ReachableHeads {
  /** A parameter of eight characters or so is written at least twice. */
  private static final int SLOT_COST = 16;

  private static final int HEAD_COST = 64;

  /** The top symbol with the order of its link, which is 0 for none. */
  record Top(String symbol, int link) {}

  /** A continuation for {@code pop1}, or for a collapse of higher order, into a control. */
  record Slot(boolean isLink, Control control) {}

  /** The non-terminal {@code F[control, top]}. Compared by identity. */
  static final class Head {
    final Control control;
    final Top top;

    /** Null if the automaton is stuck here. A collapse along a link of order 1 is a pop. */
    final @Nullable Move move;

    final Set<Slot> slots = new LinkedHashSet<>();

    /** The heads that pass their own continuations on to this one. */
    private final Set<Head> callers = new LinkedHashSet<>();

    /** The heads that push this one's symbol, and so must make its continuations. */
    private final List<Head> pushers = new ArrayList<>();

    private Head(Control control, Top top, @Nullable Move move) {
      this.control = control;
      this.top = top;
      this.move = move;
    }
  }

  private record Key(Control control, Top top) {}

  final ControlStates controls;
  final Head start;

  /** For each order from 2 on, the controls that can follow a pop or a collapse of that order. */
  final NavigableMap<Integer, Set<Control>> afterPop = new TreeMap<>();

  private final Budget budget;
  private final Map<Key, Head> heads = new LinkedHashMap<>();
  private final Map<Integer, List<Head>> copiers = new HashMap<>();
  private final Deque<Runnable> work = new ArrayDeque<>();

  ReachableHeads(Automaton automaton, Budget budget) {
    this.budget = budget;
    controls = new ControlStates(automaton);
    start = head(controls.state(automaton.start()), new Top(automaton.bottom(), 0));
    while (!work.isEmpty()) {
      work.remove().run();
    }
  }

  Collection<Head> heads() {
    return heads.values();
  }

  Head head(Control control, Top top) {
    return heads.computeIfAbsent(
        new Key(control, top),
        key -> {
          budget.spend(HEAD_COST);
          Head head = new Head(control, top, move(control, top));
          work.add(() -> explore(head));
          return head;
        });
  }

  private @Nullable Move move(Control control, Top top) {
    Move move = controls.moveOf(control, top.symbol);
    if (move instanceof ControlStates.Then then && then.operation() instanceof Operation.Collapse) {
      if (top.link < 2) {
        return top.link == 0 ? null : new ControlStates.Then(new Operation.Pop(1, 1), then.next());
      }
    }
    return move;
  }

  private void explore(Head head) {
    if (head.move instanceof ControlStates.End end) {
      end.ending().states().forEach(state -> pass(head, controls.state(state)));
    } else if (head.move instanceof ControlStates.Then then) {
      Operation operation = then.operation();
      if (operation instanceof Operation.PushSymbol push) {
        Head above = head(then.next(), new Top(push.symbol(), push.linkOrder()));
        above.pushers.add(head);
        List.copyOf(above.slots).forEach(slot -> provide(head, slot));
      } else if (operation instanceof Operation.Copy copy) {
        copiers.computeIfAbsent(copy.order(), order -> new ArrayList<>()).add(head);
        pass(head, then.next());
        afterPop.getOrDefault(copy.order(), Set.of()).forEach(control -> pass(head, control));
      } else if (operation instanceof Operation.Collapse) {
        need(head, new Slot(true, then.next()));
        followPop(head.top.link, then.next());
      } else if (operation.order() == 1) {
        need(head, new Slot(false, then.next()));
      } else {
        followPop(operation.order(), then.next());
      }
    }
  }

  /** The rule of {@code head} mentions the non-terminal for a control with the same top. */
  private void pass(Head head, Control control) {
    budget.spend(SLOT_COST);
    Head callee = head(control, head.top);
    if (callee.callers.add(head) && !callee.equals(head)) {
      callee.slots.forEach(slot -> need(head, slot));
    }
  }

  private void provide(Head pusher, Slot slot) {
    if (!slot.isLink) {
      pass(pusher, slot.control);
    }
  }

  private void need(Head head, Slot slot) {
    budget.spend(1);
    if (head.slots.add(slot)) {
      budget.spend(SLOT_COST);
      work.add(
          () -> {
            head.callers.forEach(caller -> need(caller, slot));
            head.pushers.forEach(pusher -> provide(pusher, slot));
          });
    }
  }

  private void followPop(int order, Control control) {
    if (afterPop.computeIfAbsent(order, key -> new LinkedHashSet<>()).add(control)) {
      copiers.getOrDefault(order, List.of()).forEach(copier -> pass(copier, control));
    }
  }
}
