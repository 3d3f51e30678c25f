package hors.theory.specialisation;

import hors.theory.support.Budget;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Splits the arguments of one call into patterns and the values that fill their holes. Where
 * closures seem to grow without end, one of the slots that they grow through is made dynamic.
 */
final class CallPatterns {
  /** The most heads and holes in the pattern of one argument. */
  private static final int LARGEST = 64;

  /** A value that is still passed, and a name for the parameter that takes it. */
  record Passed(PartialValue value, String name) {}

  final List<ArgumentPattern> patterns = new ArrayList<>();
  final List<Passed> passed = new ArrayList<>();

  /** Whether this call made a slot dynamic. */
  boolean generalised;

  private final Budget budget;
  private final List<ParameterSlot> path = new ArrayList<>();

  /** In the argument in hand: the slots on a path from one slot down to itself, if there is one. */
  private List<ParameterSlot> loop = List.of();

  private final List<Part> parts = new ArrayList<>();
  private int size;

  /** A closure within the argument in hand. */
  private record Part(ParameterSlot slot, int order, int size) {}

  CallPatterns(Callee callee, List<PartialValue> arguments, Budget budget) {
    this.budget = budget;
    for (int i = 0; i < arguments.size(); i++) {
      patterns.add(boundedPattern(arguments.get(i), slot(callee, i)));
    }
  }

  private ArgumentPattern boundedPattern(PartialValue value, ParameterSlot slot) {
    int before = passed.size();
    while (true) {
      size = 0;
      loop = List.of();
      parts.clear();
      ArgumentPattern pattern = pattern(value, slot);
      if (loop.isEmpty() && size <= LARGEST) {
        return pattern;
      }
      toGeneralise().orElse(slot).binding = ParameterSlot.Binding.DYNAMIC;
      generalised = true;
      passed.subList(before, passed.size()).clear();
    }
  }

  /** A closure of low order is the least likely to hold anything lower, so it can be passed. */
  private Optional<ParameterSlot> toGeneralise() {
    return parts.stream()
        .filter(part -> !part.slot.name.isEmpty())
        .filter(part -> loop.isEmpty() ? part.size > LARGEST / 8 : loop.contains(part.slot))
        .min(Comparator.comparingInt(Part::order).thenComparingInt(part -> -part.size))
        .map(Part::slot);
  }

  private ArgumentPattern pattern(PartialValue value, ParameterSlot slot) {
    budget.spend(1);
    int start = size++;
    if (slot.binding == ParameterSlot.Binding.UNUSED || value instanceof PartialValue.Absent) {
      return ArgumentPattern.Dropped.INSTANCE;
    }
    if (value instanceof PartialValue.Residual residual) {
      String own = residual.name();
      return hole(value, residual.type(), slot.name.isEmpty() && own != null ? own : slot.name);
    }
    PartialValue.Closure closure = (PartialValue.Closure) value;
    if (slot.binding == ParameterSlot.Binding.DYNAMIC) {
      return hole(value, closure.type(), slot.name);
    }
    if (loop.isEmpty() && path.contains(slot)) {
      loop = List.copyOf(path.subList(path.lastIndexOf(slot), path.size()));
    }
    path.add(slot);
    List<ArgumentPattern> arguments = new ArrayList<>();
    for (PartialValue argument : closure.arguments()) {
      arguments.add(pattern(argument, slot(closure.head(), arguments.size())));
    }
    path.remove(path.size() - 1);
    parts.add(new Part(slot, closure.type().order(), size - start));
    return new ArgumentPattern.Known(closure.head(), arguments, closure.type());
  }

  private ArgumentPattern hole(PartialValue value, Type type, String name) {
    String plain = type.isGround() ? "x" : "k";
    passed.add(new Passed(value, name.isEmpty() ? plain : name));
    return new ArgumentPattern.Hole(type);
  }

  /** The parts of a pair are always static: its type bounds how deep they nest. */
  private static ParameterSlot slot(ClosureHead head, int index) {
    if (head instanceof Callee callee && index < callee.slots.size()) {
      return callee.slots.get(index);
    }
    return new ParameterSlot(
        "",
        head == ClosureHead.Builtin.PAIR
            ? ParameterSlot.Binding.STATIC
            : ParameterSlot.Binding.DYNAMIC);
  }
}
