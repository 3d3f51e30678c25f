package hors.theory.scheme;

import hors.theory.type.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A scheme with a type for every name and term. After a type error the types are a best guess;
 * constructions take only schemes without errors.
 */
public record TypedScheme(Scheme scheme, CallGraph calls, Typing typing) {
  /** What inference found out. */
  public interface Typing {
    Type ofRule(int index);

    /** The terminals in use or declared, in no particular order. */
    Map<String, Type> terminals();

    Type ofVariable(Variable variable);

    /** The type of a numeral, a pair or a {@code _fun}. */
    Type ofConstructor(Term term);

    /** False if the rule has an error, or if an error elsewhere may have changed its type. */
    boolean isReliable(int index);
  }

  public List<Rule> rules() {
    return scheme.rules();
  }

  public Rule start() {
    return rules().get(0);
  }

  /** The rule of a non-terminal that is known to have one. */
  public Rule rule(String name) {
    return rules().get(calls.indexOf(name));
  }

  public Optional<Rule> findRule(String name) {
    return calls.indexOf(name) < 0 ? Optional.empty() : Optional.of(rule(name));
  }

  public boolean isLive(Rule rule) {
    return calls.isLive(calls.indexOf(rule.name()));
  }

  /** The highest order among the written non-terminals. */
  public int order() {
    int order = 0;
    for (int i = 0; i < rules().size(); i++) {
      order = Math.max(order, typing.ofRule(i).order());
    }
    return order;
  }

  public Map<String, Type> terminals() {
    return typing.terminals();
  }

  public Type typeOf(Rule rule) {
    return typing.ofRule(calls.indexOf(rule.name()));
  }

  public Type typeOf(Variable variable) {
    return typing.ofVariable(variable);
  }

  /** The type of a term of this scheme; {@code o} for what is undefined or broken. */
  public Type typeOf(Term term) {
    if (term instanceof Term.Parameter parameter) {
      return typeOf(parameter.variable());
    }
    if (term instanceof Term.Apply apply) {
      return typeOf(apply.head()).appliedTo(apply.arguments().size());
    }
    if (term instanceof Term.Nonterminal nonterminal) {
      int index = calls.indexOf(nonterminal.name());
      return index < 0 ? Type.GROUND : typing.ofRule(index);
    }
    if (term instanceof Term.Terminal terminal) {
      return terminals().getOrDefault(terminal.name(), Type.GROUND);
    }
    boolean constructs =
        term instanceof Term.Numeral || term instanceof Term.Pair || term instanceof Term.Fun;
    return constructs ? typing.ofConstructor(term) : Type.GROUND;
  }
}
