package hors.verification.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** The negation of a transition: which children must be rejected for a node to be rejected. */
public final class RejectionCondition {
  /** The three forms. */
  public enum Form {
    /** {@link RejectionCondition#child} is rejected in {@link RejectionCondition#state}. */
    CHILD,
    ALL,
    ANY
  }

  public static final RejectionCondition ALWAYS = of(Form.ALL, new RejectionCondition[0]);
  public static final RejectionCondition NEVER = of(Form.ANY, new RejectionCondition[0]);

  public final Form form;

  /** Counted from 0. */
  public final int child;

  public final int state;
  public final RejectionCondition[] parts;

  /** The number of its subformulas. */
  public final int size;

  private RejectionCondition(Form form, int child, int state, RejectionCondition[] parts) {
    this.form = form;
    this.child = child;
    this.state = state;
    this.parts = parts;
    size = 1 + Arrays.stream(parts).mapToInt(part -> part.size).sum();
  }

  static RejectionCondition of(Form form, RejectionCondition[] parts) {
    return new RejectionCondition(form, -1, -1, parts);
  }

  static RejectionCondition ofChild(int child, int state) {
    return new RejectionCondition(Form.CHILD, child, state, NEVER.parts);
  }

  /** Whether the node is rejected whatever its children are. */
  public boolean isUnconditional() {
    return form == Form.ALL && parts.length == 0;
  }

  /** Shows the parts of the form {@link Form#CHILD}, from the left. */
  public void forEachMove(Consumer<RejectionCondition> visitor) {
    if (form == Form.CHILD) {
      visitor.accept(this);
    }
    for (RejectionCondition part : parts) {
      part.forEachMove(visitor);
    }
  }

  /** What is known about the children of one node. */
  public interface Children {
    boolean isRejected(int child, int state);
  }

  /** Asks for no child that the outcome does not hang on. */
  public boolean holds(Children children) {
    if (form == Form.CHILD) {
      return children.isRejected(child, state);
    }
    boolean decisive = form == Form.ANY;
    for (RejectionCondition part : parts) {
      if (part.holds(children) == decisive) {
        return decisive;
      }
    }
    return !decisive;
  }

  /** For a condition that holds, the leftmost rejections of children that are enough for it. */
  public List<RejectionCondition> reasons(Children children) {
    List<RejectionCondition> reasons = new ArrayList<>();
    addReasons(children, reasons);
    return reasons;
  }

  private void addReasons(Children children, List<RejectionCondition> reasons) {
    if (form == Form.CHILD) {
      reasons.add(this);
    }
    for (RejectionCondition part : parts) {
      if (form == Form.ALL) {
        part.addReasons(children, reasons);
      } else if (part.holds(children)) {
        part.addReasons(children, reasons);
        return;
      }
    }
  }
}
