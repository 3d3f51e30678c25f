package hors.theory.reduction;

import hors.theory.scheme.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One place in a {@link SententialForm}. A term that a rule has copied stands in several. */
public final class Subterm {
  private final Term term;
  private final @Nullable Subterm parent;
  private final List<Subterm> parts = new ArrayList<>(0);
  private final OptionalInt redex;

  /** The root, or a new last part of {@code parent}. */
  Subterm(Term term, @Nullable Subterm parent, OptionalInt redex) {
    this.term = term;
    this.parent = parent;
    this.redex = redex;
    if (parent != null) {
      parent.parts.add(this);
    }
  }

  public Term term() {
    return term;
  }

  public @Nullable Subterm parent() {
    return parent;
  }

  /** Of an application, the head and then all the arguments; of any other term, its children. */
  public List<Subterm> parts() {
    return Collections.unmodifiableList(parts);
  }

  /** The head of an application; any other term is its own. */
  public Term head() {
    return term instanceof Term.Apply ? parts.get(0).term : term;
  }

  public List<Subterm> arguments() {
    return term instanceof Term.Apply ? parts().subList(1, parts.size()) : List.of();
  }

  /** Its index in {@link SententialForm#redexes}, if it is one. */
  public OptionalInt redex() {
    return redex;
  }
}
