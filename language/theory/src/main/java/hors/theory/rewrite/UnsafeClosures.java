package hors.theory.rewrite;

import static java.util.Objects.requireNonNull;

import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.Terms;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;

/** Some of a scheme's unsafe operands, and what has to be specialised for them to disappear. */
final class UnsafeClosures {
  /** Which unsafe operands to take. */
  enum Choice {
    /** Those on a cycle that forbids padding. */
    BLOCKING,
    /** Those, and the ones for which a number or a pair would be padded. */
    BLOCKING_OR_PADDING_DATA,
    ALL;

    static Choice inTheWayOf(TypedScheme written) {
      return ComputedData.isAtRisk(written) ? BLOCKING_OR_PADDING_DATA : BLOCKING;
    }
  }

  final LeastLevels levels;
  private final List<LevelConstraint> chosen;
  private final List<List<LevelConstraint>> incoming = new ArrayList<>();

  UnsafeClosures(LeastLevels levels, Choice choice) {
    this.levels = levels;
    LevelConstraints constraints = levels.constraints;
    constraints.positions.forEach(position -> incoming.add(new ArrayList<>(2)));
    constraints.all.forEach(constraint -> incoming.get(constraint.lower().id).add(constraint));
    BitSet raisingData =
        choice == Choice.BLOCKING_OR_PADDING_DATA
            ? reach(
                constraints.positions.stream()
                    .filter(at -> ComputedData.isData(at.type) && levels.isRaised(at)),
                at -> levels.from(at).stream().map(LevelConstraint::lower).filter(levels::isRaised))
            : new BitSet();
    chosen =
        constraints.all.stream()
            .filter(LevelConstraint::raisesAVariable)
            .filter(c -> choice == Choice.ALL || levels.blocks(c) || raisingData.get(c.higher().id))
            .toList();
  }

  int count() {
    return chosen.size();
  }

  /**
   * The slots that these closures pass through, alone or inside others. Where one is passed to a
   * variable, that variable has to be known too, and so has whatever is passed to it.
   */
  BiPredicate<Rule, Integer> slots() {
    BitSet passed = reach(chosen.stream().map(LevelConstraint::lower), this::passedOnTo);
    Stream<TypePosition> callers =
        passed.stream().mapToObj(levels.constraints.positions::get).flatMap(UnsafeClosures::caller);
    passed.or(reach(callers, this::sources));
    return (rule, index) ->
        passed.get(requireNonNull(levels.constraints.roots.get(rule)).arguments.get(index).id);
  }

  private Stream<TypePosition> passedOnTo(TypePosition position) {
    return levels.from(position).stream()
        .filter(c -> !c.isStrict() && !c.lower().type.isGround())
        .map(LevelConstraint::lower);
  }

  /** The positions that must be known for this one to be. */
  private Stream<TypePosition> sources(TypePosition position) {
    return Stream.concat(
        caller(position),
        incoming.get(position.id).stream()
            .filter(UnsafeClosures::givesTheHead)
            .map(LevelConstraint::higher));
  }

  /** The constraints by which a closure holds a variable that these closures would raise. */
  List<LevelConstraint> captures() {
    BitSet raised =
        reach(
            chosen.stream().map(LevelConstraint::higher),
            at -> incoming.get(at.id).stream().map(LevelConstraint::higher));
    return Stream.concat(
            chosen.stream(), levels.constraints.all.stream().filter(c -> raised.get(c.lower().id)))
        .filter(c -> !c.isStrict() && !c.passesAVariable() && !c.lower().type.isGround())
        .toList();
  }

  /** The variable of whose type this is an argument, unless it is an argument of a rule. */
  private static Stream<TypePosition> caller(TypePosition position) {
    return position.parent().filter(parent -> parent.parent().isPresent()).stream();
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean givesTheHead(LevelConstraint constraint) {
    Term operand = constraint.operand();
    return operand != null
        && (constraint.use() == null || Terms.spine(operand).get(0) == constraint.use());
  }

  private static BitSet reach(
      Stream<TypePosition> start, Function<TypePosition, Stream<TypePosition>> next) {
    BitSet reached = new BitSet();
    for (Deque<TypePosition> queue = new ArrayDeque<>(start.toList()); !queue.isEmpty(); ) {
      Cancellation.check();
      TypePosition position = queue.remove();
      if (!reached.get(position.id)) {
        reached.set(position.id);
        next.apply(position).forEach(queue::add);
      }
    }
    return reached;
  }
}
