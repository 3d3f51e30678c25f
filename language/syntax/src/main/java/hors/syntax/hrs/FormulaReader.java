package hors.syntax.hrs;

import hors.grammar.xtext.scheme.Chain;
import hors.grammar.xtext.scheme.Prefixed;
import hors.grammar.xtext.scheme.Specification;
import hors.syntax.diagnostic.Code;
import hors.syntax.parser.Identifiers;
import hors.syntax.parser.ItemReader;
import hors.syntax.parser.PrintedSigns;
import hors.syntax.parser.Token;
import hors.syntax.scheme.RuleSplitter;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Limits;
import hors.theory.property.Formula;
import hors.theory.scheme.Term;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Reads one temporal formula, with its name if it has one. */
final class FormulaReader {
  private final ItemReader reader;

  /** The tokens after the name. */
  private final List<Token> body;

  FormulaReader(ItemReader reader) {
    this.reader = reader;
    List<Token> tokens = reader.tokens();
    body = tokens.subList(tokens.size() > 1 && tokens.get(1).is(":") ? 2 : 0, tokens.size());
  }

  /**
   * Without a full stop, a formula ends before a name, or before a line that cannot go on with it.
   */
  static List<Integer> splits(List<Token> run, String text) {
    List<Integer> starts = new ArrayList<>();
    for (int i = 1; i < run.size(); i++) {
      if (TemporalOperators.endsOperand(run.get(i - 1))) {
        boolean named = i > 1 && i + 1 < run.size() && run.get(i + 1).is(":");
        if (named
            || (!TemporalOperators.prefixes(run.get(i).text()).isEmpty()
                && RuleSplitter.startsLine(run, i, text))) {
          starts.add(i);
        }
      }
    }
    return starts;
  }

  SchemeItem read() {
    Token first = reader.tokens().get(0);
    boolean named = body.size() < reader.tokens().size() && first.kind() != Token.Kind.BAD;
    List<Term.Terminal> terminals =
        body.stream()
            .filter(TemporalOperators::isTerminal)
            .map(
                token -> new Term.Terminal(Identifiers.unquote(token.text()), reader.region(token)))
            .toList();
    return new SchemeItem.OfFormula(
        named ? Identifiers.unquote(first.text()) : oneLine(),
        named ? reader.region(first) : null,
        formula(),
        terminals);
  }

  /** The formula's text, without its comments and its full stop. */
  private String oneLine() {
    StringBuilder line = new StringBuilder();
    int passed = 0;
    for (Token token : reader.tokens()) {
      if (!token.is(".") || line.isEmpty()) {
        line.append(token.start() > passed ? " " : "").append(token.span().in(reader.text()));
      }
      passed = token.end();
    }
    return line.toString();
  }

  private @Nullable Formula formula() {
    // Each operator is a level of the result, whether or not there are parentheses.
    if (body.stream()
            .mapToInt(token -> Math.max(1, TemporalOperators.prefixes(token.text()).size()))
            .sum()
        > Limits.NESTING) {
      reader.report(
          Code.LIMIT,
          reader.region(reader.tokens().get(0)),
          "this formula is longer than the limit of 10,000 words and signs");
      return null;
    }
    new FormulaSlips(reader.text(), body).first().ifPresent(reader::report);
    return reader.isComplete()
            && reader.parse(ItemReader.FORMULA, ".", this::expected) instanceof Specification model
            && reader.isComplete()
        ? chain(model.getFormula())
        : null;
  }

  private String expected(int index) {
    return index > 0 && TemporalOperators.endsOperand(reader.tokens().get(index - 1))
        ? "an operator such as `&`, `->` or `U`" + closing(index)
        : "a terminal, or a formula such as `F end`";
  }

  private String closing(int index) {
    List<Token> before = reader.tokens().subList(0, index);
    return before.stream().filter(token -> token.is("[")).count()
            > before.stream().filter(token -> token.is("]")).count()
        ? ", or `]`"
        : "";
  }

  /** Every operator groups to the right, which is no matter for {@code &} and {@code |}. */
  private Formula chain(EObject syntax) {
    if (!(syntax instanceof Chain chain)) {
      return prefixed((Prefixed) syntax);
    }
    List<? extends EObject> operands = chain.getOperands();
    Formula right = chain(operands.get(operands.size() - 1));

    for (int i = operands.size() - 2; i >= 0; i--) {
      Formula.Infix operator =
          TemporalOperators.infix(PrintedSigns.plain(reader.written(chain.getOperators().get(i))))
              .orElseThrow();
      right = new Formula.Binary(operator, chain(operands.get(i)), right);
    }
    return right;
  }

  private Formula prefixed(Prefixed syntax) {
    Formula formula = syntax.getAtom() == null ? chain(syntax.getInner()) : atom(syntax.getAtom());

    for (int i = syntax.getOperators().size() - 1; i >= 0; i--) {
      EObject word = syntax.getOperators().get(i);
      List<Formula.Prefix> operators = TemporalOperators.prefixes(reader.written(word));
      for (int letter = operators.size() - 1; letter >= 0; letter--) {
        formula = new Formula.Unary(operators.get(letter), formula);
      }
    }
    return formula;
  }

  private Formula atom(EObject name) {
    return switch (reader.written(name)) {
      case "true" -> Formula.Constant.TRUE;
      case "false" -> Formula.Constant.FALSE;
      case "_leaf" -> Formula.Constant.LEAF;
      case "_bottom" -> Formula.Constant.BOTTOM;
      default -> new Formula.Terminal(reader.name(name));
    };
  }
}
