package hors.theory.reduction;

import hors.theory.scheme.Term;
import hors.theory.scheme.Terms;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.Cancellation;
import java.util.ArrayList;
import java.util.List;

/**
 * Rewrites by name down one path of a scheme's tree, and lists the calls and the nodes on the way.
 */
public final class HeadReduction {
  /**
   * A call or a node.
   *
   * @param term closed, with a non-terminal or a terminal at its head
   * @param depth how many nodes of the path come before it
   */
  public record Event(Term term, int depth) {
    public Term head() {
      return Terms.spine(term).get(0);
    }

    public List<Term> arguments() {
      List<Term> spine = Terms.spine(term);
      return spine.subList(1, spine.size());
    }
  }

  private final Contraction rules;
  private final List<Event> events = new ArrayList<>();
  private int stepsLeft;
  private int depth;

  private HeadReduction(TypedScheme scheme, int steps) {
    rules = new Contraction(scheme);
    stepsLeft = steps;
  }

  /**
   * Ends with the node at the path, or earlier if the steps run out or the term is stuck. Needs a
   * deep stack.
   *
   * @param path the children to take, counted from 1
   */
  public static List<Event> along(TypedScheme scheme, List<Integer> path, int steps) {
    HeadReduction reduction = new HeadReduction(scheme, steps);
    Term term = new Term.Nonterminal(scheme.start().name(), scheme.start().origin());
    while (true) {
      Event node = new Event(reduction.reduce(term), reduction.depth);
      if (node.head() instanceof Term.Terminal) {
        reduction.events.add(node);
      }
      if (!(node.head() instanceof Term.Terminal) || reduction.depth == path.size()) {
        return List.copyOf(reduction.events);
      }
      term = node.arguments().get(path.get(reduction.depth++) - 1);
    }
  }

  private Term reduce(Term start) {
    Term term = start;
    while (stepsLeft-- > 0) {
      Cancellation.check();
      if (term instanceof Term.Case || term instanceof Term.Dcons) {
        List<Term> parts = new ArrayList<>(term.children());
        parts.set(0, reduce(parts.get(0)));
        term = Terms.withChildren(term, parts);
      }
      List<Term> spine = Terms.spine(term);
      if (!rules.isRedex(spine)) {
        break;
      }
      if (spine.get(0) instanceof Term.Nonterminal) {
        events.add(new Event(term, depth));
      }
      term = rules.contract(term);
    }
    return term;
  }
}
