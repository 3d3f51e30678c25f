package hors.theory.scheme;

import static java.util.Objects.requireNonNull;

import hors.theory.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Operations on terms that need no types. */
public final class Terms {
  private Terms() {}

  /** A term like {@code term}, with other children and the given origin. */
  public static Term with(Term term, List<Term> children, Origin origin) {
    if (term instanceof Term.Fun fun) {
      return new Term.Fun(fun.parameters(), children.get(0), origin);
    }
    if (term instanceof Term.Pair) {
      return new Term.Pair(children.get(0), children.get(1), origin);
    }
    if (term instanceof Term.Dcons) {
      return new Term.Dcons(children.get(0), children.get(1), origin);
    }
    if (children.isEmpty()) {
      return term;
    }
    List<Term> rest = List.copyOf(children.subList(1, children.size()));
    return term instanceof Term.Case
        ? new Term.Case(children.get(0), rest, origin)
        : new Term.Apply(children.get(0), rest, origin);
  }

  /** The term with these children, at its own place; the same object if they are its own. */
  @SuppressWarnings("ReferenceEquality")
  public static Term withChildren(Term term, List<Term> children) {
    List<Term> own = term.children();
    for (int i = 0; i < own.size(); i++) {
      if (own.get(i) != children.get(i)) {
        return with(term, children, term.origin());
      }
    }
    return term;
  }

  /** Whether two terms have the same head, and the same objects as operands. */
  @SuppressWarnings("ReferenceEquality")
  public static boolean isSameAtTop(Term one, Term other) {
    if (one.getClass() != other.getClass() || one instanceof Term.Fun) {
      return one == other;
    }
    if (one instanceof Term.Parameter use) {
      return use.variable() == ((Term.Parameter) other).variable();
    }
    if (one instanceof Term.Nonterminal mention) {
      return mention.name().equals(((Term.Nonterminal) other).name());
    }
    if (one instanceof Term.Terminal terminal) {
      return terminal.name().equals(((Term.Terminal) other).name());
    }
    if (one instanceof Term.Numeral numeral) {
      return numeral.value() == ((Term.Numeral) other).value();
    }
    List<Term> a = one instanceof Term.Apply ? spine(one) : one.children();
    List<Term> b = one instanceof Term.Apply ? spine(other) : other.children();
    return a.size() == b.size()
        && isSameAtTop(a.get(0), b.get(0))
        && IntStream.range(1, a.size()).allMatch(i -> a.get(i) == b.get(i));
  }

  /** The head and then all the arguments, however they are bracketed. */
  public static List<Term> spine(Term term) {
    Deque<Term> spine = new ArrayDeque<>();
    Term head = term;
    for (; head instanceof Term.Apply apply; head = apply.head()) {
      for (int i = apply.arguments().size() - 1; i >= 0; i--) {
        spine.push(apply.arguments().get(i));
      }
    }
    spine.push(head);
    return new ArrayList<>(spine);
  }

  /** The variables that the term uses and does not bind, in the order of their first use. */
  public static Set<Variable> freeVariables(Term term) {
    Set<Variable> free = new LinkedHashSet<>();
    Set<Variable> bound = new HashSet<>();
    term.forEachSubterm(
        part -> {
          if (part instanceof Term.Fun fun) {
            bound.addAll(fun.parameters());
          } else if (part instanceof Term.Parameter use && !bound.contains(use.variable())) {
            free.add(use.variable());
          }
        });
    return free;
  }

  /** The non-terminals that the term mentions, once for each mention. */
  public static List<Term.Nonterminal> mentions(Term term) {
    List<Term.Nonterminal> mentions = new ArrayList<>();
    term.forEachSubterm(
        part -> {
          if (part instanceof Term.Nonterminal mention) {
            mentions.add(mention);
          }
        });
    return mentions;
  }

  /** The rule with this body; the same object if that is its own. */
  @SuppressWarnings("ReferenceEquality")
  public static Rule withBody(Rule rule, Term body) {
    return body == rule.body()
        ? rule
        : new Rule(rule.name(), rule.parameters(), body, rule.origin());
  }

  /** The rule with some mentions renamed. What does not change stays the same object. */
  public static Rule renameMentions(Rule rule, Function<Term.Nonterminal, String> names) {
    return withBody(rule, renameMentions(rule.body(), names));
  }

  private static Term renameMentions(Term term, Function<Term.Nonterminal, String> names) {
    if (term instanceof Term.Nonterminal mention) {
      String name = names.apply(mention);
      return name.equals(mention.name()) ? term : new Term.Nonterminal(name, term.origin());
    }
    List<Term> children = new ArrayList<>();
    for (Term child : term.children()) {
      children.add(renameMentions(child, names));
    }
    return withChildren(term, children);
  }

  /** The rule of that type with all its parameters written out, so that its body is ground. */
  public static Rule saturate(Rule rule, Type type, FreshNames names) {
    List<Variable> parameters = new ArrayList<>(rule.parameters());
    int arity = type.arguments().size();
    if (parameters.size() == arity) {
      return rule;
    }
    List<Term> spine = spine(rule.body());
    while (parameters.size() < arity) {
      Variable added = new Variable(names.fresh("x"), Origin.NONE);
      parameters.add(added);
      spine.add(Term.use(added));
    }
    Term body = Term.apply(spine.get(0), spine.subList(1, spine.size()));
    return new Rule(rule.name(), parameters, body, rule.origin());
  }

  /** A rule that shares no variable and no term with any other, so that it is typed by itself. */
  public static Rule copy(String name, List<Variable> parameters, Term body, Origin origin) {
    Map<Variable, Variable> copies = new HashMap<>();
    return new Rule(name, copy(parameters, copies), copy(body, copies), origin);
  }

  /** A term that shares only its free variables with this one, and so can stand beside it. */
  public static Term copy(Term term) {
    Map<Variable, Variable> copies = new HashMap<>();
    freeVariables(term).forEach(free -> copies.put(free, free));
    return copy(term, copies);
  }

  private static List<Variable> copy(List<Variable> variables, Map<Variable, Variable> copies) {
    return variables.stream()
        .map(old -> copies.computeIfAbsent(old, key -> new Variable(old.name(), old.origin())))
        .toList();
  }

  private static Term copy(Term term, Map<Variable, Variable> copies) {
    if (term instanceof Term.Parameter use) {
      return new Term.Parameter(requireNonNull(copies.get(use.variable())), term.origin());
    }
    if (term instanceof Term.Nonterminal mention) {
      return new Term.Nonterminal(mention.name(), term.origin());
    }
    if (term instanceof Term.Numeral numeral) {
      return new Term.Numeral(numeral.value(), term.origin());
    }
    if (term instanceof Term.Fun fun) {
      return new Term.Fun(copy(fun.parameters(), copies), copy(fun.body(), copies), term.origin());
    }
    List<Term> children = new ArrayList<>();
    term.children().forEach(child -> children.add(copy(child, copies)));
    return with(term, children, term.origin());
  }
}
