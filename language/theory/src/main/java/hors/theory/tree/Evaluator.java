package hors.theory.tree;

import static java.util.Objects.requireNonNull;

import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.scheme.Variable;
import hors.theory.support.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The value tree of a scheme, by call-by-name evaluation. It works on the terms as written and uses
 * no types, so it is an independent check of every construction.
 */
public final class Evaluator {
  /** A term with the values of its free variables. */
  private record Closure(Term term, @Nullable Environment environment) {}

  private record Environment(
      List<Variable> variables, List<Closure> values, @Nullable Environment outer) {}

  private final TypedScheme scheme;

  private Evaluator(TypedScheme scheme) {
    this.scheme = scheme;
  }

  public static Tree treeOf(TypedScheme scheme) {
    return new Evaluator(scheme).tree(new Closure(scheme.start().body(), null));
  }

  private Tree tree(Closure closure) {
    return steps -> new Run(closure).toNode(steps);
  }

  /** A Krivine machine. A step is the use of a rule, a {@code _fun}, a number or a pair. */
  private final class Run {
    /** The waiting arguments, the first on top. */
    private final Deque<Closure> stack = new ArrayDeque<>();

    private Term term;
    private @Nullable Environment environment;

    Run(Closure start) {
      term = start.term;
      environment = start.environment;
    }

    Tree.Outcome toNode(long budget) {
      for (long steps = 0; steps <= budget; ) {
        if (term instanceof Term.Terminal terminal) {
          List<Tree> children = stack.stream().map(Evaluator.this::tree).toList();
          return new Tree.Node(terminal.name(), children, terminal.origin());
        } else if (term instanceof Term.Parameter) {
          enter(close(term));
        } else if (term instanceof Term.Apply apply) {
          call(apply.head(), apply.arguments());
        } else if (term instanceof Term.Case choice) {
          call(choice.scrutinee(), choice.branches());
        } else if (term instanceof Term.Dcons dcons) {
          call(dcons.pair(), List.of(dcons.continuation()));
        } else if (reduce()) {
          steps++;
          Cancellation.check();
        } else {
          return Tree.Missing.BOTTOM;
        }
      }
      return Tree.Missing.OUT_OF_STEPS;
    }

    private boolean reduce() {
      if (term instanceof Term.Nonterminal nonterminal) {
        Rule rule = scheme.rule(nonterminal.name());
        bind(rule.parameters(), rule.body(), null);
      } else if (term instanceof Term.Fun fun) {
        bind(fun.parameters(), fun.body(), environment);
      } else if (term instanceof Term.Pair pair) {
        Closure continuation = stack.pop();
        stack.push(close(pair.second()));
        stack.push(close(pair.first()));
        enter(continuation);
      } else if (term instanceof Term.Numeral numeral && numeral.value() < stack.size()) {
        // A `_case` is ground, so the stack holds its branches and nothing else.
        enter(take(numeral.value() + 1).get(numeral.value()));
        stack.clear();
      } else {
        return false;
      }
      return true;
    }

    private void call(Term head, List<Term> arguments) {
      for (int i = arguments.size() - 1; i >= 0; i--) {
        stack.push(close(arguments.get(i)));
      }
      term = head;
    }

    private void bind(List<Variable> variables, Term body, @Nullable Environment outer) {
      environment = new Environment(variables, take(variables.size()), outer);
      term = body;
    }

    private List<Closure> take(int count) {
      List<Closure> taken = new ArrayList<>(count);
      while (taken.size() < count) {
        taken.add(stack.pop());
      }
      return taken;
    }

    private void enter(Closure closure) {
      term = closure.term;
      environment = closure.environment;
    }

    /** Looks a variable up at once, so that passing it on builds no chain. */
    private Closure close(Term argument) {
      if (!(argument instanceof Term.Parameter parameter)) {
        return new Closure(argument, environment);
      }
      for (Environment scope = requireNonNull(environment); ; scope = requireNonNull(scope.outer)) {
        int index = scope.variables.indexOf(parameter.variable());
        if (index >= 0) {
          return scope.values.get(index);
        }
      }
    }
  }
}
