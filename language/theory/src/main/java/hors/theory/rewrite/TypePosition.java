package hors.theory.rewrite;

import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A place in the type of a rule or a {@code _fun}: the whole, an argument, an argument of that, …
 */
public final class TypePosition {
  final int id;
  final Type type;
  final List<TypePosition> arguments = new ArrayList<>();
  private final Rule rule;
  private final @Nullable TypePosition parent;
  private final int index;
  private final Origin origin;

  TypePosition(
      int id, Type type, Rule rule, @Nullable TypePosition parent, int index, Origin origin) {
    this.id = id;
    this.type = type;
    this.rule = rule;
    this.parent = parent;
    this.index = index;
    this.origin = origin;
  }

  /** The rule that has this type, or that holds the {@code _fun} which has it. */
  public Rule rule() {
    return rule;
  }

  /** The position of which this is an argument. */
  public Optional<TypePosition> parent() {
    return Optional.ofNullable(parent);
  }

  /** Which argument of its parent this is, from 0. */
  public int index() {
    return index;
  }

  /** The rule's head, the {@code _fun} or the parameter that stands for this position, if any. */
  public Origin origin() {
    return origin;
  }
}
