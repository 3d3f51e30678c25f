package hors.analysis.diagnostics;

import hors.analysis.index.ItemLayout;
import hors.analysis.index.SchemeIndex;
import hors.analysis.index.Symbol;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.text.Edit;
import hors.syntax.text.Span;
import hors.theory.scheme.FreshNames;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.Variable;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Merges the rules for one non-terminal. The model checker Preface reads several rules as a choice,
 * which a deterministic scheme expresses with a binary terminal.
 */
public final class RuleMerger {
  private final SchemeIndex file;
  private final List<Rule> rules;
  private final ItemLayout layout;

  /** The names of the merged rule's parameters, as written. */
  private final List<String> parameters = new ArrayList<>();

  private final String choice;

  private RuleMerger(SchemeIndex file, List<Rule> rules, int arity) {
    this.file = file;
    this.rules = rules;
    layout = new ItemLayout(file);
    Set<String> captured = new HashSet<>();
    Set<String> bound = new HashSet<>();
    for (Rule rule : rules) {
      rule.body()
          .forEachSubterm(
              term -> {
                if (term instanceof Term.Terminal terminal) {
                  captured.add(terminal.name());
                } else if (term instanceof Term.Fun fun) {
                  fun.parameters().forEach(variable -> bound.add(variable.name()));
                }
              });
    }
    choice = binaryTerminal();
    captured.addAll(bound);
    captured.add(choice);
    FreshNames names = new FreshNames(captured);
    for (int i = 0; i < arity; i++) {
      parameters.add(file.spell(Symbol.Kind.PARAMETER, names.fresh(nameAt(i))));
    }
  }

  public static Optional<QuickFix> fix(SchemeIndex file, Diagnostic diagnostic) {
    List<Rule> all = file.typed().rules();
    List<Rule> rules = new ArrayList<>();
    int arity = 0;
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).name().equals(diagnostic.rule())) {
        Type type = file.typed().typing().ofRule(i);
        if (all.get(i).body() instanceof Term.Broken || !type.target().isGround()) {
          return Optional.empty();
        }
        rules.add(all.get(i));
        arity = Math.max(arity, type.arguments().size());
      }
    }
    RuleMerger merger = new RuleMerger(file, rules, arity);
    String title = "Merge the rules for `" + diagnostic.rule() + "` under `" + merger.choice + "`";
    return Optional.of(new QuickFix(title, merger.edits(), diagnostic));
  }

  private String binaryTerminal() {
    Type binary = Type.ofArity(2);
    Set<String> unfit = new HashSet<>(file.typed().terminals().keySet());
    unfit.removeIf(name -> binary.equals(file.typed().terminals().get(name)));
    return new FreshNames(unfit).fresh("br");
  }

  private String nameAt(int index) {
    return rules.stream()
        .filter(rule -> index < rule.parameters().size())
        .map(rule -> rule.parameters().get(index).name())
        .findFirst()
        .orElse("x");
  }

  private List<Edit> edits() {
    SyntaxTree<?> syntax = file.syntax();
    Rule first = rules.get(0);
    List<Edit> edits = new ArrayList<>();
    int headEnd = syntax.spanOf(first.origin()).end();
    for (int i = 0; i < parameters.size(); i++) {
      if (i < first.parameters().size()) {
        Span span = syntax.spanOf(first.parameters().get(i).origin());
        edits.add(file.respell(span, parameters.get(i)));
        headEnd = span.end();
      } else {
        edits.add(Edit.insert(headEnd, " " + parameters.get(i)));
      }
    }
    StringBuilder body = new StringBuilder();
    for (int i = 0; i < rules.size(); i++) {
      boolean last = i == rules.size() - 1;
      body.append(last ? "" : (i == 0 ? "" : "(") + choice + " ").append(operand(rules.get(i)));
      body.append(last ? ")".repeat(i - 1) : " ");
    }
    edits.add(file.respell(syntax.outerSpanOf(first.body().origin()), body.toString()));
    rules.stream().skip(1).map(this::removal).forEach(edits::add);
    return edits;
  }

  /** A rule's body in the merged rule's parameters, applied to those that it did not name. */
  private String operand(Rule rule) {
    Span span = file.syntax().outerSpanOf(rule.body().origin());
    Map<Variable, String> names = new HashMap<>();
    rule.parameters().forEach(variable -> names.put(variable, parameters.get(names.size())));
    List<Edit> edits = new ArrayList<>();
    rule.body()
        .forEachSubterm(
            term -> {
              if (term instanceof Term.Parameter use && names.containsKey(use.variable())) {
                Span at = file.syntax().spanOf(use.origin());
                Span inside = new Span(at.start() - span.start(), at.end() - span.start());
                edits.add(new Edit(inside, file.respell(at, names.get(use.variable())).text()));
              }
            });
    String text = Edit.applyAll(span.in(file.text()), edits);
    boolean atom =
        rule.body().children().isEmpty()
            || !span.equals(file.syntax().spanOf(rule.body().origin()));
    List<String> rest = parameters.subList(names.size(), parameters.size());
    if (rest.isEmpty()) {
      return atom ? text : "(" + text + ")";
    }
    boolean takesMore = atom || rule.body() instanceof Term.Apply;
    return "(" + (takesMore ? text : "(" + text + ")") + " " + String.join(" ", rest) + ")";
  }

  /** The comments that did not move with the body stay where the rule was. */
  private Edit removal(Rule rule) {
    int item = file.syntax().itemOf(rule.origin());
    Span whole = file.syntax().itemSpan(item);
    Span body = file.syntax().outerSpanOf(rule.body().origin());
    String kept =
        file.syntax().comments(whole).stream()
            .filter(comment -> !body.contains(comment.span()))
            .map(comment -> comment.text() + file.analysis().lines().lineEnd())
            .collect(Collectors.joining());
    return new Edit(layout.remove(item).span(), kept);
  }
}
