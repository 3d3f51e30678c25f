package hors.verification.finiteness;

import static hors.verification.finiteness.ProductivityTypes.PRODUCTIVE;
import static hors.verification.finiteness.ProductivityTypes.UNPRODUCTIVE;

import hors.verification.instance.Expression;
import hors.verification.saturation.Assumptions;
import hors.verification.saturation.RuleContext;
import hors.verification.work.IntList;
import hors.verification.work.InternedArrays;
import hors.verification.work.WorkMeter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Finds all derivations for the expressions of a rule, in a context that has been typed. Those with
 * one {@link Summary} are kept as one.
 */
final class Derivations {
  /** A derivation that gains this much grows, so no more is counted. */
  static final int GROWING = 2;

  /** The sorted set of {@link Assumptions} that tell derivations apart, and what they gain. */
  static final class Summary {
    final long[] assumptions;
    final int gain;

    Summary(int gain, long... assumptions) {
      this.assumptions = assumptions;
      this.gain = Math.min(gain, GROWING);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Summary that
          && gain == that.gain
          && Arrays.equals(assumptions, that.assumptions);
    }

    @Override
    public int hashCode() {
      long hash = gain;
      for (long assumption : assumptions) {
        hash = (Long.rotateLeft(hash, 29) + assumption) * 0x9E3779B97F4A7C15L;
      }
      return Long.hashCode(hash);
    }
  }

  /** What the derivations with one summary use besides. */
  static final class Uses {
    static final Uses NONE = new Uses(InternedArrays.EMPTY);

    /** The set of the productive typed rules that one of them uses. */
    final int rules;

    /** With {@link Precision#MERGED}, unproductive assumptions that are enough to use each. */
    final long[] assumptions;

    Uses(int rules, long... assumptions) {
      this.rules = rules;
      this.assumptions = assumptions;
    }
  }

  private static final Map<Summary, Uses> AXIOM = only(new Summary(0));

  private final RuleContext context;
  private final ProductivityTypes types;
  private final MarkedTyping typing;
  private final GrowthGraph graph;
  private final Precision precision;
  private final WorkMeter meter;
  private final Map<Long, Map<Summary, Uses>> known = new HashMap<>();

  Derivations(
      RuleContext context,
      ProductivityTypes types,
      MarkedTyping typing,
      GrowthGraph graph,
      Precision precision,
      WorkMeter meter) {
    this.precision = precision;
    this.context = context;
    this.types = types;
    this.typing = typing;
    this.graph = graph;
    this.meter = meter;
  }

  /** None if the expression lacks the type. */
  Map<Summary, Uses> of(Expression expression, int goal) {
    meter.spend(4);
    if (!types.arrays.contains(context.values[expression.index], goal)) {
      return Map.of();
    }
    if (expression.isLoneParameter()) {
      return assuming(expression, goal);
    }
    long key = ((long) goal << 32) | expression.index;
    Map<Summary, Uses> found = known.get(key);
    if (found == null) {
      meter.borrow(200);
      found =
          switch (expression.head) {
            case NUMERAL -> AXIOM;
            case CASE -> select(expression, goal);
            case TERMINAL -> node(expression, goal);
            case PARAMETER, RULE -> apply(expression, goal);
          };
      known.put(key, found);
    }
    return found;
  }

  private static Map<Summary, Uses> only(Summary summary) {
    return Map.of(summary, Uses.NONE);
  }

  private Map<Summary, Uses> assuming(Expression application, int type) {
    long assumption = Assumptions.of(application.symbol, type);
    return precision == Precision.EXACT || types.isProductive(type)
        ? only(new Summary(0, assumption))
        : Map.of(new Summary(0), new Uses(InternedArrays.EMPTY, assumption));
  }

  private Map<Summary, Uses> select(Expression choice, int goal) {
    Map<Summary, Uses> any = new LinkedHashMap<>();
    Expression scrutinee = choice.arguments[0];
    for (int number : types.arrays.get(context.values[scrutinee.index])) {
      Expression branch = choice.branch(number - types.firstNumber);
      if (branch != null) {
        addAll(any, both(of(scrutinee, number), of(branch, goal)));
      }
    }
    return any;
  }

  private Map<Summary, Uses> node(Expression node, int goal) {
    boolean keepsAll = typing.keepsAll(node);
    Map<Summary, Uses> children = keepsAll ? AXIOM : new LinkedHashMap<>();
    for (Expression child : node.arguments) {
      Map<Summary, Uses> any = keepsAll ? new LinkedHashMap<>() : children;
      addAll(any, of(child, UNPRODUCTIVE));
      if (goal == PRODUCTIVE) {
        addAll(any, of(child, PRODUCTIVE));
      }
      children = keepsAll ? both(children, any) : any;
    }
    Map<Summary, Uses> found = both(only(new Summary(typing.isCounted(node) ? 1 : 0)), children);
    if (goal == PRODUCTIVE) {
      found.keySet().removeIf(each -> each.gain + productiveAmong(each.assumptions) == 0);
    }
    return found;
  }

  private Map<Summary, Uses> apply(Expression application, int goal) {
    Map<Summary, Uses> any = new LinkedHashMap<>();
    IntList fitting = context.fitting(application);
    meter.spend(fitting.size() >> 3);
    for (int i = 0; i < fitting.size(); i += 2) {
      if (fitting.get(i + 1) == goal) {
        int type = fitting.get(i);
        Map<Summary, Uses> all = head(application, type);
        for (Expression argument : application.arguments) {
          for (int used : types.arrays.get(types.argument(type))) {
            all = both(all, of(argument, used));
          }
          type = types.result(type);
        }
        addAll(any, all);
      }
    }
    return any;
  }

  private Map<Summary, Uses> head(Expression application, int type) {
    if (application.head == Expression.Head.PARAMETER) {
      return assuming(application, type);
    }
    return types.isProductive(type)
        ? Map.of(
            new Summary(1),
            new Uses(types.arrays.singleton(graph.vertex(application.symbol, type))))
        : AXIOM;
  }

  /** Each productive assumption that both sides use is a repeated use, and gains 1. */
  private Map<Summary, Uses> both(Map<Summary, Uses> left, Map<Summary, Uses> right) {
    Map<Summary, Uses> all = new LinkedHashMap<>();
    left.forEach(
        (first, firstUses) ->
            right.forEach(
                (second, secondUses) -> {
                  long[] union = Assumptions.union(first.assumptions, second.assumptions);
                  int repeated =
                      productiveAmong(first.assumptions)
                          + productiveAmong(second.assumptions)
                          - productiveAmong(union);
                  add(
                      all,
                      new Summary(first.gain + second.gain + repeated, union),
                      union(firstUses, secondUses));
                }));
    return all;
  }

  private int productiveAmong(long[] assumptions) {
    int count = 0;
    for (long assumption : assumptions) {
      count += types.isProductive(Assumptions.typeOf(assumption)) ? 1 : 0;
    }
    return count;
  }

  private void addAll(Map<Summary, Uses> to, Map<Summary, Uses> more) {
    more.forEach((summary, uses) -> add(to, summary, uses));
  }

  private void add(Map<Summary, Uses> to, Summary summary, Uses uses) {
    int length = summary.assumptions.length + uses.assumptions.length;
    meter.spend(4 + (length >> 1));
    Uses before = to.putIfAbsent(summary, uses);
    if (before == null) {
      meter.borrow(150 + 8L * length);
    } else if (!types.arrays.containsAll(before.rules, uses.rules)) {
      to.put(summary, union(before, uses));
    }
  }

  private Uses union(Uses first, Uses second) {
    return new Uses(
        types.arrays.union(first.rules, second.rules),
        Assumptions.union(first.assumptions, second.assumptions));
  }
}
