package hors.theory.specialisation;

import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.Terms;
import hors.theory.scheme.Variable;
import hors.theory.support.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the static slots that are never used, other than to be passed to such a slot. */
final class UnusedSlots {
  private final Callees callees;
  private final Map<Variable, ParameterSlot> slots = new HashMap<>();
  private final Deque<Runnable> work = new ArrayDeque<>();

  /** For each slot that is unused so far, what its arguments would use. */
  private final Map<ParameterSlot, List<Runnable>> waiting = new HashMap<>();

  private UnusedSlots(Callees callees) {
    this.callees = callees;
  }

  static void mark(Callees callees) {
    new UnusedSlots(callees).run();
  }

  private void run() {
    for (Rule rule : callees.scheme.rules()) {
      if (callees.scheme.isLive(rule)) {
        add(callees.of(rule.name()));
      }
    }
    while (!work.isEmpty()) {
      Cancellation.check();
      work.remove().run();
    }
    waiting.keySet().forEach(slot -> slot.binding = ParameterSlot.Binding.UNUSED);
  }

  private void add(Callee callee) {
    List<Runnable> unwritten = new ArrayList<>();
    for (int i = 0; i < callee.arguments.size(); i++) {
      ParameterSlot slot = callee.slots.get(i);
      if (slot.binding == ParameterSlot.Binding.STATIC) {
        waiting.put(slot, new ArrayList<>());
      }
      if (i < callee.parameters.size()) {
        slots.put(callee.parameters.get(i), slot);
      } else {
        unwritten.add(() -> use(slot));
      }
    }
    work.add(() -> visit(callee.body, unwritten));
  }

  private void visit(Term term, List<Runnable> furtherArguments) {
    List<Term> spine = Terms.spine(term);
    List<Runnable> arguments = new ArrayList<>();
    spine.stream().skip(1).forEach(argument -> arguments.add(() -> visit(argument, List.of())));
    arguments.addAll(furtherArguments);
    Term head = spine.get(0);
    if (head instanceof Term.Nonterminal mention) {
      List<ParameterSlot> called = callees.of(mention.name()).slots;
      for (int i = 0; i < arguments.size(); i++) {
        Collection<Runnable> list = waiting.get(called.get(i));
        (list == null ? work : list).add(arguments.get(i));
      }
      return;
    }
    work.addAll(arguments);
    if (head instanceof Term.Parameter use && slots.containsKey(use.variable())) {
      use(slots.get(use.variable()));
    }
    head.children().forEach(child -> visit(child, List.of()));
  }

  private void use(ParameterSlot slot) {
    List<Runnable> arguments = waiting.remove(slot);
    if (arguments != null) {
      work.addAll(arguments);
    }
  }
}
