package hors.verification.temporal;

import hors.theory.property.Formula;
import java.util.List;

/** What a state of a formula's automaton asks of the tree below a node. */
public sealed interface StateMeaning {
  /** On every path, one of the formulas holds. So one path that breaks them all refutes it. */
  record OnEveryPath(List<Formula> owed) implements StateMeaning {}

  /** A search for the path that an {@code E} formula further up promises. No path refutes it. */
  record OnSomePath(Formula promise) implements StateMeaning {}
}
