package hors.theory.reduction;

import hors.theory.scheme.Term;
import hors.theory.scheme.Terms;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A closed ground term that the start symbol of a valid scheme rewrites to. Nothing is rewritten
 * inside a {@code _fun}. A deep term needs a deep stack.
 */
public final class SententialForm {
  /** The most subterms of a form. Each step can square their number. */
  public static final int LARGEST = 10_000;

  private final Contraction rules;
  private final List<Subterm> redexes = new ArrayList<>();
  private final Subterm root;

  private SententialForm(Contraction rules, Term term) {
    this.rules = rules;
    root = read(term, null, false, new Budget(LARGEST));
  }

  /** The start symbol alone. */
  public static SententialForm start(TypedScheme scheme) {
    Term start = new Term.Nonterminal(scheme.start().name(), scheme.start().origin());
    return new SententialForm(new Contraction(scheme), start);
  }

  /** A frozen term is no redex and has none inside: it is a head, or lies in a {@code _fun}. */
  private Subterm read(Term term, @Nullable Subterm parent, boolean frozen, Budget budget) {
    budget.spend(1);
    List<Term> spine = Terms.spine(term);
    boolean isRedex = !frozen && rules.isRedex(spine);
    Subterm subterm =
        new Subterm(term, parent, isRedex ? OptionalInt.of(redexes.size()) : OptionalInt.empty());
    if (isRedex) {
      redexes.add(subterm);
    }
    boolean applies = term instanceof Term.Apply;
    List<Term> parts = applies ? spine : term.children();
    for (int i = 0; i < parts.size(); i++) {
      boolean isHead = applies && i == 0;
      read(parts.get(i), subterm, frozen || isHead || term instanceof Term.Fun, budget);
    }
    return subterm;
  }

  public Subterm root() {
    return root;
  }

  /** In written order, each before those inside it. */
  public List<Subterm> redexes() {
    return Collections.unmodifiableList(redexes);
  }

  /**
   * The form after one step, at one of its {@link #redexes}.
   *
   * @throws Budget.Exceeded if it would be larger than {@link #LARGEST}
   */
  public SententialForm rewrite(Subterm redex) {
    Term term = rules.contract(redex.term());
    Subterm place = redex;
    for (Subterm parent = place.parent(); parent != null; parent = parent.parent()) {
      List<Term> parts = new ArrayList<>(parent.parts().stream().map(Subterm::term).toList());
      parts.set(parent.parts().indexOf(place), term);
      term = Terms.with(parent.term(), parts, parent.term().origin());
      place = parent;
    }
    return new SententialForm(rules, term);
  }

  /** The redex that the highest missing node of the tree waits for; of several, the leftmost. */
  public Optional<Subterm> outermostRedex() {
    for (Subterm place : treePlaces()) {
      Subterm needed = place;
      while (needed.redex().isEmpty()
          && (needed.term() instanceof Term.Case || needed.term() instanceof Term.Dcons)) {
        needed = needed.parts().get(0);
      }
      if (needed.redex().isPresent()) {
        return Optional.of(needed);
      }
    }
    return Optional.empty();
  }

  /** How many nodes of the value tree have appeared. */
  public int treeNodes() {
    return (int) treePlaces().stream().filter(at -> at.head() instanceof Term.Terminal).count();
  }

  /** The subterms that have only terminals above them, breadth first. */
  private List<Subterm> treePlaces() {
    List<Subterm> places = new ArrayList<>();
    Deque<Subterm> queue = new ArrayDeque<>(List.of(root));
    while (!queue.isEmpty()) {
      Subterm place = queue.remove();
      places.add(place);
      if (place.head() instanceof Term.Terminal) {
        queue.addAll(place.arguments());
      }
    }
    return places;
  }
}
