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
 * Finds all derivations for the expressions of a rule, in a context that has been typed. They come
 * as a map from a {@link Summary} to the set of the productive typed rules that some derivation
 * with that summary uses.
 */
final class Derivations {
  /** A derivation that gains this much grows, so no more is counted. */
  static final int GROWING = 2;

  /** The sorted set of {@link Assumptions} that a derivation uses, and what it gains. */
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

  private static final Map<Summary, Integer> AXIOM = only(new Summary(0));

  private final RuleContext context;
  private final ProductivityTypes types;
  private final MarkedTyping typing;
  private final GrowthGraph graph;
  private final WorkMeter meter;
  private final Map<Long, Map<Summary, Integer>> known = new HashMap<>();

  Derivations(
      RuleContext context,
      ProductivityTypes types,
      MarkedTyping typing,
      GrowthGraph graph,
      WorkMeter meter) {
    this.context = context;
    this.types = types;
    this.typing = typing;
    this.graph = graph;
    this.meter = meter;
  }

  /** None if the expression lacks the type. */
  Map<Summary, Integer> of(Expression expression, int goal) {
    meter.spend(4);
    if (!types.arrays.contains(context.values[expression.index], goal)) {
      return Map.of();
    }
    if (expression.isLoneParameter()) {
      return assuming(expression, goal);
    }
    long key = ((long) goal << 32) | expression.index;
    Map<Summary, Integer> found = known.get(key);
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

  private static Map<Summary, Integer> only(Summary summary) {
    return Map.of(summary, InternedArrays.EMPTY);
  }

  private static Map<Summary, Integer> assuming(Expression application, int type) {
    return only(new Summary(0, Assumptions.of(application.symbol, type)));
  }

  private Map<Summary, Integer> select(Expression choice, int goal) {
    Map<Summary, Integer> any = new LinkedHashMap<>();
    Expression scrutinee = choice.arguments[0];
    for (int number : types.arrays.get(context.values[scrutinee.index])) {
      Expression branch = choice.branch(number - types.firstNumber);
      if (branch != null) {
        addAll(any, both(of(scrutinee, number), of(branch, goal)));
      }
    }
    return any;
  }

  private Map<Summary, Integer> node(Expression node, int goal) {
    boolean keepsAll = typing.keepsAll(node);
    Map<Summary, Integer> children = keepsAll ? AXIOM : new LinkedHashMap<>();
    for (Expression child : node.arguments) {
      Map<Summary, Integer> any = keepsAll ? new LinkedHashMap<>() : children;
      addAll(any, of(child, UNPRODUCTIVE));
      if (goal == PRODUCTIVE) {
        addAll(any, of(child, PRODUCTIVE));
      }
      children = keepsAll ? both(children, any) : any;
    }
    Map<Summary, Integer> found = both(only(new Summary(typing.isCounted(node) ? 1 : 0)), children);
    if (goal == PRODUCTIVE) {
      found.keySet().removeIf(each -> each.gain + productiveAmong(each.assumptions) == 0);
    }
    return found;
  }

  private Map<Summary, Integer> apply(Expression application, int goal) {
    Map<Summary, Integer> any = new LinkedHashMap<>();
    IntList fitting = context.fitting(application);
    meter.spend(fitting.size() >> 3);
    for (int i = 0; i < fitting.size(); i += 2) {
      if (fitting.get(i + 1) == goal) {
        int type = fitting.get(i);
        Map<Summary, Integer> all = head(application, type);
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

  private Map<Summary, Integer> head(Expression application, int type) {
    if (application.head == Expression.Head.PARAMETER) {
      return assuming(application, type);
    }
    return types.isProductive(type)
        ? Map.of(new Summary(1), types.arrays.singleton(graph.vertex(application.symbol, type)))
        : AXIOM;
  }

  /** Each productive assumption that both sides use is a repeated use, and gains 1. */
  private Map<Summary, Integer> both(Map<Summary, Integer> left, Map<Summary, Integer> right) {
    Map<Summary, Integer> all = new LinkedHashMap<>();
    left.forEach(
        (first, firstRules) ->
            right.forEach(
                (second, secondRules) -> {
                  long[] union = Assumptions.union(first.assumptions, second.assumptions);
                  int repeated =
                      productiveAmong(first.assumptions)
                          + productiveAmong(second.assumptions)
                          - productiveAmong(union);
                  add(
                      all,
                      new Summary(first.gain + second.gain + repeated, union),
                      types.arrays.union(firstRules, secondRules));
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

  private void addAll(Map<Summary, Integer> to, Map<Summary, Integer> more) {
    more.forEach((summary, rules) -> add(to, summary, rules));
  }

  private void add(Map<Summary, Integer> to, Summary summary, int rules) {
    meter.spend(4 + (summary.assumptions.length >> 1));
    int before = to.size();
    to.merge(summary, rules, types.arrays::union);
    meter.borrow((to.size() - before) * (110 + 8L * summary.assumptions.length));
  }
}
