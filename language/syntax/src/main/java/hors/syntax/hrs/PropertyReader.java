package hors.syntax.hrs;

import hors.grammar.xtext.scheme.AlternatingTransition;
import hors.grammar.xtext.scheme.Conjunction;
import hors.grammar.xtext.scheme.Formula;
import hors.grammar.xtext.scheme.InitialHeading;
import hors.grammar.xtext.scheme.Literal;
import hors.grammar.xtext.scheme.Move;
import hors.grammar.xtext.scheme.Name;
import hors.grammar.xtext.scheme.PlainTransition;
import hors.grammar.xtext.scheme.Priority;
import hors.grammar.xtext.scheme.Rank;
import hors.grammar.xtext.scheme.State;
import hors.syntax.diagnostic.Code;
import hors.syntax.parser.Item;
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
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;

/** Reads one line of a tree automaton: an arity, a transition, a priority or a heading. */
final class PropertyReader {

  private final ItemReader reader;
  private final List<StateName> targets = new ArrayList<>();
  private final List<ChildNumber> children = new ArrayList<>();

  private final List<ItemRegion> shortTruths = new ArrayList<>();

  private final String section;
  private final PropertySection kind;

  PropertyReader(ItemReader reader, String section) {
    this.reader = reader;
    this.section = section;
    kind = PropertySection.of(section).orElseThrow();
  }

  /** A heading has no full stop, so it shares a run with the line after it. */
  static List<Integer> splits(String section, List<Token> run) {
    TreeSet<Integer> starts = new TreeSet<>();
    int head = headLength(PropertySection.of(section).orElseThrow());
    int lines = 0;
    for (int i = 1; i < run.size() && hasHeadings(section); i++) {
      if (run.get(i).is(":")) {
        String word = run.get(i - 1).text();
        boolean initial = word.equals("state") && i > 1;
        starts.add(initial ? i - 2 : i - 1);
        lines = Math.min(run.size(), initial ? i + 2 : i + 1);
        starts.add(lines);
        head = word.equals("priorities") ? 1 : 2;
      }
    }
    for (int start : RuleSplitter.byArrows(run.subList(lines, run.size()), head)) {
      starts.add(lines + start);
    }
    return List.copyOf(starts.subSet(1, run.size()));
  }

  private static boolean hasHeadings(String section) {
    return section.equals(PropertySection.APT) || section.equals(PropertySection.APT_PRIORITIES);
  }

  private static int headLength(PropertySection kind) {
    return kind.holdsTransitions() ? 2 : 1;
  }

  Item<SchemeItem> read() {
    return hasHeadings(section) && reader.tokens().stream().anyMatch(token -> token.is(":"))
        ? heading()
        : reader.finish(line(), section);
  }

  /** HomuSat's benchmarks have `intial`. */
  private Item<SchemeItem> heading() {
    String words =
        reader.tokens().stream()
            .takeWhile(token -> !token.is(":"))
            .map(Token::text)
            .collect(Collectors.joining(" "));
    if (words.equals("transitions") || words.equals("priorities")) {
      reader.parse("Heading", "", index -> "a line");
      return reader.finish(
          new SchemeItem.Mark(words + ":"),
          words.equals("priorities") ? PropertySection.APT_PRIORITIES : PropertySection.APT);
    }
    if (!words.equals("initial state") && !words.equals("intial state")) {
      reader.report(
          Code.SYNTAX,
          reader.whole(),
          "expected the heading `initial state:`, `transitions:` or `priorities:`");
    } else if (reader.parse("InitialHeading", "", index -> "the initial state")
            instanceof InitialHeading heading
        && reader.isComplete()) {
      return reader.finish(new SchemeItem.InitialState(state(heading.getInitial())), section);
    }
    return reader.finish(new SchemeItem.Unreadable(false), section);
  }

  private SchemeItem line() {
    String rule =
        switch (kind) {
          case RANKS -> "Rank";
          case PRIORITIES -> "Priority";
          case PLAIN -> "PlainTransition";
          default -> "AlternatingTransition";
        };
    Optional<Token> connective =
        reader.tokens().stream().filter(token -> token.is("/\\") || token.is("\\/")).findFirst();
    if (kind == PropertySection.PLAIN && connective.isPresent()) {
      reader.report(
          Code.SYNTAX,
          reader.region(connective.get()),
          "a formula belongs in `%BEGINATA`; in `%BEGINA`, write a state for each child, as in `q br -> q q.`, or `-> .` for a leaf");
      return new SchemeItem.Unreadable(false);
    }
    EObject model = reader.parseShape(rule, ".", this::expected);
    if (model == null || !reader.isComplete()) {
      return new SchemeItem.Unreadable(false);
    }
    if (model instanceof Priority priority) {
      return new SchemeItem.OfPriority(
          state(priority.getSource()), reader.number(priority.getPriority()));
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
    moves.removeIf(move -> move.state().equals(PropertySection.TOP));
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
    } else if (!PropertySection.CONSTANTS.containsKey(word)) {
      String message =
          "expected `true`, `false` or a move such as `(1,q)`, but found `" + word + "`";
      reader.report(Code.SYNTAX, reader.region(literal), message);
    }
    return PropertySection.CONSTANTS.getOrDefault(word, false)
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

  private String expected(int index) {
    if (!kind.holdsTransitions()) {
      List<String> parts =
          kind == PropertySection.RANKS
              ? List.of("a terminal in lower case", "`->`", "an arity")
              : List.of("a state", "`->`", "a priority, which is a number from 0");
      return index < parts.size() ? parts.get(index) : "a full stop";
    }
    if (index <= 2) {
      return List.of("a state", "a terminal in lower case", "`->`").get(index);
    }
    return kind == PropertySection.PLAIN
        ? "a state for each child, or moves such as `(1,q)`"
        : "a formula such as `(1,q) /\\ (2,q)`";
  }
}
