package hors.verification.parity;

import static java.util.Objects.requireNonNull;

import hors.verification.instance.AtomPriorities;
import hors.verification.instance.Expression;
import hors.verification.instance.FlatRule;
import hors.verification.instance.Instance;
import hors.verification.instance.NegatedAutomaton;
import hors.verification.instance.RejectionCondition;
import hors.verification.saturation.BodyTyping;
import hors.verification.saturation.RuleContext;
import hors.verification.saturation.TypeEnvironment;
import hors.verification.saturation.TypedApplication;
import hors.verification.strategy.Strategy;
import hors.verification.work.IntList;
import hors.verification.work.IntPairMap;
import hors.verification.work.WorkMeter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The game on the types that have been found. At a rule with a type, the prover derives that type
 * step by step, and the refuter picks a premise of each step, or the type of a rule that it uses.
 */
final class TypingGame implements BodyTyping.RuleTypes {
  private static final int NO_HEAD = -1;

  /** A rule with one of its types. */
  private static final class Claim {
    final FlatRule rule;
    final int type;
    final int position;

    Claim(FlatRule rule, int type, int position) {
      this.rule = rule;
      this.type = type;
      this.position = position;
    }
  }

  /** An expression has a type, where {@code seen} is the highest priority since the call. */
  private record Judgement(Expression expression, int type, int seen) {}

  private final Instance instance;
  private final PriorityTypes types;
  private final AtomPriorities atoms;
  private final TypeEnvironment environment;
  private final BodyTyping typing;
  private final WorkMeter meter;
  private final ParityGame game;
  private final List<Claim> claims = new ArrayList<>();
  private final IntPairMap claimPositions;
  private final Map<Long, TypedApplication> applications = new HashMap<>();

  // What each position stands for, if anything.
  private final List<@Nullable Object> meanings = new ArrayList<>();
  private final IntList headTypes = new IntList();

  TypingGame(
      Instance instance,
      PriorityTypes types,
      TypeEnvironment environment,
      BodyTyping typing,
      WorkMeter meter) {
    this.instance = instance;
    this.types = types;
    this.environment = environment;
    this.typing = typing;
    this.meter = meter;
    atoms = types.atoms();
    game = new ParityGame(meter);
    claimPositions = new IntPairMap(meter);
  }

  Optional<Strategy> winningStrategy() {
    int start = claim(0, NegatedAutomaton.INITIAL_STATE);
    for (int i = 0; i < claims.size(); i++) {
      new Derivations(claims.get(i)).addToGame();
    }
    ParityGame.Solution solution = game.solve();
    return solution.proverWins(start)
        ? Optional.of(new Export(solution).strategy())
        : Optional.empty();
  }

  private int claim(int rule, int type) {
    int position = claimPositions.get(rule, type);
    if (position == IntPairMap.ABSENT) {
      position = meanings.size();
      Claim claim = new Claim(instance.rules().get(rule), type, position);
      position(true, atoms.atCall(types.target(type)), claim, NO_HEAD);
      claimPositions.put(rule, type, position);
      claims.add(claim);
    }
    return position;
  }

  private int position(boolean isProvers, int priority, @Nullable Object meaning, int headType) {
    meanings.add(meaning);
    headTypes.add(headType);
    return game.addPosition(isProvers, priority);
  }

  @Override
  public TypedApplication apply(RuleContext context, Expression application, int arguments) {
    return applications.computeIfAbsent(
        ((long) arguments << 32) | application.symbol,
        key -> {
          TypedApplication typed = new TypedApplication(arguments);
          typed.fit(environment.typesOf(application.symbol), types);
          meter.borrow(250);
          return typed;
        });
  }

  /** All derivations of one claim, as positions. */
  private final class Derivations {
    private final Claim claim;
    private final int[] assumed;
    private final RuleContext context;
    private final Map<Judgement, Integer> positions = new HashMap<>();

    Derivations(Claim claim) {
      this.claim = claim;
      assumed = new int[claim.rule.arity];
      int[] parameters = new int[assumed.length];
      for (int i = 0, type = claim.type; i < assumed.length; i++, type = types.result(type)) {
        assumed[i] = types.argument(type);
        IntList usedTypes = new IntList();
        for (int use : types.uses(type)) {
          usedTypes.add(types.typeOf(use));
        }
        parameters[i] = types.arrays.intern(usedTypes.toSortedSet());
      }
      context = new RuleContext(claim.rule, parameters);
    }

    void addToGame() {
      typing.type(context, TypingGame.this);
      int atom = types.target(claim.type);
      if (has(claim.rule.body(), atom)) {
        game.addMove(claim.position, judge(claim.rule.body(), atom, atoms.atCall(atom)));
      }
    }

    private boolean has(Expression expression, int type) {
      return types.arrays.contains(context.values[expression.index], type);
    }

    private int judge(Expression expression, int type, int seen) {
      Judgement judgement = new Judgement(expression, type, seen);
      Integer known = positions.get(judgement);
      if (known != null) {
        return known;
      }
      int position = position(true, seen, judgement, NO_HEAD);
      positions.put(judgement, position);
      switch (expression.head) {
        case NUMERAL -> step(position, NO_HEAD);
        case CASE -> select(position, judgement);
        case TERMINAL -> satisfy(position, instance.condition(expression, type), judgement);
        case PARAMETER, RULE -> {
          if (expression.isLoneParameter()) {
            apply(position, judgement, type);
          } else {
            IntList fitting = context.fitting(expression);
            meter.spend(fitting.size() >> 3);
            for (int i = 0; i < fitting.size(); i += 2) {
              if (fitting.get(i + 1) == type) {
                apply(position, judgement, fitting.get(i));
              }
            }
          }
        }
      }
      return position;
    }

    /** A position of the refuter, to which the prover can move. */
    private int step(int from, int headType) {
      int step = position(false, 0, null, headType);
      game.addMove(from, step);
      return step;
    }

    private void select(int from, Judgement choice) {
      Expression scrutinee = choice.expression.arguments[0];
      for (int number : types.arrays.get(context.values[scrutinee.index])) {
        Expression branch = choice.expression.branch(atoms.valueOf(number));
        if (branch == null ? atoms.atCall(choice.type) % 2 == 0 : has(branch, choice.type)) {
          int step = step(from, NO_HEAD);
          game.addMove(step, judge(scrutinee, number, atoms.atCall(number)));
          if (branch != null) {
            game.addMove(step, judge(branch, choice.type, choice.seen));
          }
        }
      }
    }

    private void satisfy(int from, RejectionCondition condition, Judgement node) {
      if (condition.form == RejectionCondition.Form.CHILD) {
        int seen = atoms.atChild(node.seen, node.type, condition.state);
        game.addMove(
            from, judge(node.expression.arguments[condition.child], condition.state, seen));
        return;
      }
      int position = position(condition.form == RejectionCondition.Form.ANY, 0, null, NO_HEAD);
      game.addMove(from, position);
      for (RejectionCondition part : condition.parts) {
        if (typing.holds(part, node.expression, context)) {
          satisfy(position, part, node);
        }
      }
    }

    private void apply(int from, Judgement judgement, int headType) {
      Expression application = judgement.expression;
      boolean isCall = application.head == Expression.Head.RULE;
      if (!isCall
          && !types.arrays.contains(
              assumed[application.symbol], types.use(headType, judgement.seen))) {
        return;
      }
      int step = step(from, headType);
      if (isCall) {
        game.addMove(step, claim(application.symbol, headType));
      }
      int type = headType;
      for (Expression argument : application.arguments) {
        for (int use : types.uses(type)) {
          int seen = Math.max(judgement.seen, types.priorityOf(use));
          game.addMove(step, judge(argument, types.typeOf(use), seen));
        }
        type = types.result(type);
      }
    }
  }

  /** Writes out the prover's winning moves, as plain values. */
  private final class Export {
    private final ParityGame.Solution solution;
    private final Map<Integer, Strategy.Type> exportedTypes = new HashMap<>();
    private final Map<Integer, Strategy.Step> steps = new HashMap<>();
    private final Set<Claim> reached = new HashSet<>();
    private final Deque<Claim> open = new ArrayDeque<>();

    Export(ParityGame.Solution solution) {
      this.solution = solution;
    }

    Strategy strategy() {
      Map<Strategy.Binding, Strategy.Step> moves = new LinkedHashMap<>();
      reach(claims.get(0));
      while (!open.isEmpty()) {
        Claim claim = open.remove();
        moves.put(
            new Strategy.Binding(claim.rule, type(claim.type)),
            step(solution.move(claim.position)));
      }
      return new Strategy(moves);
    }

    private void reach(Claim claim) {
      if (reached.add(claim)) {
        open.add(claim);
      }
    }

    private Strategy.Step step(int position) {
      Strategy.Step step = steps.get(position);
      if (step == null) {
        meter.spend(8);
        Judgement judgement = (Judgement) requireNonNull(meanings.get(position));
        int move = solution.move(position);
        List<Strategy.Step> premises = new ArrayList<>();
        addPremises(move, premises);
        int head = headTypes.get(move) == NO_HEAD ? judgement.type : headTypes.get(move);
        step = new Strategy.Step(judgement.expression, type(judgement.type), type(head), premises);
        steps.put(position, step);
      }
      return step;
    }

    private void addPremises(int position, List<Strategy.Step> premises) {
      if (meanings.get(position) instanceof Claim claim) {
        reach(claim);
      } else if (meanings.get(position) instanceof Judgement) {
        premises.add(step(position));
      } else if (game.isProvers(position)) {
        addPremises(solution.move(position), premises);
      } else {
        for (int next : game.successors(position).toArray()) {
          addPremises(next, premises);
        }
      }
    }

    private Strategy.Type type(int type) {
      Strategy.Type exported = exportedTypes.get(type);
      if (exported == null) {
        exported =
            types.isAtom(type)
                ? new Strategy.Type(type)
                : new Strategy.Type(
                    IntStream.of(types.uses(type))
                        .mapToObj(
                            use -> new Strategy.Use(type(types.typeOf(use)), types.priorityOf(use)))
                        .toList(),
                    type(types.result(type)));
        exportedTypes.put(type, exported);
      }
      return exported;
    }
  }
}
