package hors.theory.rewrite;

import hors.theory.scheme.TypedScheme;
import hors.theory.support.Budget;
import hors.theory.support.WorkStages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Picks a repair. Sorting, padding and copying come first. If they fail or miss the goal, ever more
 * of the scheme is specialised, until one result is good enough.
 */
final class RepairStrategy {
  /** A scheme of more symbols is slow to build, so it gets no attempt that seldom pays. */
  private static final int LARGE = 5_000;

  private final TypedScheme written;
  private final Repair.Goal goal;

  private final Predicate<Repair.Found> isFit;
  private final List<Repair.Found> found = new ArrayList<>();

  /** The repairs that are not fit. One is taken only if it is the only way to reach the goal. */
  private final List<Repair.Found> fallbacks = new ArrayList<>();

  private final List<TypedScheme> blocked = new ArrayList<>();

  RepairStrategy(TypedScheme written, Repair.Goal goal) {
    this.written = written;
    this.goal = goal;
    isFit = ComputedData.isNotAddedTo(written);
  }

  Repair run() {
    WorkStages.begin("sorting, padding and copying");
    Repair first = Repair.withoutSpecialising(written);
    if (first instanceof Repair.Found padded) {
      if (isFit.test(padded)
          && goal != Repair.Goal.LOWEST_ORDER
          && (goal == Repair.Goal.ANY_ORDER || padded.order() <= written.order())) {
        return padded;
      }
      // Built now, so that it is compared by its exact order.
      padded.reread();
      keep(padded);
    }
    search();
    return best().<Repair>map(this::withDeadRules).orElse(first);
  }

  private void search() {
    if (!hasRepairThatKeepsOrder()) {
      RepairCandidates steps = new RepairCandidates(written);
      steps.levels(written).ifPresent(levels -> specialiseUnsafe(steps, levels));
    }
    copyInSmallestBlocked();
    specialiseEverything(new RepairCandidates(written));
    blocked.removeIf(RepairStrategy::isLarge);
    copyInSmallestBlocked();
    fallbacks.stream()
        .min(Comparator.comparingInt(Repair.Found::order))
        .filter(
            lowest ->
                found.stream()
                    .allMatch(other -> other.order() > highestOrderAllowed(lowest.order())))
        .ifPresent(lowest -> encodeData(new RepairCandidates(written), lowest.plan.scheme));
  }

  private void copyInSmallestBlocked() {
    if (!hasRepairThatKeepsOrder()) {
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
        List.of(UnsafeClosures.Choice.inTheWayOf(written), UnsafeClosures.Choice.ALL)) {
      UnsafeClosures closures = new UnsafeClosures(levels, choice);
      if (closures.count() > tried && !hasRepairThatKeepsOrder()) {
        WorkStages.begin(
            choice == UnsafeClosures.Choice.ALL
                ? "specialising for all unsafe operands"
                : "specialising for the operands that block");
        tried = closures.count();
        int first = found.size();
        int firstFallback = fallbacks.size();
        steps.split(written, closures).ifPresent(scheme -> offerUnlessBlocked(steps, scheme));
        steps.without(written, closures).ifPresent(scheme -> offerWithSplit(steps, scheme, choice));
        steps
            .withoutAndByNumber(written, closures)
            .ifPresent(scheme -> offerWithSplit(steps, scheme, choice));
        sortBySize(found, first);
        sortBySize(fallbacks, firstFallback);
      }
    }
  }

  private static void sortBySize(List<Repair.Found> repairs, int from) {
    repairs
        .subList(from, repairs.size())
        .sort(Comparator.comparingLong(repair -> repair.scheme().scheme().size()));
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
        goal != Repair.Goal.LOWEST_ORDER && found.size() > first && keepsOrder(found.get(first));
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

  /** Numbers and pairs that are written as functions can be padded without being computed. */
  private void encodeData(RepairCandidates steps, TypedScheme scheme) {
    steps
        .levels(scheme)
        .map(ComputedData::raisedTypes)
        .flatMap(types -> steps.encoded(scheme, types))
        .ifPresent(this::offer);
  }

  private void offer(TypedScheme scheme) {
    repair(scheme, plan -> !isLarge(scheme) || !isOutdone(plan)).ifPresent(this::keep);
  }

  private void keep(Repair.Found repair) {
    (isFit.test(repair) ? found : fallbacks).add(repair);
  }

  /** Whether a smaller scheme is known that is as good as this plan promises to be. */
  private boolean isOutdone(RepairPlan.Feasible plan) {
    long size = plan.scheme.scheme().size();
    return found.stream()
        .anyMatch(
            other ->
                highestOrderAllowed(other.automatonOrder()) <= highestOrderAllowed(plan.order())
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
  private Optional<Repair.Found> best() {
    Comparator<Repair.Found> byOrder =
        Comparator.comparingInt(repair -> highestOrderAllowed(repair.order()));
    Comparator<Repair.Found> better =
        goal == Repair.Goal.LOWEST_ORDER
            ? byOrder.thenComparingInt(Repair.Found::automatonOrder)
            : byOrder;
    Stream<Repair.Found> finalists =
        Stream.of(found, fallbacks).flatMap(repairs -> repairs.stream().min(better).stream());
    return goal == Repair.Goal.ANY_ORDER ? finalists.findFirst() : finalists.min(byOrder);
  }

  /** Unless the lowest order is wanted, all orders up to the input's are equally good. */
  private int highestOrderAllowed(int order) {
    return goal == Repair.Goal.LOWEST_ORDER ? order : Math.max(order, written.order());
  }

  private Repair.Found withDeadRules(Repair.Found repair) {
    if (!repair.methods().contains(Repair.Method.SPECIALISATION)) {
      return repair;
    }
    int limit = highestOrderAllowed(repair.order());
    return DeadRuleRestoration.of(written, repair.plan.scheme, limit)
        .flatMap(scheme -> repair(scheme, plan -> true).stream())
        .filter(
            restored ->
                restored.order() <= limit && (isFit.test(restored) || fallbacks.contains(repair)))
        .findFirst()
        .orElse(repair);
  }

  /** Order 0 is the only one that is known to be the lowest. */
  private boolean isDone() {
    return goal == Repair.Goal.LOWEST_ORDER
        ? found.stream().anyMatch(repair -> repair.order() == 0 && repair.automatonOrder() == 1)
        : hasRepairThatKeepsOrder();
  }

  private boolean hasRepairThatKeepsOrder() {
    return found.stream().anyMatch(this::keepsOrder);
  }

  private boolean keepsOrder(Repair.Found repair) {
    return repair.order() <= written.order();
  }
}
