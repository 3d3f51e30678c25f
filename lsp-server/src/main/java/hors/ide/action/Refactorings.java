package hors.ide.action;

import hors.analysis.diagnostics.DeadRule;
import hors.analysis.diagnostics.QuickFix;
import hors.analysis.diagnostics.RuleMerger;
import hors.analysis.diagnostics.SpellingSuggestions;
import hors.analysis.index.CursorContext;
import hors.analysis.index.ItemLayout;
import hors.analysis.index.SchemeIndex;
import hors.analysis.index.Symbol;
import hors.analysis.index.SymbolOccurrence;
import hors.analysis.index.TermsAtCursor;
import hors.analysis.result.RequireComment;
import hors.analysis.result.RequireLevel;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.Vocabulary;
import hors.syntax.scheme.DialectSpelling;
import hors.syntax.text.Edit;
import hors.syntax.text.FileFormat;
import hors.theory.scheme.Declaration;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The small edits that mend a scheme's faults, or spell out what was inferred. */
public final class Refactorings {
  private static final int LONGEST_DECLARATION = 10_000;

  private final SchemeIndex model;
  private final ItemLayout layout;
  private final DialectSpelling spelling;

  public Refactorings(SchemeIndex model) {
    this.model = model;
    layout = new ItemLayout(model);
    spelling = model.scheme().dialect().spelling();
  }

  public List<QuickFix> mending(Diagnostic fault) {
    return switch (fault.code()) {
      case UNDEFINED_NONTERMINAL -> forUndefined(fault);
      case DUPLICATE_RULE -> RuleMerger.fix(model, fault).stream().toList();
      case DEAD_RULE -> new DeadRule(model).fixes(fault);
      case TYPE_MISMATCH, INFINITE_TYPE -> forStrayTerminal(fault.span().start(), fault);
      case NOT_HOMOGENEOUS, NOT_INCREMENTALLY_BOUND -> allow(fault);
      default -> List.of();
    };
  }

  public List<QuickFix> at(int offset) {
    List<QuickFix> fixes = new ArrayList<>(forStrayTerminal(offset, null));
    int item = model.itemAt(offset);
    model.ruleIn(item).flatMap(rule -> declare(item, rule)).ifPresent(fixes::add);
    return fixes;
  }

  private List<QuickFix> forUndefined(Diagnostic fault) {
    Symbol missing = model.occurrenceAt(fault.span().start()).orElseThrow().symbol();
    List<SymbolOccurrence> uses = model.occurrencesOf(missing);
    Stream<Symbol> candidates = model.nonterminals();
    if (uses.size() == 1 && uses.get(0).role() == SymbolOccurrence.Role.USE) {
      // A slip of the shift key makes a non-terminal of a parameter or a terminal.
      Stream<Symbol> others = Stream.concat(scopeAt(fault.span().start()), model.terminals());
      candidates =
          Stream.concat(
              candidates, others.filter(each -> each.name().equalsIgnoreCase(missing.name())));
    }
    List<QuickFix> fixes =
        new ArrayList<>(SpellingSuggestions.fixes(model, uses, candidates, fault));
    fixes.add(createRule(missing, fault));
    return fixes;
  }

  /** A misspelt parameter is no error in itself: it becomes a terminal that occurs just once. */
  private List<QuickFix> forStrayTerminal(int offset, @Nullable Diagnostic fault) {
    List<SymbolOccurrence> uses =
        model
            .occurrenceAt(offset)
            .map(SymbolOccurrence::symbol)
            .filter(symbol -> symbol.kind() == Symbol.Kind.TERMINAL && symbol.name().length() > 2)
            .map(model::occurrencesOf)
            .orElse(List.of());
    if (uses.size() != 1) {
      return List.of();
    }
    Stream<Symbol> candidates =
        Stream.of(scopeAt(offset), model.terminals(), model.nonterminals())
            .flatMap(Function.identity());
    return SpellingSuggestions.fixes(model, uses, candidates, fault);
  }

  private Stream<Symbol> scopeAt(int offset) {
    return new TermsAtCursor(model, CursorContext.at(model.syntax(), offset))
        .scope().values().stream();
  }

  /** The rule calls itself, which suits any type and adds no node until the user writes a body. */
  private QuickFix createRule(Symbol missing, Diagnostic fault) {
    StringBuilder head = new StringBuilder(missing.name());
    int arity = arityOf(missing);
    for (int i = 1; i <= arity; i++) {
      head.append(arity == 1 ? " x" : " x" + i);
    }
    String open = head + " " + spelling.arrow() + " " + head;
    String rule = open + model.vocabulary().gap(open, spelling.stop()) + spelling.stop();
    // The first rule must stay the first, since it is the start.
    int start =
        model.typed().rules().isEmpty()
            ? -1
            : model.syntax().itemOf(model.typed().start().origin());
    int after = Math.max(start, model.itemAt(fault.span().start()));
    return new QuickFix(
        "Create a rule for `" + missing.name() + "`",
        List.of(layout.insertAfter(after, rule)),
        fault);
  }

  /** The number of arguments that is declared, or else the most that any call gives. */
  private int arityOf(Symbol missing) {
    for (Declaration declaration : model.typed().scheme().declarations()) {
      if (SchemeIndex.symbolOf(declaration.symbol()).equals(missing)) {
        return declaration.type().arguments().size();
      }
    }
    int[] most = {0};
    for (Rule rule : model.typed().rules()) {
      rule.body()
          .forEachSubterm(
              term -> {
                if (term instanceof Term.Apply call
                    && call.head() instanceof Term.Nonterminal head
                    && head.name().equals(missing.name())) {
                  most[0] = Math.max(most[0], call.arguments().size());
                }
              });
    }
    return most[0];
  }

  private Optional<QuickFix> declare(int item, Rule rule) {
    TypedScheme typed = model.typed();
    if (model.analysis().format() != FileFormat.HRS
        || !typed.rule(rule.name()).origin().equals(rule.origin())
        || !typed.typing().isReliable(typed.calls().indexOf(rule.name()))
        || model.declared().contains(SchemeIndex.symbolOf(rule))) {
      return Optional.empty();
    }
    return typed
        .typeOf(rule)
        .spelledOut(LONGEST_DECLARATION)
        .map(type -> layout.insertBefore(item, rule.name() + " : " + type + spelling.stop()))
        .map(
            edit ->
                new QuickFix(
                    "Insert the inferred declaration of `" + rule.name() + "`",
                    List.of(edit),
                    null));
  }

  private List<QuickFix> allow(Diagnostic fault) {
    if (model.scheme().require() == RequireLevel.TYPED) {
      return List.of();
    }
    String value = RequireLevel.TYPED.id();
    String directive = RequireComment.KEY + ": " + value;
    Vocabulary vocabulary = model.vocabulary();
    String comment = vocabulary.commentStart() + " " + directive + " " + vocabulary.commentEnd();
    int top = model.text().startsWith("\uFEFF") ? 1 : 0;
    Edit edit =
        RequireComment.find(model.syntax())
            .map(old -> new Edit(old, directive))
            .orElse(Edit.insert(top, comment + model.analysis().lines().lineEnd()));
    return List.of(
        new QuickFix(
            "Add `" + directive + "`: this file is unsafe on purpose", List.of(edit), fault));
  }
}
