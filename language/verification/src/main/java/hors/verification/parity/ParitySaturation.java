package hors.verification.parity;

import hors.verification.instance.AtomPriorities;
import hors.verification.instance.FlatRule;
import hors.verification.instance.Instance;
import hors.verification.instance.NegatedAutomaton;
import hors.verification.instance.Priorities;
import hors.verification.saturation.ContextPolicy;
import hors.verification.saturation.RuleContext;
import hors.verification.saturation.TypeSaturation;
import hors.verification.strategy.Strategy;
import hors.verification.work.IntList;
import hors.verification.work.WorkMeter;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/**
 * Looks for a strategy that proves a tree rejected, after Suzuki, Fujima, Kobayashi and Tsukada
 * (FSCD 2017). It guesses that the recursive rules are rejected whatever their arguments are, and
 * derives further types from those. None is known to be true until the {@link TypingGame} says so.
 */
public final class ParitySaturation extends TypeSaturation<PriorityTypes> {
  /** How many derivations of a type are followed. */
  public enum Breadth {
    /**
     * One, with the types that stand for the longest unfolding. That skips the many mixtures of
     * long and short unfoldings where all paths must be covered, but may miss a strategy.
     */
    ONE_DERIVATION,

    /** This finds a strategy if there is one. */
    ALL_DERIVATIONS
  }

  private final Breadth breadth;
  private long nextGame;
  private Optional<Strategy> strategy = Optional.empty();

  private ParitySaturation(Instance instance, Breadth breadth, WorkMeter meter) {
    super(
        instance,
        new PriorityTypes(new AtomPriorities(instance), meter),
        ContextPolicy.EXACT,
        meter);
    this.breadth = breadth;
  }

  /** Gives nothing if the types that it finds hold no winning strategy. Needs a deep stack. */
  public static Optional<Strategy> refute(Instance instance, Breadth breadth, WorkMeter meter) {
    ParitySaturation search = new ParitySaturation(instance, breadth, meter);
    search.guess();
    if (!search.saturate()) {
      search.play();
    }
    return search.strategy;
  }

  private void guess() {
    Priorities priorities = instance.automaton().priorities();
    for (FlatRule rule : RecursiveRules.of(instance)) {
      int[] atoms =
          rule.body().yieldsNumber
              ? new int[] {types.atoms().noNumber()}
              : IntStream.of(instance.demandedStates(rule.body()))
                  .filter(priorities::mayWinByLooping)
                  .toArray();
      for (int atom : atoms) {
        environment.add(rule.index, types.ruleType(rule.arity, new long[0], atom));
      }
    }
  }

  @Override
  protected boolean derive(RuleContext context, IntSupplier knownAtoms) {
    UsedAssumptions derivations =
        new UsedAssumptions(context, instance, types, typing, breadth, meter);
    int known = knownAtoms.getAsInt();
    boolean hasGrown = false;
    for (int atom : types.arrays.get(context.values[context.rule.body().index])) {
      if (!types.atoms().needsFiniteProof(atom) || !types.arrays.contains(known, atom)) {
        IntList found = derivations.ruleTypes(atom);
        for (int i = 0; i < found.size(); i++) {
          hasGrown |= environment.add(context.rule.index, found.get(i));
        }
      }
    }
    meter.giveBack();
    return hasGrown;
  }

  /** A win on part of the game is final, so it is played each time that the work has doubled. */
  @Override
  protected boolean isAnswered(RuleContext context) {
    if (meter.work() >= nextGame) {
      play();
      nextGame = 2 * meter.work() + 1000;
    }
    return strategy.isPresent();
  }

  private void play() {
    if (IntStream.of(environment.typesOf(0))
        .anyMatch(type -> type == NegatedAutomaton.INITIAL_STATE)) {
      strategy = new TypingGame(instance, types, environment, typing, meter).winningStrategy();
      meter.giveBack();
    }
  }
}
