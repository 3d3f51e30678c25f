package hors.ide.hover;

import hors.analysis.index.SchemeIndex;
import hors.syntax.text.Span;
import hors.theory.safety.UnsafeOperand;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.Variable;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Says why a term or a rule is not safe, and what follows from that. An editor shows the
 * diagnostic's message in the same hover, so these sentences do not repeat it.
 */
record SafetyExplanation(SchemeIndex file) {
  private static final int MOST_LISTED = 6;

  /** Of the innermost unsafe operand around a place in a rule. */
  List<String> ofOperandAround(int item, Span span) {
    List<UnsafeOperand> unsafe = unsafeOperandsIn(item);
    return unsafe.stream()
        .filter(each -> file.place(item, each.operand().origin()).contains(span))
        .min(Comparator.comparingInt(each -> file.place(item, each.operand().origin()).length()))
        .map(this::ofOperand)
        .orElse(List.of());
  }

  /** Of a parameter that an unsafe operand captures. */
  List<String> ofParameter(int item, Variable parameter) {
    return unsafeOperandsIn(item).stream()
        .filter(each -> each.use().variable().equals(parameter))
        .findFirst()
        .map(this::ofOperand)
        .orElse(List.of());
  }

  /** Of a non-terminal, wherever it is named. */
  List<String> ofRule(Rule rule) {
    List<String> facts = new ArrayList<>();
    Type type = file.typed().typeOf(rule);
    if (isAmong(rule, file.scheme().safety().inhomogeneous())) {
      facts.add(inhomogeneity(rule, type));
      facts.add("That alone does not call for `collapse`: sorting the arguments keeps the tree.");
    }
    List<UnsafeOperand> unsafe = unsafeOperandsOf(rule);
    if (!unsafe.isEmpty()) {
      String operands = list(unsafe, each -> quote(each.operand()));
      facts.add("Its rule passes on a function that captures a lower order: " + operands + ".");
    }
    if (isAmong(rule, file.scheme().safety().dead())) {
      facts.add("No live rule uses it, so it adds nothing to the tree. Its types still count.");
    }
    return facts;
  }

  private List<String> ofOperand(UnsafeOperand unsafe) {
    Type type = file.typed().typeOf(unsafe.operand());
    String captured =
        list(
            lowerVariablesIn(unsafe.operand(), type.order()),
            variable ->
                typed(file.syntax().excerpt(variable.origin()), file.typed().typeOf(variable)));
    String what =
        "The operand %s captures %s."
            .formatted(typed(file.syntax().excerpt(unsafe.operand().origin()), type), captured);
    if (!file.typed().isLive(unsafe.rule())) {
      return List.of(what, "The rule is dead, so this keeps no PDA from being made.");
    }
    String user =
        unsafe.context() instanceof Term.Apply apply
            ? quote(apply.head()) + " may call it"
            : "It may be called";
    String why =
        ("%s much later. To find %s then, an automaton must get back to the stack of this call of "
                + "`%s`, which in general takes `collapse`.")
            .formatted(user, quote(unsafe.use()), unsafe.rule().name());
    return List.of(what, why);
  }

  /** The variables that are bound outside an operand and have a lower order, in written order. */
  private List<Variable> lowerVariablesIn(Term operand, int order) {
    Set<Variable> inner = new HashSet<>();
    Set<Variable> lower = new LinkedHashSet<>();
    operand.forEachSubterm(
        term -> {
          if (term instanceof Term.Fun fun) {
            inner.addAll(fun.parameters());
          } else if (term instanceof Term.Parameter use
              && !inner.contains(use.variable())
              && file.typed().typeOf(use.variable()).order() < order) {
            lower.add(use.variable());
          }
        });
    return List.copyOf(lower);
  }

  private static String inhomogeneity(Rule rule, Type type) {
    List<Type> arguments = type.argumentsWithContinuation();
    for (int next = 1; next < arguments.size(); next++) {
      int given = arguments.get(next - 1).order();
      if (given < arguments.get(next).order()) {
        return ("Its arguments have the orders %s, where a safe scheme takes the highest first. "
                + "Given only %s, `%s` is a function of order %s that holds a value of order %s.")
            .formatted(
                list(arguments, argument -> String.valueOf(argument.order())),
                next == 1 ? "the first" : "the first " + next,
                rule.name(),
                type.appliedTo(next).order(),
                given);
      }
    }
    return "Its own arguments come highest first, but one of them is a function whose arguments "
        + "do not. A safe scheme asks that at every depth of a type.";
  }

  private List<UnsafeOperand> unsafeOperandsIn(int item) {
    return file.ruleIn(item).map(this::unsafeOperandsOf).orElse(List.of());
  }

  private List<UnsafeOperand> unsafeOperandsOf(Rule rule) {
    return file.scheme().safety().unsafeOperands().stream()
        .filter(each -> each.rule().origin().equals(rule.origin()))
        .toList();
  }

  /** By origin, since comparing rules would compare their whole bodies. */
  private static boolean isAmong(Rule rule, List<Rule> rules) {
    return rules.stream().anyMatch(each -> each.origin().equals(rule.origin()));
  }

  private String quote(Term term) {
    return file.syntax().quote(term.origin());
  }

  private static String typed(String term, Type type) {
    return "`" + term + " : " + type + "` (order " + type.order() + ")";
  }

  private static <T> String list(List<T> all, Function<T, String> words) {
    return all.stream().limit(MOST_LISTED).map(words).collect(Collectors.joining(", "))
        + (all.size() > MOST_LISTED ? ", …" : "");
  }
}
