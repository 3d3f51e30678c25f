package hors.verification.instance;

import hors.verification.work.IntList;
import hors.verification.work.IntPairMap;
import hors.verification.work.WorkMeter;

/**
 * Carries the arguments that a parameter is applied to back to the partial applications that the
 * parameter may stand for. An engine gives each tuple of arguments a number of its own choice.
 */
public final class ArgumentFlow {
  /** Is told once of each tuple that reaches a slot at which a partial application is written. */
  public interface Receiver {
    void receive(int slot, int tuple);
  }

  private final Instance instance;
  private final Receiver receiver;
  private final WorkMeter meter;
  private final IntPairMap seen;
  private final IntList open = new IntList();
  private final boolean[] hasPartialApplication;

  public ArgumentFlow(Instance instance, Receiver receiver, WorkMeter meter) {
    this.instance = instance;
    this.receiver = receiver;
    this.meter = meter;
    seen = new IntPairMap(meter);
    hasPartialApplication = new boolean[instance.slotCount()];
    for (int slot = 0; slot < hasPartialApplication.length; slot++) {
      for (Expression operand : instance.slot(slot).operands) {
        hasPartialApplication[slot] |= operand.isFunction && !operand.isLoneParameter();
      }
    }
  }

  /** The parameter at the head of {@code application} gets all its arguments from the tuple. */
  public void send(Expression application, int tuple) {
    open.add(instance.headSlot(application));
    while (!open.isEmpty()) {
      int slot = open.removeLast();
      meter.spend(2);
      if (seen.put(slot, tuple, 0)) {
        IntList sources = instance.slot(slot).sources;
        for (int i = 0; i < sources.size(); i++) {
          open.add(sources.get(i));
        }
        if (hasPartialApplication[slot]) {
          receiver.receive(slot, tuple);
        }
      }
    }
  }
}
