package hors.theory.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * An applicative term, with TRecS's numbers, pairs and {@code _fun}. Types are kept for each
 * numeral, pair and {@code _fun} object, so one such object must not stand in two places.
 */
public sealed interface Term {
  Origin origin();

  /** The direct subterms, in written order. */
  default List<Term> children() {
    return List.of();
  }

  /** Shows this term and all its subterms to {@code visitor}, in written order. */
  default void forEachSubterm(Consumer<Term> visitor) {
    visitor.accept(this);
    List<Term> children = children();
    for (int i = 0; i < children.size(); i++) {
      children.get(i).forEachSubterm(visitor);
    }
  }

  /** {@code head arguments…}, or {@code head} itself if there are none. */
  static Term apply(Term head, List<Term> arguments) {
    return arguments.isEmpty() ? head : new Apply(head, arguments, Origin.NONE);
  }

  /** A use of the variable that stands in no text. */
  static Term use(Variable variable) {
    return new Parameter(variable, Origin.NONE);
  }

  private static List<Term> prepend(Term first, List<Term> rest) {
    List<Term> all = new ArrayList<>(rest.size() + 1);
    all.add(first);
    all.addAll(rest);
    return all;
  }

  /** A use of a variable. */
  record Parameter(Variable variable, Origin origin) implements Term {}

  /** A use of a rule. */
  record Nonterminal(String name, Origin origin) implements Term {}

  /** A label of the tree. */
  record Terminal(String name, Origin origin) implements Term {}

  /** A head with one or more operands. The head of {@code (F a) b} is an application too. */
  record Apply(Term head, List<Term> arguments, Origin origin) implements Term {
    @Override
    public List<Term> children() {
      return prepend(head, arguments);
    }

    @Override
    public void forEachSubterm(Consumer<Term> visitor) {
      visitor.accept(this);
      head.forEachSubterm(visitor);
      for (int i = 0; i < arguments.size(); i++) {
        arguments.get(i).forEachSubterm(visitor);
      }
    }
  }

  /** A number, which selects the branch of that index. */
  record Numeral(int value, Origin origin) implements Term {}

  /** {@code _case n scrutinee branches…}. The scrutinee is a head, not an operand. */
  record Case(Term scrutinee, List<Term> branches, Origin origin) implements Term {
    @Override
    public List<Term> children() {
      return prepend(scrutinee, branches);
    }
  }

  /** {@code (first, second)}; both are operands. */
  record Pair(Term first, Term second, Origin origin) implements Term {
    @Override
    public List<Term> children() {
      return List.of(first, second);
    }
  }

  /** {@code _dcons pair continuation}, which is the pair applied to the continuation. */
  record Dcons(Term pair, Term continuation, Origin origin) implements Term {
    @Override
    public List<Term> children() {
      return List.of(pair, continuation);
    }
  }

  /** {@code _fun parameters… -> body}. */
  record Fun(List<Variable> parameters, Term body, Origin origin) implements Term {
    @Override
    public List<Term> children() {
      return List.of(body);
    }

    /** Whether this is how a {@code _case} that is written without its last branches is read. */
    public boolean isPartialCase() {
      if (!(body instanceof Case choice) || choice.branches.size() < parameters.size()) {
        return false;
      }
      int written = choice.branches.size() - parameters.size();
      for (int i = 0; i < parameters.size(); i++) {
        if (!parameters.get(i).origin().isOmitted()
            || !(choice.branches.get(written + i) instanceof Parameter use
                && use.variable.equals(parameters.get(i)))) {
          return false;
        }
      }
      return true;
    }

    /** The number and the written branches of a {@linkplain #isPartialCase partial case}. */
    public List<Term> writtenOperands() {
      List<Term> all = body.children();
      return all.subList(0, all.size() - parameters.size());
    }
  }

  /**
   * Text that is no term, with the pieces that could be read. A rule with a syntax error has one as
   * its whole body; a valid scheme has none.
   */
  record Broken(List<Term> children, Origin origin) implements Term {}
}
