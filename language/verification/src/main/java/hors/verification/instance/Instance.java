package hors.verification.instance;

import hors.theory.property.TreeAutomaton;
import hors.theory.scheme.TypedScheme;
import hors.verification.work.InternedArrays;
import hors.verification.work.WorkMeter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One model-checking problem, ready for the engines. They share it, and never change it. */
public final class Instance {
  private final FlatScheme scheme;
  private final TreeAutomaton property;
  private final NegatedAutomaton automaton;
  private final FlowAnalysis flow;

  /** If there is one, later sites accept instead of rejecting. */
  private final @Nullable RejectionSite lastSite;

  /** Needs a deep stack. */
  public Instance(FlatScheme scheme, TreeAutomaton property, WorkMeter meter) {
    this.scheme = scheme;
    this.property = property;
    automaton = new NegatedAutomaton(property, false, scheme, meter);
    flow = FlowAnalysis.of(scheme, automaton, meter);
    lastSite = null;
  }

  private Instance(Instance whole, NegatedAutomaton automaton, @Nullable RejectionSite lastSite) {
    property = whole.property;
    scheme = whole.scheme;
    this.automaton = automaton;
    flow = whole.flow;
    this.lastSite = lastSite;
  }

  /** The scheme as it is written. */
  public TypedScheme written() {
    return scheme.scheme;
  }

  /** The start symbol's comes first. */
  public List<FlatRule> rules() {
    return scheme.rules;
  }

  public NegatedAutomaton automaton() {
    return automaton;
  }

  /** No {@code _case} has a branch for this number or a larger one. */
  public int widestCase() {
    return scheme.widestCase;
  }

  /** The states, in rising order, in which the tree that an expression yields may be read. */
  public int[] demandedStates(Expression expression) {
    return flow.stateSets.get(demand(expression));
  }

  /** Equal for two expressions just if the same states may be asked of them. */
  public int demand(Expression expression) {
    return flow.demands[expression.id];
  }

  /** False if no run of the automaton ever looks at the expression. */
  public boolean isNeeded(Expression expression) {
    return demand(expression) != InternedArrays.EMPTY;
  }

  /** The slot that an argument is written at. */
  public int targetSlot(Expression argument) {
    return flow.targetSlots[argument.id];
  }

  int headSlot(Expression application) {
    return flow.headSlots[application.id];
  }

  /** When a node that this expression yields is rejected in the state. */
  public RejectionCondition condition(Expression node, int state) {
    RejectionCondition condition = automaton.condition(node.symbol, state);
    boolean isSwitchedOff =
        condition.isUnconditional() && state >= firstStateThatMayNotReject(node);
    return isSwitchedOff ? RejectionCondition.NEVER : condition;
  }

  /** Two expressions have the same conditions if they agree in this and in their terminal. */
  public int firstStateThatMayNotReject(Expression node) {
    if (lastSite == null) {
      return Integer.MAX_VALUE;
    }
    Expression last = lastSite.node();
    int order = node.rule == last.rule ? node.index - last.index : node.rule - last.rule;
    if (order == 0) {
      return lastSite.state() + 1;
    }
    return order < 0 ? Integer.MAX_VALUE : 0;
  }

  /** False if the flow analysis alone shows that no node is ever rejected. */
  public boolean mayReject() {
    return flow.hasRejectionSite;
  }

  /** All sites that the flow analysis cannot rule out. */
  public List<RejectionSite> rejectionSites() {
    List<RejectionSite> sites = new ArrayList<>();
    for (FlatRule rule : rules()) {
      for (Expression node : rule.expressions) {
        if (node.head == Expression.Head.TERMINAL) {
          for (int state : demandedStates(node)) {
            if (condition(node, state).isUnconditional()) {
              sites.add(new RejectionSite(node, state));
            }
          }
        }
      }
    }
    return sites;
  }

  /** This problem, but the {@link #rejectionSites} after the given one accept. */
  public Instance upTo(RejectionSite site) {
    return new Instance(this, automaton, site);
  }

  /**
   * The problem whose tree is rejected just if this one's is accepted. Both read the same nodes.
   */
  public Instance dual(WorkMeter meter) {
    return new Instance(this, new NegatedAutomaton(property, true, scheme, meter), null);
  }

  /** The same scheme with another automaton. */
  public Instance with(TreeAutomaton other, WorkMeter meter) {
    return new Instance(scheme, other, meter);
  }

  /** Whether every rejection shows in a finite prefix of the tree. */
  public boolean needsFiniteProof() {
    return automaton.priorities().needsFiniteProof(NegatedAutomaton.INITIAL_STATE);
  }

  /** The number of the slots that {@link #targetSlot} counts. */
  public int slotCount() {
    return flow.slots.size();
  }

  FlowSlot slot(int id) {
    return flow.slots.get(id);
  }
}
