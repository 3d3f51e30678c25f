package hors.syntax.hrs;

import hors.grammar.xtext.scheme.AlternatingTransition;
import hors.grammar.xtext.scheme.Literal;
import hors.grammar.xtext.scheme.Name;
import hors.grammar.xtext.scheme.PlainTransition;
import hors.grammar.xtext.scheme.Rank;
import hors.syntax.diagnostic.Code;
import hors.syntax.parser.Identifiers;
import hors.syntax.parser.ItemReader;
import hors.syntax.parser.ItemRegion;
import hors.syntax.parser.Token;
import hors.syntax.scheme.RuleSplitter;
import hors.syntax.scheme.SchemeItem;
import hors.theory.scheme.Term;
import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** Reads one line of a property section, for the terminal that it names and its arity. */
final class PropertyReader {
  private static final String RANKS = "%BEGINR";
  private static final String PLAIN = "%BEGINA";

  private final ItemReader reader;

  PropertyReader(ItemReader reader) {
    this.reader = reader;
  }

  static List<Integer> splits(String section, List<Token> run) {
    return RuleSplitter.byArrows(run, headLength(section));
  }

  private static int headLength(String section) {
    return section.equals(RANKS) ? 1 : 2;
  }

  SchemeItem read(String section) {
    String rule =
        section.equals(RANKS)
            ? "Rank"
            : section.equals(PLAIN) ? "PlainTransition" : "AlternatingTransition";
    EObject model = reader.parse(rule, ".", index -> expected(section, index));
    if (model == null || !reader.isComplete()) {
      return new SchemeItem.Unreadable(false);
    }
    if (model instanceof Rank rank) {
      return line(
          rank.getLabel(),
          reader.number(rank.getArity().getText(), reader.region(rank.getArity())));
    }
    if (model instanceof PlainTransition transition) {
      return line(
          transition.getLabel(),
          transition.getMoves().isEmpty() ? transition.getTargets().size() : -1);
    }
    model.eAllContents().forEachRemaining(this::checkConstant);
    return line(((AlternatingTransition) model).getLabel(), -1);
  }

  private void checkConstant(EObject part) {
    if (part instanceof Literal literal && literal.getConstant() != null) {
      String word = literal.getConstant().getText();
      if (!word.equals("true") && !word.equals("false")) {
        String message =
            "expected `true`, `false` or a move such as `(1,q)`, but found `" + word + "`";
        reader.report(Code.SYNTAX, reader.region(literal), message);
      }
    }
  }

  private SchemeItem line(Name label, int arity) {
    ItemRegion place = reader.region(label, label.getText());
    return new SchemeItem.OfProperty(
        new Term.Terminal(Identifiers.unquote(label.getText()), place), arity);
  }

  private static String expected(String section, int index) {
    int head = headLength(section);
    if (index <= head) {
      return List.of("a state", "a terminal in lower case", "`->`").get(index + 2 - head);
    }
    if (section.equals(RANKS)) {
      return index == 2 ? "an arity" : "a full stop";
    }
    return section.equals(PLAIN)
        ? "a state for each child, or moves such as `(1,q)`"
        : "a formula such as `(1,q) /\\ (2,q)`";
  }
}
