package hors.syntax.scheme;

import hors.syntax.text.Limits;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.Variable;
import hors.theory.support.Budget;
import java.util.List;

/** Writes rules and terms as text, with single spaces and no needless parentheses. */
public class SchemePrinter {
  protected final StringBuilder out = new StringBuilder();
  private final DialectSpelling spelling;

  public SchemePrinter(DialectSpelling spelling) {
    this.spelling = spelling;
  }

  /** The rules as a file of their own in the {@code .hrs} format, one to a line. */
  public static String file(List<Rule> rules) {
    SchemePrinter printer = new SchemePrinter(DialectSpelling.HRS);
    printer.append("%BEGING\n");
    rules.forEach(rule -> printer.rule(rule).append("\n"));
    return printer.append("%ENDG\n").toString();
  }

  /** Throws {@link Budget.Exceeded} once the text is longer than a file may be. */
  /** A term that is right in its first so many characters. What follows them is not worked out. */
  public static String start(Term term, int length) {
    SchemePrinter printer =
        new SchemePrinter(DialectSpelling.HRS) {
          @Override
          public SchemePrinter term(Term part) {
            return out.length() > length ? this : super.term(part);
          }
        };
    return printer.term(term).toString();
  }

  public final SchemePrinter append(String text) {
    if (out.append(text).length() > Limits.FILE_BYTES) {
      throw new Budget.Exceeded();
    }
    return this;
  }

  public final SchemePrinter rule(Rule rule) {
    nonterminal(rule.name());
    binders(rule.parameters());
    return term(rule.body()).append(spelling.stop());
  }

  /** A term where it needs no parentheses, as the body of a rule. */
  public SchemePrinter term(Term term) {
    if (term instanceof Term.Parameter parameter) {
      name(parameter.variable().name());
    } else if (term instanceof Term.Terminal terminal) {
      name(terminal.name());
    } else if (term instanceof Term.Nonterminal nonterminal) {
      nonterminal(nonterminal.name());
    } else if (term instanceof Term.Numeral numeral) {
      append(Integer.toString(numeral.value()));
    } else if (term instanceof Term.Pair pair) {
      append("(").term(pair.first()).append(", ").term(pair.second()).append(")");
    } else if (term instanceof Term.Fun fun && fun.isPartialCase()) {
      append("_case " + ((Term.Case) fun.body()).branches().size());
      fun.writtenOperands().forEach(operand -> append(" ").atom(operand));
    } else if (term instanceof Term.Fun fun) {
      append(spelling.fun());
      binders(fun.parameters());
      term(fun.body());
    } else {
      String separator = "";
      if (term instanceof Term.Case choice) {
        separator = "_case " + choice.branches().size() + " ";
      } else if (term instanceof Term.Dcons) {
        separator = "_dcons ";
      }
      for (Term child : term.children()) {
        append(separator).atom(child);
        separator = " ";
      }
    }
    return this;
  }

  /** A term as an operand: in parentheses, unless it is a name, a number or a pair. */
  public final SchemePrinter atom(Term term) {
    return term.children().isEmpty() || term instanceof Term.Pair
        ? term(term)
        : append("(").term(term).append(")");
  }

  public final SchemePrinter name(String name) {
    return append(spelling.names().apply(name));
  }

  public final SchemePrinter nonterminal(String name) {
    return append(spelling.nonterminals().apply(name));
  }

  private void binders(List<Variable> variables) {
    variables.forEach(variable -> append(" ").name(variable.name()));
    append(" " + spelling.arrow() + " ");
  }

  @Override
  public final String toString() {
    return out.toString();
  }
}
