package hors.theory.scheme;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** A recursion scheme before type inference. The first rule is that of the start symbol. */
public record Scheme(List<Rule> rules, List<Declaration> declarations) {
  /** A scheme with no declarations. */
  public Scheme(List<Rule> rules) {
    this(rules, List.of());
  }

  /** How many rules, parameters and subterms it has. */
  public long size() {
    long[] size = {0};
    for (Rule rule : rules) {
      size[0] += 1 + rule.parameters().size();
      rule.body().forEachSubterm(term -> size[0]++);
    }
    return size[0];
  }

  /** Every name of a non-terminal, terminal or variable that occurs. */
  public Set<String> names() {
    Set<String> names = new HashSet<>();
    Consumer<Term> collect =
        term -> {
          if (term instanceof Term.Terminal terminal) {
            names.add(terminal.name());
          } else if (term instanceof Term.Fun fun) {
            fun.parameters().forEach(variable -> names.add(variable.name()));
          }
        };
    for (Rule rule : rules) {
      names.add(rule.name());
      rule.parameters().forEach(variable -> names.add(variable.name()));
      rule.body().forEachSubterm(collect);
    }
    declarations.forEach(declaration -> names.add(declaration.name()));
    return names;
  }
}
