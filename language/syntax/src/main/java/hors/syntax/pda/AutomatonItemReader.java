package hors.syntax.pda;

import hors.grammar.xtext.automaton.Count;
import hors.grammar.xtext.automaton.OperationSyntax;
import hors.grammar.xtext.automaton.OrderSyntax;
import hors.grammar.xtext.automaton.StartSyntax;
import hors.grammar.xtext.automaton.TransitionSyntax;
import hors.grammar.xtext.automaton.Word;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.Identifiers;
import hors.syntax.parser.ItemReader;
import hors.syntax.parser.ItemRegion;
import hors.syntax.parser.Token;
import hors.syntax.text.Span;
import hors.theory.automaton.Ending;
import hors.theory.automaton.Operation;
import hors.theory.automaton.Transition;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;

/** Reads the order, the start or one transition. */
final class AutomatonItemReader {
  private static final Pattern VERB = Pattern.compile("(push|pop)([0-9]+)");

  private final ItemReader reader;
  private final List<Token> tokens;
  private final List<ExpectedToken> expectations;

  AutomatonItemReader(ItemReader reader) {
    this.reader = reader;
    tokens = reader.tokens();
    expectations = ExpectedToken.of(tokens);
  }

  AutomatonItem read() {
    String rule =
        switch (expectations.get(1)) {
          case ORDER -> "OrderSyntax";
          case START_STATE -> "StartSyntax";
          default -> "TransitionSyntax";
        };
    EObject model = reader.parse(rule, ".", index -> expectations.get(index).description());
    List<NameMention> mentions = mentions();
    AutomatonItem line = model != null && reader.isComplete() ? line(model, mentions) : null;
    return line != null && reader.isComplete()
        ? line
        : new AutomatonItem.Broken(expectations.contains(ExpectedToken.ACTION), mentions);
  }

  private List<NameMention> mentions() {
    List<NameMention> mentions = new ArrayList<>();
    boolean setting =
        expectations.get(1) == ExpectedToken.ORDER
            || expectations.get(1) == ExpectedToken.START_STATE;
    for (int i = setting ? 1 : 0; i < tokens.size(); i++) {
      ExpectedToken expected = expectations.get(i);
      Token token = tokens.get(i);
      if (expected.kind().isPresent() && ExpectedToken.isWord(token)) {
        String name = Identifiers.unquote(token.text());
        mentions.add(
            new NameMention(expected.kind().get(), name, expected.defines(), reader.region(token)));
      }
    }
    return List.copyOf(mentions);
  }

  private AutomatonItem line(EObject model, List<NameMention> mentions) {
    if (model instanceof OrderSyntax order) {
      ItemRegion place = reader.region(order.getOrder());
      return new AutomatonItem.Order(reader.number(order.getOrder().getText(), place), place);
    }
    if (model instanceof StartSyntax start) {
      return new AutomatonItem.Start(name(start.getState()), name(start.getBottom()), mentions);
    }
    TransitionSyntax syntax = (TransitionSyntax) model;
    List<Operation> operations = new ArrayList<>();
    List<ItemRegion> places = new ArrayList<>();
    for (OperationSyntax operation : syntax.getOperations()) {
      ItemRegion place = reader.region(operation);
      places.add(place);
      operations.add(operation(operation, place));
    }
    List<String> targets = syntax.getTargets().stream().map(AutomatonItemReader::name).toList();
    Transition transition =
        new Transition(
            name(syntax.getState()),
            syntax.getSymbol() == null ? null : name(syntax.getSymbol()),
            List.copyOf(operations),
            syntax.getLabel() == null
                ? new Ending.Goto(targets.get(0))
                : new Ending.Emit(name(syntax.getLabel()), targets),
            reader.whole());
    ItemRegion head = reader.region(0, tokens.get(1).end());
    return new AutomatonItem.OfTransition(transition, head, List.copyOf(places), mentions);
  }

  private Operation operation(OperationSyntax syntax, ItemRegion place) {
    if (syntax.isCollapse()) {
      return new Operation.Collapse();
    }
    if (syntax.getSymbol() != null) {
      int link = syntax.getLink() == null ? 0 : positive(syntax.getLink(), "the order of a link");
      return new Operation.PushSymbol(name(syntax.getSymbol()), link);
    }
    Matcher verb = VERB.matcher(syntax.getVerb());
    int order = verb.matches() ? reader.number(verb.group(2), place) : 0;
    boolean pops = syntax.getVerb().startsWith("pop");
    if (order < (pops ? 1 : 2)) {
      String written = Diagnostic.quote(reader.text(), new Span(place.start(), place.end()));
      String known = "`push1 symbol`, `push2`, `push3`, …, `pop1`, `pop2`, … or `collapse`";
      reader.report(Code.SYNTAX, place, written + " is no operation; write " + known);
    } else if (!pops && syntax.getTimes() != null) {
      reader.report(Code.SYNTAX, place, "only a pop can be repeated with `^`");
    }
    int times = syntax.getTimes() == null ? 1 : positive(syntax.getTimes(), "a repeat");
    return pops ? new Operation.Pop(order, times) : new Operation.Copy(order);
  }

  private int positive(Count count, String what) {
    ItemRegion place = reader.region(count);
    int value = reader.number(count.getText(), place);
    if (value == 0) {
      reader.report(Code.SYNTAX, place, what + " must be at least 1");
    }
    return value;
  }

  private static String name(Word word) {
    return Identifiers.unquote(word.getText());
  }
}
