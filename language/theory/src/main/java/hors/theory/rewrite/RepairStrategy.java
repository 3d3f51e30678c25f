package hors.theory.rewrite;

import hors.theory.scheme.TypedScheme;
import hors.theory.support.Budget;
import hors.theory.support.WorkStages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Picks a repair. Sorting, padding and copying come first. If they fail or miss the goal, ever more
 * of the scheme is specialised, until one result is good enough.
 */
final class RepairStrategy {
  /** A scheme of more symbols is slow to build, so it gets no attempt that seldom pays. */
  private static final int LARGE = 5_000;

  private final TypedScheme written;
  private final Repair.Goal goal;

  /** Whether TRecS can run the input and padding could stop that. */
  private boolean forTrecs;

  private final List<Repair.Found> found = new ArrayList<>();
  private final List<TypedScheme> blocked = new ArrayList<>();

  RepairStrategy(TypedScheme written, Repair.Goal goal) {
    this.written = written;
    this.goal = goal;
  }

  Repair run() {
    WorkStages.begin("sorting, padding and copying");
    RepairPlan plan = RepairPlan.of(written);
    forTrecs = ComputedData.isAtRisk(written);
    if (plan instanceof RepairPlan.Feasible feasible) {
      Repair.Found padded = new Repair.Found(written, written, feasible);
      if (goal == Repair.Goal.ANY_ORDER
          ? runsInTrecs(padded)
          : goal == Repair.Goal.KEEP_ORDER && isGood(padded)) {
        return padded;
      }
      // Built now, so that it is compared by its exact order.
      padded.reread();
      found.add(padded);
    }
    search();
    return found.isEmpty()
        ? new Repair.NotFound(((RepairPlan.Blocked) plan).cycle())
        : withDeadRules(best());
  }

  private void search() {
    if (!hasGood()) {
      RepairCandidates steps = new RepairCandidates(written);
      steps.levels(written).ifPresent(levels -> specialiseUnsafe(steps, levels));
    }
    copyInSmallestBlocked();
    specialiseEverything(new RepairCandidates(written));
    blocked.removeIf(RepairStrategy::isLarge);
    copyInSmallestBlocked();
    Optional<Repair.Found> lowest =
        found.stream().min(Comparator.comparingInt(Repair.Found::order));
    if (lowest.isPresent()
        && found.stream()
            .noneMatch(
                other -> runsInTrecs(other) && other.order() <= accepted(lowest.get().order()))) {
      encodeData(new RepairCandidates(written), lowest.get().plan.scheme);
    }
  }

  private void copyInSmallestBlocked() {
    if (!hasGood()) {
      blocked.stream()
          .min(Comparator.comparingLong(scheme -> scheme.scheme().size()))
          .ifPresent(this::offer);
    }
    blocked.clear();
  }

  /** Specialises only for unsafe operands: first for those that are in the way, then for all. */
  private void specialiseUnsafe(RepairCandidates steps, LeastLevels levels) {
    int tried = 0;
    for (UnsafeClosures.Choice choice :
        List.of(
            forTrecs
                ? UnsafeClosures.Choice.BLOCKING_OR_PADDING_DATA
                : UnsafeClosures.Choice.BLOCKING,
            UnsafeClosures.Choice.ALL)) {
      UnsafeClosures closures = new UnsafeClosures(levels, choice);
      if (closures.count() > tried && !hasGood()) {
        WorkStages.begin(
            choice == UnsafeClosures.Choice.ALL
                ? "specialising for all unsafe operands"
                : "specialising for the operands that block");
        tried = closures.count();
        int first = found.size();
        steps.split(written, closures).ifPresent(scheme -> offerUnlessBlocked(steps, scheme));
        steps.without(written, closures).ifPresent(scheme -> offerWithSplit(steps, scheme, choice));
        steps
            .withoutAndByNumber(written, closures)
            .ifPresent(scheme -> offerWithSplit(steps, scheme, choice));
        found
            .subList(first, found.size())
            .sort(Comparator.comparingLong(repair -> repair.scheme().scheme().size()));
      }
    }
  }

  /** A second round finds the slots that only the first has made unused or finite. */
  private void specialiseEverything(RepairCandidates steps) {
    if (!isDone()) {
      WorkStages.begin("specialising every rule");
      Optional<TypedScheme> first = steps.everything(written);
      first.ifPresent(scheme -> offerWithSplit(steps, scheme, UnsafeClosures.Choice.ALL));
      first
          .filter(scheme -> !isDone() && !isLarge(scheme))
          .flatMap(steps::everything)
          .ifPresent(scheme -> offerWithSplit(steps, scheme, UnsafeClosures.Choice.ALL));
    }
  }

  private void offerWithSplit(
      RepairCandidates steps, TypedScheme scheme, UnsafeClosures.Choice choice) {
    int first = found.size();
    Optional<LeastLevels> levels = offerUnlessBlocked(steps, scheme);
    boolean done =
        goal != Repair.Goal.LOWEST_ORDER && found.size() > first && isGood(found.get(first));
    if (!done) {
      levels
          .flatMap(own -> steps.split(scheme, new UnsafeClosures(own, choice)))
          .ifPresent(split -> offerUnlessBlocked(steps, split));
    }
  }

  private Optional<LeastLevels> offerUnlessBlocked(RepairCandidates steps, TypedScheme scheme) {
    Optional<LeastLevels> levels = steps.levels(scheme);
    if (levels.isPresent() && levels.get().exist()) {
      offer(scheme);
    } else if (levels.isPresent()) {
      blocked.add(scheme);
    }
    return levels;
  }

  /** The last resort for TRecS, which can run a padded function though not a padded number. */
  private void encodeData(RepairCandidates steps, TypedScheme scheme) {
    steps
        .levels(scheme)
        .map(ComputedData::raisedTypes)
        .flatMap(types -> steps.encoded(scheme, types))
        .ifPresent(this::offer);
  }

  private void offer(TypedScheme scheme) {
    repair(scheme, plan -> !isLarge(scheme) || !isOutdone(plan)).ifPresent(found::add);
  }

  /** Whether a smaller scheme is known that is as good as this plan promises to be. */
  private boolean isOutdone(RepairPlan.Feasible plan) {
    long size = plan.scheme.scheme().size();
    return found.stream()
        .anyMatch(
            other ->
                runsInTrecs(other)
                    && accepted(other.automatonOrder()) <= accepted(plan.order())
                    && other.plan.scheme.scheme().size() <= size);
  }

  private static boolean isLarge(TypedScheme scheme) {
    return scheme.scheme().size() > LARGE;
  }

  private Optional<Repair.Found> repair(TypedScheme scheme, Predicate<RepairPlan.Feasible> wanted) {
    try {
      if (RepairPlan.of(scheme) instanceof RepairPlan.Feasible plan && wanted.test(plan)) {
        Repair.Found repair = new Repair.Found(written, scheme, plan);
        repair.reread();
        return Optional.of(repair);
      }
      return Optional.empty();
    } catch (Budget.Exceeded e) {
      return Optional.empty();
    }
  }

  /** Among equals the first, which changes least. */
  private Repair.Found best() {
    Comparator<Repair.Found> running = Comparator.comparing(repair -> !runsInTrecs(repair));
    Comparator<Repair.Found> low = Comparator.comparingInt(repair -> accepted(repair.order()));
    if (goal == Repair.Goal.LOWEST_ORDER) {
      return Collections.min(
          found, low.thenComparing(running).thenComparingInt(Repair.Found::automatonOrder));
    }
    return Collections.min(
        found,
        goal == Repair.Goal.ANY_ORDER ? running.thenComparing(low) : low.thenComparing(running));
  }

  /** Unless the lowest order is wanted, all orders up to the input's are equally good. */
  private int accepted(int order) {
    return goal == Repair.Goal.LOWEST_ORDER ? order : Math.max(order, written.order());
  }

  private Repair.Found withDeadRules(Repair.Found repair) {
    if (!repair.methods().contains(Repair.Method.SPECIALISATION)) {
      return repair;
    }
    int limit = accepted(repair.order());
    return DeadRuleRestoration.of(written, repair.plan.scheme, limit)
        .flatMap(scheme -> repair(scheme, plan -> true).stream())
        .filter(
            restored ->
                restored.order() <= limit && (runsInTrecs(restored) || !runsInTrecs(repair)))
        .findFirst()
        .orElse(repair);
  }

  /** Order 0 is the only one that is known to be the lowest. */
  private boolean isDone() {
    return goal == Repair.Goal.LOWEST_ORDER
        ? found.stream().anyMatch(repair -> repair.order() == 0 && repair.automatonOrder() == 1)
        : hasGood();
  }

  private boolean hasGood() {
    return found.stream().anyMatch(this::isGood);
  }

  private boolean isGood(Repair.Found repair) {
    return repair.order() <= written.order() && runsInTrecs(repair);
  }

  /** True too if TRecS cannot run the input, since then nothing is lost. */
  private boolean runsInTrecs(Repair.Found repair) {
    return !forTrecs
        || !repair.methods().contains(Repair.Method.PADDING)
        || !ComputedData.occursIn(repair.reread());
  }
}
