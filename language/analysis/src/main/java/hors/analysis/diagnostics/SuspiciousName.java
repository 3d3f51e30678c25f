package hors.analysis.diagnostics;

import static java.util.Objects.requireNonNull;

import hors.analysis.index.SymbolIndex;
import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.diagnostic.RelatedPlace;
import hors.syntax.diagnostic.Severity;
import hors.syntax.hrs.PropertySection;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.scheme.SchemeItem;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.TypedScheme;
import hors.theory.scheme.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Reports a terminal that is likely to be a mistyped parameter, and offers the parameter. */
public final class SuspiciousName extends DiagnosticKind {
  private static final int MOST_SUGGESTIONS = 3;

  SuspiciousName() {
    super(
        "A terminal may be a mistyped parameter or non-terminal, or a state another state.",
        "Any name in lower case that is no parameter is a terminal, so such a slip changes the "
            + "tree and is no error. To show that the terminal is meant, declare its type.");
  }

  /**
   * In a valid scheme, finds the terminals that only one rule names, and that have the type and
   * nearly the name of one of its parameters.
   */
  public static List<Diagnostic> find(SyntaxTree<SchemeItem> syntax, TypedScheme typed) {
    Set<String> lone = new HashSet<>(typed.terminals().keySet());
    typed.scheme().declarations().forEach(declaration -> lone.remove(declaration.name()));
    for (int i = PropertySection.firstItem(syntax); i < syntax.items().size(); i++) {
      if (syntax.items().get(i).content() instanceof SchemeItem.OfProperty line) {
        lone.remove(line.terminal().name());
      }
    }
    List<Diagnostic> found = uncapitalised(syntax, typed, lone);
    Map<String, Rule> owners = new HashMap<>();
    for (int i = 0; i < typed.rules().size() && !lone.isEmpty(); i++) {
      noteOwner(typed.rules().get(i).body(), typed.rules().get(i), owners, lone);
    }
    // Beside a successor, `z` is zero.
    if (typed.terminals().containsKey("s") || typed.terminals().containsKey("succ")) {
      lone.remove("z");
    }
    Map<String, Rule> suspects = new TreeMap<>();
    lone.stream().map(owners::get).forEach(rule -> suspects.put(rule.name(), rule));
    Search search = new Search(syntax, typed, lone);
    suspects.values().forEach(search::inRule);
    found.addAll(search.found);
    return found;
  }

  /**
   * Finds the terminals that a live rule has where a dead rule of that name, capitalised, would
   * fit.
   */
  private static List<Diagnostic> uncapitalised(
      SyntaxTree<?> syntax, TypedScheme typed, Set<String> undeclared) {
    Map<String, Rule> meant = new HashMap<>();
    for (String name : undeclared) {
      typed
          .findRule(Character.toUpperCase(name.charAt(0)) + name.substring(1))
          .filter(
              rule ->
                  !typed.isLive(rule)
                      && typed.typeOf(rule).arguments().size()
                          == requireNonNull(typed.terminals().get(name)).arguments().size())
          .ifPresent(rule -> meant.put(name, rule));
    }
    List<Diagnostic> found = new ArrayList<>();
    for (int i = 0; i < typed.rules().size() && !meant.isEmpty(); i++) {
      Rule rule = typed.rules().get(i);
      rule.body()
          .forEachSubterm(
              term -> {
                Rule dead =
                    term instanceof Term.Terminal terminal && typed.isLive(rule)
                        ? meant.remove(terminal.name())
                        : null;
                if (dead != null) {
                  String message =
                      "%s is read as a terminal, and the rule `%s` is never called; is it that rule, mistyped?"
                          .formatted(syntax.quote(term.origin()), dead.name());
                  found.add(
                      Diagnostic.of(
                              Code.SUSPICIOUS_NAME,
                              Severity.INFO,
                              syntax.spanOf(term.origin()),
                              message)
                          .inRule(rule.name())
                          .relatedTo(
                              syntax.spanOf(dead.origin()), "the rule that is never called"));
                }
              });
    }
    return found;
  }

  @SuppressWarnings("ReferenceEquality")
  private static void noteOwner(Term term, Rule rule, Map<String, Rule> owners, Set<String> lone) {
    if (term instanceof Term.Terminal terminal) {
      Rule first = owners.putIfAbsent(terminal.name(), rule);
      if (first != null && first != rule) {
        lone.remove(terminal.name());
      }
    } else if (term instanceof Term.Apply apply) {
      // This runs on every term at every keystroke, and `children` would make a list.
      noteOwner(apply.head(), rule, owners, lone);
      for (int i = 0; i < apply.arguments().size(); i++) {
        noteOwner(apply.arguments().get(i), rule, owners, lone);
      }
    } else if (!(term instanceof Term.Parameter || term instanceof Term.Nonterminal)) {
      term.children().forEach(child -> noteOwner(child, rule, owners, lone));
    }
  }

  /** Compares the lone terminals of a rule with the parameters in scope. */
  private static final class Search {
    /** Keeps the work linear in a rule with very many parameters. */
    private static final int MOST_PARAMETERS = 50;

    final List<Diagnostic> found = new ArrayList<>();
    private final SyntaxTree<?> syntax;
    private final TypedScheme typed;
    private final Set<String> lone;
    private final Deque<Variable> scope = new ArrayDeque<>();

    Search(SyntaxTree<?> syntax, TypedScheme typed, Set<String> lone) {
      this.syntax = syntax;
      this.typed = typed;
      this.lone = lone;
    }

    void inRule(Rule rule) {
      under(rule.parameters(), rule.body(), rule);
    }

    private void under(List<Variable> parameters, Term term, Rule rule) {
      parameters.forEach(scope::push);
      if (term instanceof Term.Terminal terminal && lone.remove(terminal.name())) {
        check(terminal, rule);
      }
      List<Variable> bound = term instanceof Term.Fun fun ? fun.parameters() : List.of();
      term.children().forEach(child -> under(bound, child, rule));
      parameters.forEach(unused -> scope.pop());
    }

    private void check(Term.Terminal terminal, Rule rule) {
      List<Variable> meant =
          scope.stream()
              .limit(MOST_PARAMETERS)
              .filter(each -> !each.origin().isOmitted() && resembles(terminal.name(), each.name()))
              .filter(each -> typed.typeOf(each).equals(typed.typeOf(terminal)))
              .limit(MOST_SUGGESTIONS)
              .toList();
      if (meant.isEmpty()) {
        return;
      }
      String message =
          "%s is read as a terminal, and no other rule names it; is it the parameter %s, mistyped?"
              .formatted(
                  syntax.quote(terminal.origin()),
                  meant.stream()
                      .map(each -> syntax.quote(each.origin()))
                      .collect(Collectors.joining(" or ")));
      found.add(
          Diagnostic.of(
                  Code.SUSPICIOUS_NAME, Severity.INFO, syntax.spanOf(terminal.origin()), message)
              .inRule(rule.name())
              .relatedTo(
                  meant.stream()
                      .map(
                          each ->
                              new RelatedPlace(
                                  syntax.spanOf(each.origin()), "a parameter of the same type"))
                      .toList()));
    }
  }

  /**
   * Any two short names are one edit apart, so they count only if both are named as variables are,
   * or differ in just an index or a prime.
   */
  private static boolean resembles(String terminal, String parameter) {
    String stem = stem(terminal);
    String other = stem(parameter);
    return stem.equals(other)
        || (isVariableLike(stem) && isVariableLike(other))
        || (Math.max(stem.length(), other.length()) >= 3
            && SpellingSuggestions.distance(terminal, parameter, 1) <= 1);
  }

  private static String stem(String name) {
    int end = name.length();
    while (end > 1 && !Character.isLetter(name.codePointBefore(end))) {
      end--;
    }
    return name.substring(0, end);
  }

  /** A letter from u to z, perhaps doubled or in the plural, as in {@code xs}. */
  private static boolean isVariableLike(String stem) {
    return stem.length() <= 2
        && stem.charAt(0) >= 'u'
        && stem.chars().allMatch(c -> c == 's' || (c >= 'u' && c <= 'z'));
  }

  @Override
  public List<QuickFix> fixes(SymbolIndex file, Diagnostic diagnostic) {
    return diagnostic.related().stream()
        .map(parameter -> SpellingSuggestions.changeToRelated(file, diagnostic, parameter, false))
        .toList();
  }

  /** A slip in the first transition of a tree automaton makes a new initial state. */
  public static void ofInitialState(WrittenAutomaton automaton, PropertyRemarks remarks) {
    String initial = automaton.initial.name();
    if (!automaton.firstTargets.containsKey(initial)
        && automaton.terminalsOf(initial).size() == 1) {
      String message = "the initial state `" + initial + "` is named only here";
      Diagnostic found =
          Diagnostic.of(
              Code.SUSPICIOUS_NAME,
              Severity.INFO,
              automaton.syntax.spanOf(automaton.initial.place()),
              message);
      automaton
          .meantByHead(initial, automaton.firstHeads.keySet())
          .ifPresent(
              other -> remarks.doubt(SpellingSuggestions.asking(found, automaton.syntax, other)));
    }
  }
}
