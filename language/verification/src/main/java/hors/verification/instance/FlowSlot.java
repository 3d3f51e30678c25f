package hors.verification.instance;

import hors.theory.type.Type;
import hors.verification.work.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place that values flow through: a rule, one of its parameters, an argument of that parameter,
 * and so on down its type.
 */
final class FlowSlot {
  private static final @Nullable FlowSlot[] NONE = {};

  final int id;

  /** 0 for a rule, 1 for its parameters, and so on. */
  final int depth;

  /** Pairs of a slot that this one is an argument of, and its place among the arguments. */
  final IntList owners = new IntList();

  /** Known only where slots may be shared by their type. */
  final List<Type> argumentTypes;

  /** Made when first needed, since a type can be exponentially large. */
  @Nullable FlowSlot[] arguments = NONE;

  /** The states in which the values here may be asked for their result. */
  int demand;

  /** The part of the demand that has been passed on. */
  int passedOn;

  /** The expressions that are written at this place. */
  final List<Expression> operands = new ArrayList<>(0);

  /** The slots whose values flow here as they are. */
  final IntList sources = new IntList();

  /** Pairs of a slot that the values here flow to, and how many arguments they take on the way. */
  final IntList targets = new IntList();

  FlowSlot(int id, int depth, List<Type> argumentTypes) {
    this.id = id;
    this.depth = depth;
    this.argumentTypes = argumentTypes;
  }

  void makeRoomFor(int argument) {
    if (argument >= arguments.length) {
      arguments = Arrays.copyOf(arguments, Math.max(argument + 1, 2 * arguments.length));
    }
  }
}
