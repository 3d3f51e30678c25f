package hors.lsp.automaton;

import hors.grammar.diagnostic.Code;
import hors.grammar.diagnostic.Diagnostic;
import hors.grammar.pda.AutomatonAnalysis;
import hors.grammar.pda.AutomatonPrinter;
import hors.grammar.pda.Line;
import hors.grammar.pda.Mention;
import hors.grammar.syntax.Item;
import hors.grammar.syntax.Token;
import hors.grammar.text.Edit;
import hors.grammar.text.Span;
import hors.lsp.model.Cursor;
import hors.lsp.model.Explanation;
import hors.lsp.model.Fix;
import hors.lsp.model.Layout;
import hors.lsp.model.Model;
import hors.lsp.model.NearNames;
import hors.lsp.model.Occurrence;
import hors.lsp.model.Proposal;
import hors.lsp.model.Symbol;
import hors.lsp.model.Symbol.Kind;
import hors.theory.automaton.Automaton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An automaton, as an editor sees it. */
public final class AutomatonModel extends Model {
  private final AutomatonAnalysis analysis;

  /** For each symbol, in written order: a state's transitions, or a terminal's arity. */
  private final Map<Symbol, Integer> counts = new LinkedHashMap<>();

  public AutomatonModel(AutomatonAnalysis analysis) {
    super(analysis, analysis.syntax());
    this.analysis = analysis;
    for (Item<Line> item : analysis.syntax().items()) {
      List<Mention> mentions = item.content().mentions();
      for (int i = 0; i < mentions.size(); i++) {
        Mention mention = mentions.get(i);
        if (mention.kind() != Mention.Kind.TERMINAL) {
          counts.merge(symbolOf(mention), mention.defines() ? 1 : 0, Integer::sum);
        } else if (item.content() instanceof Line.OfTransition) {
          counts.putIfAbsent(symbolOf(mention), mentions.size() - i - 1);
        }
      }
    }
  }

  private static Symbol symbolOf(Mention mention) {
    return Symbol.global(kindOf(mention.kind()), mention.name());
  }

  static Kind kindOf(Mention.Kind kind) {
    return switch (kind) {
      case STATE -> Kind.STATE;
      case SYMBOL -> Kind.STACK_SYMBOL;
      case TERMINAL -> Kind.TERMINAL;
    };
  }

  Automaton automaton() {
    return analysis.automaton();
  }

  Line line(int item) {
    return analysis.syntax().items().get(item).content();
  }

  Stream<Symbol> symbols(Kind kind) {
    return counts.keySet().stream().filter(symbol -> symbol.kind() == kind);
  }

  @Override
  public List<Occurrence> occurrencesIn(int item) {
    return line(item).mentions().stream()
        .map(
            mention ->
                new Occurrence(
                    symbolOf(mention),
                    place(item, mention.place()),
                    mention.defines() ? Occurrence.Role.DEFINITION : Occurrence.Role.USE))
        .toList();
  }

  @Override
  public String detail(Symbol symbol) {
    Integer count = counts.get(symbol);
    if (count == null || symbol.kind() == Kind.STACK_SYMBOL) {
      return "";
    }
    if (symbol.kind() == Kind.TERMINAL) {
      return "arity " + count;
    }
    return count == 1 ? "1 transition" : count + " transitions";
  }

  @Override
  public String spell(Kind kind, String name) {
    return AutomatonPrinter.name(name);
  }

  @Override
  public Optional<String> objectionTo(Symbol symbol, Token name) {
    // No word is reserved, and case means nothing.
    return Optional.empty();
  }

  @Override
  public Optional<Word> wordAt(int item, Token token) {
    return line(item) instanceof Line.OfTransition ? Optional.of(Word.KEYWORD) : Optional.empty();
  }

  @Override
  public List<Span> partsAt(int item, int offset) {
    return line(item) instanceof Line.OfTransition line
        ? Stream.concat(Stream.of(line.head()), line.operations().stream())
            .map(region -> place(item, region))
            .filter(span -> span.touches(offset))
            .toList()
        : List.of();
  }

  /** Each run of transitions of one state is a section. */
  @Override
  public List<Section> outline() {
    List<List<Section>> runs = new ArrayList<>();
    Symbol previous = null;
    for (int item = 0; item < syntax().items().size(); item++) {
      Occurrence head = headOf(item).orElse(null);
      if (head != null) {
        if (!head.symbol().equals(previous)) {
          runs.add(new ArrayList<>());
        }
        previous = head.symbol();
        Span name =
            line(item) instanceof Line.OfTransition line ? place(item, line.head()) : head.span();
        runs.get(runs.size() - 1)
            .add(new Section(excerpt(name), "", head, syntax().itemSpan(item), List.of()));
      }
    }
    return runs.stream().map(this::state).toList();
  }

  private Section state(List<Section> transitions) {
    Occurrence head = transitions.get(0).head();
    Span span = new Span(head.span().start(), transitions.get(transitions.size() - 1).span().end());
    return new Section(spell(head.symbol()), detail(head.symbol()), head, span, transitions);
  }

  @Override
  public Optional<Explanation> explain(int offset) {
    return new AutomatonExplainer(this).explain(offset);
  }

  @Override
  public List<Proposal> proposals(Cursor cursor) {
    return new AutomatonProposals(this, cursor).find();
  }

  @Override
  public List<Fix> fixesFor(Diagnostic fault) {
    if (fault.code() != Code.UNDEFINED_STATE) {
      return List.of();
    }
    Symbol state = occurrenceAt(fault.span().start()).orElseThrow().symbol();
    Stream<Symbol> defined = symbols(Kind.STATE).filter(each -> counts.getOrDefault(each, 0) > 0);
    List<Fix> fixes = new ArrayList<>(NearNames.fixes(this, occurrencesOf(state), defined, fault));
    String name = spell(state);
    Edit edit =
        new Layout(this)
            .insertAfter(itemAt(fault.span().start()), name + " _ -> goto " + name + ".");
    fixes.add(new Fix("Create a transition for `" + name + "`", List.of(edit), fault));
    return fixes;
  }
}
