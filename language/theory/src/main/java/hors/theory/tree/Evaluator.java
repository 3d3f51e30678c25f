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
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The value tree of a scheme, by call-by-name evaluation. It works on the terms as written and uses
 * no types, so it is an independent check of every construction.
 */
public final class Evaluator {
  /** A scope with more variables finds them by a table. */
  private static final int FEW_VARIABLES = 16;

  /** Watches an evaluation. */
  public interface Observer {
    Observer NONE = new Observer() {};

    default void made(Closure closure) {}

    /** The evaluation goes on with a closure. Just before, it was at {@code from}. */
    default void entered(Closure closure, Term from) {}

    default void called(Term.Nonterminal rule) {}

    default void stepped() {}
  }

  /** A term with the values of its free variables. It is equal only to itself. */
  public final class Closure implements Tree {
    private final Term term;
    private final @Nullable Environment environment;

    private Closure(Term term, @Nullable Environment environment) {
      this.term = term;
      this.environment = environment;
    }

    public Term term() {
      return term;
    }

    /** The values of all variables in its scope, in an order that depends on the term alone. */
    public List<Closure> captured() {
      List<Closure> values = new ArrayList<>();
      for (Environment scope = environment; scope != null; scope = scope.outer) {
        values.addAll(scope.values);
      }
      return values;
    }

    @Override
    public Outcome unfold(long steps) {
      return unfold(steps, Observer.NONE);
    }

    /** The children of a node that this gives are closures too. */
    public Outcome unfold(long steps, Observer observer) {
      return new Run(this, observer).toNode(steps);
    }
  }

  private record Environment(
      List<Variable> variables, List<Closure> values, @Nullable Environment outer) {}

  private final TypedScheme scheme;
  private final Map<Variable, Integer> places = new ConcurrentHashMap<>();

  private Evaluator(TypedScheme scheme) {
    this.scheme = scheme;
  }

  public static Closure treeOf(TypedScheme scheme) {
    return new Evaluator(scheme).new Closure(scheme.start().body(), null);
  }

  private int placeOf(Variable variable, List<Variable> scope) {
    if (scope.size() <= FEW_VARIABLES) {
      return scope.indexOf(variable);
    }
    if (!places.containsKey(scope.get(scope.size() - 1))) {
      IntStream.range(0, scope.size()).forEach(place -> places.put(scope.get(place), place));
    }
    int place = places.getOrDefault(variable, 0);
    // Two rules that a construction made may share a variable.
    return place < scope.size() && scope.get(place).equals(variable)
        ? place
        : scope.indexOf(variable);
  }

  /** A Krivine machine. A step is the use of a rule, a {@code _fun}, a number or a pair. */
  private final class Run {
    /** The waiting arguments, the first on top. */
    private final Deque<Closure> stack = new ArrayDeque<>();

    private final Observer observer;
    private Term term;
    private @Nullable Environment environment;

    Run(Closure start, Observer observer) {
      this.observer = observer;
      term = start.term;
      enter(start);
    }

    Tree.Outcome toNode(long budget) {
      for (long steps = 0; steps <= budget; ) {
        if (term instanceof Term.Terminal terminal) {
          return new Tree.Node(terminal.name(), List.copyOf(stack), terminal.origin());
        } else if (term instanceof Term.Parameter parameter) {
          enter(lookUp(parameter, environment));
        } else if (term instanceof Term.Apply apply) {
          call(apply.head(), apply.arguments());
        } else if (term instanceof Term.Case choice) {
          // The case itself waits for its number, so that a wide one costs no more than a narrow
          // one.
          call(choice.scrutinee(), List.of(choice));
        } else if (term instanceof Term.Dcons dcons) {
          call(dcons.pair(), List.of(dcons.continuation()));
        } else if (reduce()) {
          steps++;
          observer.stepped();
          Cancellation.check();
        } else {
          return Tree.Missing.BOTTOM;
        }
      }
      return Tree.Missing.OUT_OF_STEPS;
    }

    private boolean reduce() {
      if (term instanceof Term.Nonterminal nonterminal) {
        observer.called(nonterminal);
        Rule rule = scheme.rule(nonterminal.name());
        bind(rule.parameters(), rule.body(), null);
      } else if (term instanceof Term.Fun fun) {
        bind(fun.parameters(), fun.body(), environment);
      } else if (term instanceof Term.Pair pair) {
        Closure continuation = stack.pop();
        stack.push(close(pair.second()));
        stack.push(close(pair.first()));
        enter(continuation);
      } else if (term instanceof Term.Numeral numeral) {
        Closure choice = stack.pop();
        enter(choice);
        List<Term> branches = ((Term.Case) choice.term).branches();
        if (numeral.value() >= branches.size()) {
          return false;
        }
        term = branches.get(numeral.value());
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
      List<Closure> values = take(variables.size());
      // A variable is looked up at once, so that passing it on builds no chain.
      values.replaceAll(
          value ->
              value.term instanceof Term.Parameter use ? lookUp(use, value.environment) : value);
      environment = new Environment(variables, values, outer);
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
      observer.entered(closure, term);
      term = closure.term;
      environment = closure.environment;
    }

    private Closure close(Term argument) {
      Closure closure = new Closure(argument, environment);
      observer.made(closure);
      return closure;
    }

    private Closure lookUp(Term.Parameter parameter, @Nullable Environment innermost) {
      for (Environment scope = requireNonNull(innermost); ; scope = requireNonNull(scope.outer)) {
        int index = placeOf(parameter.variable(), scope.variables);
        if (index >= 0) {
          return scope.values.get(index);
        }
      }
    }
  }
}
