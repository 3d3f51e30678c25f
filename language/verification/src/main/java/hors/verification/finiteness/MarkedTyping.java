package hors.verification.finiteness;

import static hors.verification.finiteness.ProductivityTypes.PRODUCTIVE;
import static hors.verification.finiteness.ProductivityTypes.UNPRODUCTIVE;

import hors.verification.instance.Expression;
import hors.verification.instance.Instance;
import hors.verification.saturation.BodyTyping;
import hors.verification.saturation.RuleContext;
import hors.verification.work.InternedArrays;
import hors.verification.work.WorkMeter;
import java.util.stream.IntStream;

/** Types the nodes in a rule's body by the marks of their terminals. */
final class MarkedTyping extends BodyTyping {
  private final Instance instance;
  private final TerminalMarks marks;
  private final InternedArrays sets;

  MarkedTyping(Instance instance, ProductivityTypes types, TerminalMarks marks, WorkMeter meter) {
    super(instance, types, meter);
    this.instance = instance;
    this.marks = marks;
    sets = types.arrays;
  }

  boolean isCounted(Expression node) {
    return marks.counted().contains(instance.automaton().terminalName(node.symbol));
  }

  /** A leaf has no child to choose, so it keeps all. */
  boolean keepsAll(Expression node) {
    return node.arguments.length == 0
        || marks.keepingAll().contains(instance.automaton().terminalName(node.symbol));
  }

  @Override
  protected int[] atomsOf(Expression node, RuleContext context) {
    int ending = 0;
    int unproductive = 0;
    boolean isProductive = isCounted(node);
    for (Expression child : node.arguments) {
      int atoms = context.values[child.index];
      ending += atoms == InternedArrays.EMPTY ? 0 : 1;
      unproductive += sets.contains(atoms, UNPRODUCTIVE) ? 1 : 0;
      isProductive |= sets.contains(atoms, PRODUCTIVE);
    }
    int needed = keepsAll(node) ? node.arguments.length : 1;
    IntStream.Builder atoms = IntStream.builder();
    if (unproductive >= needed && !isCounted(node)) {
      atoms.add(UNPRODUCTIVE);
    }
    if (ending >= needed && isProductive) {
      atoms.add(PRODUCTIVE);
    }
    return atoms.build().toArray();
  }
}
