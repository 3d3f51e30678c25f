package hors.analysis.diagnostics;

import static java.util.Objects.requireNonNull;

import hors.analysis.index.ItemLayout;
import hors.analysis.index.SchemeIndex;
import hors.analysis.index.Symbol;
import hors.analysis.index.SymbolIndex;
import hors.analysis.index.SymbolOccurrence;
import hors.analysis.result.SchemeAnalysis;
import hors.analysis.result.Verdict;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.Severity;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Edit;
import hors.syntax.text.Span;
import hors.theory.inference.Inference;
import hors.theory.safety.Safety;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Term;
import hors.theory.scheme.Terms;
import hors.theory.scheme.TypedScheme;
import hors.theory.support.DeepStack;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reports a rule that the start symbol never reaches, and offers to remove it. */
public final class DeadRule extends DiagnosticKind {
  /** Each trial without a rule costs the length of the file, so a large file gets few or none. */
  private static final int CHARACTERS = 500_000;

  DeadRule() {
    super(
        "The start symbol never reaches a rule.",
        "The rule has no effect on the tree, but it still takes part in type inference. A rewrite "
            + "adds such rules to hold the types under which its result is safe.");
  }

  public static List<Diagnostic> find(SyntaxTree<?> syntax, TypedScheme typed, List<Rule> dead) {
    Map<String, String> held =
        typesHeld(typed, dead, CHARACTERS / Math.max(1, syntax.text().length()));
    List<Diagnostic> found = new ArrayList<>();
    for (Rule rule : dead) {
      String message =
          "the start symbol `" + typed.start().name() + "` never reaches `" + rule.name() + "`";
      if (held.containsKey(rule.name())) {
        message +=
            ", but it holds the type of `"
                + held.get(rule.name())
                + "`, which would be inferred differently without it";
      }
      Span whole = syntax.itemSpan(syntax.itemOf(rule.origin()));
      found.add(Diagnostic.of(Code.DEAD_RULE, Severity.HINT, whole, message).inRule(rule.name()));
    }
    return found;
  }

  /**
   * For each dead rule that decides the type of a live one, that rule. Once the trials are used up,
   * it is enough that it names a rule whose type the dead ones decide together.
   */
  private static Map<String, String> typesHeld(TypedScheme typed, List<Rule> dead, int trials) {
    Set<String> all = dead.stream().map(Rule::name).collect(Collectors.toSet());
    Set<String> decided =
        dead.isEmpty() || trials == 0 ? Set.of() : retyped(typed, without(typed, all));
    Map<String, String> held = new HashMap<>();
    for (int i = 0; i < dead.size() && !decided.isEmpty(); i++) {
      Rule rule = dead.get(i);
      Set<String> own = i + 1 < trials ? retyped(typed, without(typed, Set.of(rule.name()))) : null;
      Terms.mentions(rule.body()).stream()
          .map(Term.Nonterminal::name)
          .filter((own == null ? decided : own)::contains)
          .findFirst()
          .or(() -> own == null ? Optional.empty() : own.stream().findFirst())
          .ifPresent(name -> held.put(rule.name(), name));
    }
    return held;
  }

  private static Inference without(TypedScheme typed, Set<String> removed) {
    List<Rule> rest =
        typed.rules().stream().filter(rule -> !removed.contains(rule.name())).toList();
    return Inference.of(new Scheme(rest, typed.scheme().declarations()));
  }

  /** The live rules whose types are known, and are others after a change. */
  private static Set<String> retyped(TypedScheme before, Inference after) {
    Set<String> names = new LinkedHashSet<>();
    for (Rule rule : before.rules()) {
      if (before.isLive(rule)
          && before.typing().isReliable(before.calls().indexOf(rule.name()))
          && !before.typeOf(rule).equals(after.typed().typeOf(rule))) {
        names.add(rule.name());
      }
    }
    return names;
  }

  private static boolean isHarmless(SchemeAnalysis scheme, Set<Symbol> removed) {
    Set<String> names = removed.stream().map(Symbol::name).collect(Collectors.toSet());
    Inference after = DeepStack.call(() -> without(scheme.typed(), names));
    if (!retyped(scheme.typed(), after).isEmpty()) {
      return false;
    }
    if (!scheme.isValid()) {
      // Rules are blamed in an order, so with one gone the blame can fall on another.
      Set<String> blamed =
          scheme.errors().stream()
              .map(error -> String.valueOf(error.rule()))
              .collect(Collectors.toSet());
      return after.errors().stream()
          .allMatch(error -> error.rule() == null || blamed.contains(error.rule().name()));
    }
    return !DeepStack.call(() -> Verdict.of(Safety.of(after.typed()))).isBelow(scheme.verdict());
  }

  /** It needs no parsing for that, which matters where half of a large file is dead. */
  @Override
  public boolean checksItsFixes() {
    return true;
  }

  @Override
  public List<QuickFix> fixes(SymbolIndex index, Diagnostic diagnostic) {
    SchemeIndex file = (SchemeIndex) index;
    Symbol own = Symbol.global(Symbol.Kind.NONTERMINAL, requireNonNull(diagnostic.rule()));
    List<QuickFix> fixes = new ArrayList<>();
    // Without a rule that another dead rule calls, the file would have an error.
    if (file.occurrencesOf(own).stream()
            .allMatch(
                at ->
                    at.role() != SymbolOccurrence.Role.USE || diagnostic.span().contains(at.span()))
        && isHarmless(file.scheme(), Set.of(own))) {
      fixes.add(
          new QuickFix(
              "Remove the dead rule `" + own.name() + "`", removal(file, Set.of(own)), diagnostic));
    }
    Set<Symbol> dead =
        file.scheme().safety().dead().stream()
            .map(SchemeIndex::symbolOf)
            .collect(Collectors.toSet());
    if (dead.size() > 1 && isHarmless(file.scheme(), dead)) {
      fixes.add(
          new QuickFix(
              "Remove all " + dead.size() + " dead rules", removal(file, dead), diagnostic));
    }
    return fixes;
  }

  private static List<Edit> removal(SchemeIndex file, Set<Symbol> removed) {
    ItemLayout layout = new ItemLayout(file);
    List<Edit> edits = new ArrayList<>();
    for (int item = 0; item < file.syntax().items().size(); item++) {
      SchemeItem entry = file.entry(item);
      if ((entry instanceof SchemeItem.OfRule of
              && removed.contains(SchemeIndex.symbolOf(of.rule())))
          || (entry instanceof SchemeItem.OfDeclaration given
              && removed.contains(SchemeIndex.symbolOf(given.declaration().symbol())))) {
        Span span = layout.remove(item).span();
        // Half of a large file can be dead, and the editor is sent these edits at each move.
        boolean adjoins =
            !edits.isEmpty() && edits.get(edits.size() - 1).span().end() == span.start();
        int start = adjoins ? edits.remove(edits.size() - 1).span().start() : span.start();
        edits.add(new Edit(new Span(start, span.end()), ""));
      }
    }
    return edits;
  }
}
