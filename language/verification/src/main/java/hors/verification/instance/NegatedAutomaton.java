package hors.verification.instance;

import hors.theory.property.Acceptance;
import hors.theory.property.TransitionFormula;
import hors.theory.property.TreeAutomaton;
import hors.theory.type.Type;
import hors.verification.instance.RejectionCondition.Form;
import hors.verification.work.IntList;
import hors.verification.work.IntPairMap;
import hors.verification.work.WorkMeter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Says when a node is rejected. States and terminals are numbers here. */
public final class NegatedAutomaton {
  public static final int INITIAL_STATE = 0;

  private final WorkMeter meter;
  private final List<String> terminals;
  private final Map<String, Integer> terminalIndexes = new HashMap<>();
  private final List<String> states = new ArrayList<>();
  private final Map<String, Integer> stateIndexes = new HashMap<>();
  private final List<TreeAutomaton.Line> lines = new ArrayList<>();
  private final List<RejectionCondition> conditions = new ArrayList<>();
  private final IntPairMap lineIndexes;
  private final Acceptance acceptance;
  private final boolean isDual;
  private final Priorities priorities;

  /** With {@code isDual} it negates the dual automaton, and so says when a node is accepted. */
  NegatedAutomaton(TreeAutomaton automaton, boolean isDual, FlatScheme flat, WorkMeter meter) {
    this.isDual = isDual;
    acceptance = automaton.acceptance();
    this.meter = meter;
    terminals = flat.terminals;
    lineIndexes = new IntPairMap(meter);
    int[] arities = new int[terminals.size()];
    for (int i = 0; i < arities.length; i++) {
      terminalIndexes.put(terminals.get(i), i);
      arities[i] =
          flat.scheme.terminals().getOrDefault(terminals.get(i), Type.GROUND).arguments().size();
    }
    stateIndex(automaton.initialState());
    for (TreeAutomaton.Line line : automaton.lines()) {
      Integer terminal = terminalIndexes.get(line.terminal());
      if (terminal == null) {
        continue;
      }
      if (!lineIndexes.put(terminal, stateIndex(line.state()), lines.size())) {
        throw new IllegalArgumentException(
            "two transitions for " + line.state() + " and " + line.terminal());
      }
      lines.add(line);
      conditions.add(negate(line.formula(), arities[terminal]));
    }
    priorities = rankPriorities();
  }

  private Priorities rankPriorities() {
    IntList[] targets = new IntList[states.size()];
    Arrays.setAll(targets, state -> new IntList());
    for (int i = 0; i < lines.size(); i++) {
      IntList ofState = targets[stateIndex(lines.get(i).state())];
      conditions.get(i).forEachMove(move -> ofState.add(move.state));
    }
    return new Priorities(
        Stream.of(targets).map(IntList::toSortedSet).toArray(int[][]::new),
        states.stream().mapToInt(state -> acceptance.priority(state) + (isDual ? 0 : 1)).toArray(),
        state -> acceptance.acceptsMissingNode(states.get(state)) == isDual);
  }

  public Priorities priorities() {
    return priorities;
  }

  /** The condition as it was written. */
  public Acceptance acceptance() {
    return acceptance;
  }

  public RejectionCondition condition(int terminal, int state) {
    int line = lineIndexes.get(terminal, state);
    if (line == IntPairMap.ABSENT) {
      return isDual ? RejectionCondition.NEVER : RejectionCondition.ALWAYS;
    }
    return conditions.get(line);
  }

  public Optional<TreeAutomaton.Line> line(int terminal, int state) {
    int line = lineIndexes.get(terminal, state);
    return line == IntPairMap.ABSENT ? Optional.empty() : Optional.of(lines.get(line));
  }

  public int stateCount() {
    return states.size();
  }

  public String stateName(int state) {
    return states.get(state);
  }

  public String terminalName(int terminal) {
    return terminals.get(terminal);
  }

  /** The number of a terminal that a live rule uses. */
  public int terminal(String name) {
    return Objects.requireNonNull(terminalIndexes.get(name), name);
  }

  /** The number of a state that has one. */
  public int state(String name) {
    return Objects.requireNonNull(stateIndexes.get(name), name);
  }

  private int stateIndex(String name) {
    Integer index = stateIndexes.get(name);
    if (index == null) {
      index = states.size();
      stateIndexes.put(name, index);
      states.add(name);
    }
    return index;
  }

  private RejectionCondition negate(TransitionFormula formula, int arity) {
    meter.spend(2);
    if (formula instanceof TransitionFormula.Move move) {
      if (move.child() < 1 || move.child() > arity) {
        throw new IllegalArgumentException("a move to child " + move.child() + " of " + arity);
      }
      return RejectionCondition.ofChild(move.child() - 1, stateIndex(move.state()));
    }
    return formula instanceof TransitionFormula.And and
        ? combine(isDual ? Form.ALL : Form.ANY, and.parts(), arity)
        : combine(isDual ? Form.ANY : Form.ALL, ((TransitionFormula.Or) formula).parts(), arity);
  }

  /** Constants are folded away, so only a whole condition can be one. */
  private RejectionCondition combine(Form form, List<TransitionFormula> formulas, int arity) {
    List<RejectionCondition> parts = new ArrayList<>();
    boolean isDecided = false;
    for (TransitionFormula formula : formulas) {
      RejectionCondition part = negate(formula, arity);
      if (part.form == Form.CHILD || part.parts.length > 0) {
        parts.add(part);
      } else {
        isDecided |= part.form != form;
      }
    }
    if (isDecided) {
      return form == Form.ANY ? RejectionCondition.ALWAYS : RejectionCondition.NEVER;
    }
    return parts.size() == 1
        ? parts.get(0)
        : RejectionCondition.of(form, parts.toArray(new RejectionCondition[0]));
  }
}
