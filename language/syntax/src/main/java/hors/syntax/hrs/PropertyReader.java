package hors.syntax.hrs;

import hors.grammar.xtext.scheme.AlternatingTransition;
import hors.grammar.xtext.scheme.Conjunction;
import hors.grammar.xtext.scheme.Formula;
import hors.grammar.xtext.scheme.Literal;
import hors.grammar.xtext.scheme.Move;
import hors.grammar.xtext.scheme.Name;
import hors.grammar.xtext.scheme.PlainTransition;
import hors.grammar.xtext.scheme.Rank;
import hors.grammar.xtext.scheme.State;
import hors.syntax.diagnostic.Code;
import hors.syntax.parser.ItemReader;
import hors.syntax.parser.ItemRegion;
import hors.syntax.parser.Token;
import hors.syntax.scheme.PropertyTransition;
import hors.syntax.scheme.PropertyTransition.ChildNumber;
import hors.syntax.scheme.PropertyTransition.StateName;
import hors.syntax.scheme.RuleSplitter;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Limits;
import hors.theory.property.TransitionFormula;
import hors.theory.scheme.Term;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** Reads one line of a property section: a terminal's arity, or a transition. */
final class PropertyReader {

  private final ItemReader reader;
  private final List<StateName> targets = new ArrayList<>();
  private final List<ChildNumber> children = new ArrayList<>();

  private final List<ItemRegion> shortTruths = new ArrayList<>();

  PropertyReader(ItemReader reader) {
    this.reader = reader;
  }

  static List<Integer> splits(String section, List<Token> run) {
    return RuleSplitter.byArrows(run, headLength(section));
  }

  private static int headLength(String section) {
    return section.equals(HrsSections.RANKS) ? 1 : 2;
  }

  SchemeItem read(String section) {
    String rule =
        section.equals(HrsSections.RANKS)
            ? "Rank"
            : section.equals(HrsSections.PLAIN) ? "PlainTransition" : "AlternatingTransition";
    EObject model = reader.parse(rule, ".", index -> expected(section, index));
    if (model == null || !reader.isComplete()) {
      return new SchemeItem.Unreadable(false);
    }
    if (model instanceof Rank rank) {
      int arity = reader.number(rank.getArity());
      return new SchemeItem.OfProperty(terminal(rank.getLabel()), arity);
    }
    if (model instanceof PlainTransition plain) {
      int arity = plain.getMoves().isEmpty() ? plain.getTargets().size() : -1;
      return transition(plain.getSource(), plain.getLabel(), arity, conjunction(plain));
    }
    AlternatingTransition alternating = (AlternatingTransition) model;
    return transition(
        alternating.getSource(), alternating.getLabel(), -1, formula(alternating.getFormula()));
  }

  private SchemeItem transition(State source, Name label, int arity, TransitionFormula formula) {
    return new SchemeItem.OfProperty(
        terminal(label),
        arity,
        new PropertyTransition(
            state(source),
            formula,
            List.copyOf(targets),
            List.copyOf(children),
            List.copyOf(shortTruths),
            reader.whole()));
  }

  private TransitionFormula conjunction(PlainTransition plain) {
    List<TransitionFormula.Move> moves = new ArrayList<>();
    plain.getTargets().forEach(target -> moves.add(move(moves.size() + 1, target)));
    plain.getMoves().forEach(written -> moves.add(move(written)));
    moves.removeIf(move -> move.state().equals(HrsSections.TOP));
    return new TransitionFormula.And(List.copyOf(moves));
  }

  private TransitionFormula formula(Formula formula) {
    List<TransitionFormula> disjuncts = new ArrayList<>();
    for (Conjunction conjunction : formula.getDisjuncts()) {
      List<TransitionFormula> parts = new ArrayList<>();
      for (Literal literal : conjunction.getConjuncts()) {
        parts.add(literal(literal));
      }
      disjuncts.add(parts.size() == 1 ? parts.get(0) : new TransitionFormula.And(parts));
    }
    return disjuncts.size() == 1 ? disjuncts.get(0) : new TransitionFormula.Or(disjuncts);
  }

  private TransitionFormula literal(Literal literal) {
    if (literal.getConstant() == null) {
      return literal.getMove() == null ? formula(literal.getFormula()) : move(literal.getMove());
    }
    String word = reader.written(literal.getConstant());
    if (word.equals("tt")) {
      shortTruths.add(reader.leafRegion(literal.getConstant()));
    } else if (!HrsSections.CONSTANTS.containsKey(word)) {
      String message =
          "expected `true`, `false` or a move such as `(1,q)`, but found `" + word + "`";
      reader.report(Code.SYNTAX, reader.region(literal), message);
    }
    return HrsSections.CONSTANTS.getOrDefault(word, false)
        ? TransitionFormula.TRUE
        : TransitionFormula.FALSE;
  }

  /** A huge number is no error here, since it does not keep the scheme from being checked. */
  private TransitionFormula.Move move(Move move) {
    String digits = reader.written(move.getChild());
    int child =
        digits
            .chars()
            .reduce(0, (value, digit) -> Math.min(10 * value + digit - '0', Limits.NUMBER + 1));
    children.add(new ChildNumber(child, reader.leafRegion(move.getChild())));
    return move(child, move.getTarget());
  }

  private TransitionFormula.Move move(int child, State target) {
    StateName name = state(target);
    targets.add(name);
    return new TransitionFormula.Move(child, name.name());
  }

  private StateName state(State state) {
    return new StateName(reader.name(state), reader.leafRegion(state));
  }

  private Term.Terminal terminal(Name label) {
    return new Term.Terminal(reader.name(label), reader.leafRegion(label));
  }

  private static String expected(String section, int index) {
    int head = headLength(section);
    if (index <= head) {
      return List.of("a state", "a terminal in lower case", "`->`").get(index + 2 - head);
    }
    if (section.equals(HrsSections.RANKS)) {
      return index == 2 ? "an arity" : "a full stop";
    }
    return section.equals(HrsSections.PLAIN)
        ? "a state for each child, or moves such as `(1,q)`"
        : "a formula such as `(1,q) /\\ (2,q)`";
  }
}
