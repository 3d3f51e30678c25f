package hors.verification.tables;

import hors.verification.instance.ArgumentFlow;
import hors.verification.instance.DemandFilter;
import hors.verification.instance.Expression;
import hors.verification.instance.FlatRule;
import hors.verification.instance.Instance;
import hors.verification.instance.RejectionProof;
import hors.verification.work.IntList;
import hors.verification.work.IntPairMap;
import hors.verification.work.InternedArrays;
import hors.verification.work.WorkMeter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * The calls that have been made, and the tables of functions. A table has the results for those
 * tuples of arguments that the flow analysis has carried to its slot so far, its domain.
 */
final class CallTables implements RejectionProof, ArgumentFlow.Receiver {
  final Instance instance;
  final WorkMeter meter;
  final InternedArrays arrays;
  final DemandFilter filter;

  /** The slots whose domain has grown since the solver last looked. */
  final IntList grownSlots = new IntList();

  private final ArgumentFlow flow;
  private final IntList[] domains;
  private final List<TabledCall> calls = new ArrayList<>();
  private final IntPairMap callIndexes;

  CallTables(Instance instance, WorkMeter meter) {
    this.instance = instance;
    this.meter = meter;
    arrays = new InternedArrays(meter);
    callIndexes = new IntPairMap(meter);
    filter = new DemandFilter(instance, arrays, state -> state, meter);
    domains = new IntList[instance.slotCount()];
    flow = new ArgumentFlow(instance, this, meter);
  }

  TabledCall call(int rule, int tuple) {
    meter.spend(2);
    int index = callIndexes.get(rule, tuple);
    if (index != IntPairMap.ABSENT) {
      return calls.get(index);
    }
    meter.retain(100);
    TabledCall call = new TabledCall(instance.rules().get(rule), arrays.get(tuple));
    callIndexes.put(rule, tuple, calls.size());
    calls.add(call);
    return call;
  }

  IntList domain(int slot) {
    if (domains[slot] == null) {
      domains[slot] = new IntList();
    }
    return domains[slot];
  }

  @Override
  public void receive(int slot, int tuple) {
    domain(slot).add(tuple);
    grownSlots.add(slot);
  }

  /** The table with these pairs of a tuple and its result: the sorted tuples, then the results. */
  int table(IntList entries) {
    int size = entries.size() / 2;
    long[] sorted = new long[size];
    for (int i = 0; i < size; i++) {
      sorted[i] = ((long) entries.get(2 * i) << 32) | entries.get(2 * i + 1);
    }
    Arrays.sort(sorted);
    int[] table = new int[2 * size];
    for (int i = 0; i < size; i++) {
      table[i] = (int) (sorted[i] >>> 32);
      table[size + i] = (int) sorted[i];
    }
    return arrays.intern(table);
  }

  /** The entry for a tuple. If there is none it gives -1, and later tables will have one. */
  int lookUp(int table, int tuple, Expression application) {
    int[] entries = arrays.get(table);
    int size = entries.length / 2;
    int index = Arrays.binarySearch(entries, 0, size, tuple);
    if (index < 0) {
      flow.send(application, tuple);
      return -1;
    }
    return entries[size + index];
  }

  @Override
  public int[] valuesIn(FlatRule rule, int[] argumentValues, int state) {
    TabledCall call = call(rule.index, arrays.intern(argumentValues));
    TabledCall.Growth growth = Objects.requireNonNull(call.lastGrowth, "a call without a proof");
    for (TabledCall.Growth earlier = growth.earlier;
        earlier != null && arrays.contains(earlier.result, state);
        earlier = earlier.earlier) {
      growth = earlier;
    }
    return growth.values;
  }

  @Override
  public int[] members(int value) {
    return arrays.get(value);
  }
}
