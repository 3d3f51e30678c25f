package hors.verification.finiteness;

import static hors.verification.finiteness.ProductivityTypes.PRODUCTIVE;
import static hors.verification.finiteness.ProductivityTypes.UNPRODUCTIVE;

import hors.theory.property.TransitionFormula;
import hors.theory.property.TreeAutomaton;
import hors.theory.scheme.Origin;
import hors.theory.scheme.TypedScheme;
import hors.theory.type.Type;
import hors.verification.instance.FlatRule;
import hors.verification.instance.FlatScheme;
import hors.verification.instance.Instance;
import hors.verification.saturation.Assumptions;
import hors.verification.saturation.ContextPolicy;
import hors.verification.saturation.RuleContext;
import hors.verification.saturation.TypeSaturation;
import hors.verification.work.WorkMeter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/**
 * Looks for derivations that gain without bound, after Barozzini, Parys and Wróblewski (ICALP
 * 2022). A derivation gains 1 for each counted terminal, each use of a productive type of a rule,
 * and each repeated use of a productive parameter at one type.
 */
final class ProductivitySaturation extends TypeSaturation<ProductivityTypes> {
  private static final String STATE = "q";

  /** The cycle is empty if none grows. */
  record Outcome(List<Finiteness.Step> growingCycle, boolean hasFiniteTree) {}

  private final MarkedTyping markedTyping;
  private final GrowthGraph graph;
  private final Precision precision;
  private long nextSearch;
  private List<GrowthGraph.Edge> cycle = List.of();

  private ProductivitySaturation(
      Instance instance,
      ProductivityTypes types,
      MarkedTyping typing,
      Precision precision,
      WorkMeter meter) {
    super(instance, types, typing, ContextPolicy.EXACT, meter);
    markedTyping = typing;
    this.precision = precision;
    graph = new GrowthGraph(meter);
  }

  /** Needs a deep stack. */
  static Outcome run(
      TypedScheme scheme, TerminalMarks marks, Precision precision, WorkMeter meter) {
    Instance instance = new Instance(new FlatScheme(scheme, meter), readingAll(scheme), meter);
    ProductivityTypes types = new ProductivityTypes(instance, meter);
    ProductivitySaturation search =
        new ProductivitySaturation(
            instance, types, new MarkedTyping(instance, types, marks, meter), precision, meter);
    if (!search.saturate()) {
      search.findCycle();
    }
    return new Outcome(search.writtenCycle(), search.environment.typesOf(0).length > 0);
  }

  /** With this automaton, the flow analysis follows every child of every node. */
  private static TreeAutomaton readingAll(TypedScheme scheme) {
    List<TreeAutomaton.Line> lines = new ArrayList<>();
    for (String terminal : scheme.terminals().keySet()) {
      int arity = scheme.terminals().getOrDefault(terminal, Type.GROUND).arguments().size();
      List<TransitionFormula> moves =
          IntStream.rangeClosed(1, arity)
              .<TransitionFormula>mapToObj(child -> new TransitionFormula.Move(child, STATE))
              .toList();
      lines.add(
          new TreeAutomaton.Line(STATE, terminal, new TransitionFormula.And(moves), Origin.NONE));
    }
    return new TreeAutomaton(STATE, lines);
  }

  /** A new edge counts as a new type does, so that the search for a cycle hears of it. */
  @Override
  protected boolean derive(RuleContext context, IntSupplier knownAtoms) {
    FlatRule rule = context.rule;
    Derivations derivations =
        new Derivations(context, types, markedTyping, graph, precision, meter);
    boolean hasGrown = false;
    for (int atom : types.arrays.get(context.values[rule.body().index])) {
      for (Map.Entry<Derivations.Summary, Derivations.Uses> each :
          derivations.of(rule.body(), atom).entrySet()) {
        int gain = each.getKey().gain;
        // What comes from the parameters alone does not make the rule productive.
        int own = atom == PRODUCTIVE && gain == 0 ? UNPRODUCTIVE : atom;
        long[] assumed = Assumptions.union(each.getKey().assumptions, each.getValue().assumptions);
        int type = types.ruleType(rule.arity, assumed, own);
        hasGrown |= environment.add(rule.index, type);
        for (int used : types.arrays.get(each.getValue().rules)) {
          hasGrown |=
              graph.addEdge(graph.vertex(rule.index, type), used, gain == Derivations.GROWING);
        }
      }
    }
    meter.giveBack();
    return hasGrown;
  }

  /** A cycle is final, so one is sought each time that the work has grown by a quarter. */
  @Override
  protected boolean isAnswered(RuleContext context) {
    if (meter.work() >= nextSearch) {
      findCycle();
      nextSearch = meter.work() + meter.work() / 4;
    }
    return !cycle.isEmpty();
  }

  private void findCycle() {
    cycle = graph.growingCycle(graph.vertex(0, PRODUCTIVE));
  }

  /** A rule that the flattening made up is part of the written rule before it. */
  private List<Finiteness.Step> writtenCycle() {
    List<Finiteness.Step> steps = new ArrayList<>();
    boolean grows = false;
    int start = cycle.size();
    while (start > 0 && nameAt(start).isEmpty()) {
      start--;
    }
    for (int i = start + cycle.size() - 1; i >= start; i--) {
      grows |= cycle.get(i % cycle.size()).grows();
      if (!nameAt(i).isEmpty()) {
        steps.add(new Finiteness.Step(instance.written().rule(nameAt(i)), grows));
        grows = false;
      }
    }
    Collections.reverse(steps);
    return steps;
  }

  private String nameAt(int place) {
    return instance.rules().get(cycle.get(place % cycle.size()).rule()).name;
  }
}
