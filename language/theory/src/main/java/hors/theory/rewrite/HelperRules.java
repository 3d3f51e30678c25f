package hors.theory.rewrite;

import static java.util.Objects.requireNonNull;

import hors.theory.scheme.FreshNames;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.Terms;
import hors.theory.scheme.Variable;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The new rules for operands that cannot be written as applications once their arguments are sorted
 * or padded.
 */
final class HelperRules {
  private final FreshNames names;
  private final Map<List<Object>, String> nameByContent = new HashMap<>();
  private final Map<String, Rule> rules = new HashMap<>();
  private final Map<String, Type> types = new HashMap<>();

  HelperRules(FreshNames names) {
    this.names = names;
  }

  /** The name of the rule {@code parameters -> body}, which is made unless an equal one exists. */
  String define(String owner, Term operand, List<Variable> parameters, Term body, Type type) {
    return define(owner + "_" + label(operand), parameters, body, type);
  }

  /** The same for a rule that stands for no operand, under this name or one like it. */
  String define(String wanted, List<Variable> parameters, Term body, Type type) {
    return nameByContent.computeIfAbsent(
        content(parameters, body, type),
        key -> {
          String name = names.fresh(wanted);
          rules.put(name, Terms.copy(name, parameters, body, Origin.NONE));
          types.put(name, type);
          return name;
        });
  }

  @Nullable Rule rule(String name) {
    return rules.get(name);
  }

  Map<String, Type> types() {
    return types;
  }

  /** What the operand is headed by, so that {@code H_g} is the helper in H for {@code g …}. */
  private static String label(Term operand) {
    Term head = Terms.spine(operand).get(0);
    String label = head instanceof Term.Pair ? "pair" : "fun";
    if (head instanceof Term.Parameter use) {
      label = use.variable().name();
    } else if (head instanceof Term.Nonterminal mention) {
      label = mention.name();
    } else if (head instanceof Term.Terminal terminal) {
      label = terminal.name();
    } else if (head instanceof Term.Numeral numeral) {
      label = Integer.toString(numeral.value());
    } else if (head instanceof Term.Fun fun && fun.isPartialCase()) {
      label = "case";
    }
    // Only what every dialect can spell.
    String plain = label.replaceAll("[^A-Za-z0-9_]", "");
    return plain.isEmpty() ? "arg" : plain;
  }

  /** The rule without its name or those of its variables. */
  private static List<Object> content(List<Variable> parameters, Term body, Type type) {
    Map<Variable, Integer> numbers = new HashMap<>();
    parameters.forEach(variable -> numbers.put(variable, numbers.size()));
    List<Object> content = new ArrayList<>(List.of(type, parameters.size()));
    body.forEachSubterm(
        term -> {
          content.add(term.getClass());
          if (term instanceof Term.Parameter use) {
            content.add(requireNonNull(numbers.get(use.variable())));
          } else if (term instanceof Term.Nonterminal mention) {
            content.add(mention.name());
          } else if (term instanceof Term.Terminal terminal) {
            content.add(terminal.name());
          } else if (term instanceof Term.Numeral numeral) {
            content.add(numeral.value());
          } else if (term instanceof Term.Fun fun) {
            fun.parameters().forEach(variable -> numbers.put(variable, numbers.size()));
            content.add(fun.parameters().size());
          } else {
            content.add(term.children().size());
          }
        });
    return content;
  }
}
