package hors.analysis.diagnostics;

import hors.analysis.index.SchemeIndex;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.Identifiers;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.text.Edit;
import hors.syntax.text.Span;
import hors.theory.inference.Inference;
import hors.theory.inference.TypeError;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Scheme;
import hors.theory.scheme.Term;
import hors.theory.scheme.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Finds two arguments whose exchange ends a type error, by inferring the types again. */
public final class SwappedArguments {
  /** Each trial costs the length of the file, so a large file gets few trials or none. */
  private static final int CHARACTERS = 1_000_000;

  private static final int MOST_TRIALS = 60;

  private final SyntaxTree<?> syntax;
  private final Inference inference;
  private int trialsLeft;

  public SwappedArguments(SyntaxTree<?> syntax, Inference inference) {
    this.syntax = syntax;
    this.inference = inference;
    trialsLeft = Math.min(MOST_TRIALS, CHARACTERS / Math.max(1, syntax.text().length()));
  }

  /** The diagnostic of a type error, reworded and with a fix if two arguments are swapped. */
  public Diagnostic explain(TypeError error, Diagnostic diagnostic) {
    Rule rule = error.rule();
    if (rule == null || trialsLeft == 0) {
      return diagnostic;
    }
    // The error can show at another use of a name than the one that is wrong.
    List<Term.Apply> calls = new ArrayList<>();
    rule.body()
        .forEachSubterm(
            term -> {
              if (term instanceof Term.Apply call && !(call.head() instanceof Term.Terminal)) {
                calls.add(call.origin().equals(error.context().origin()) ? 0 : calls.size(), call);
              }
            });
    for (Term.Apply call : calls) {
      int count = call.arguments().size();
      for (int apart = 1; apart < count && trialsLeft > 0; apart++) {
        for (int first = 0; first + apart < count && trialsLeft > 0; first++) {
          if (mends(rule, call, first, first + apart)) {
            return describe(
                diagnostic, call, call.arguments().get(first), call.arguments().get(first + apart));
          }
        }
      }
    }
    return diagnostic;
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean mends(Rule rule, Term.Apply call, int first, int second) {
    trialsLeft--;
    List<Term> arguments = new ArrayList<>(call.arguments());
    Collections.swap(arguments, first, second);
    Term body = replace(rule.body(), call, new Term.Apply(call.head(), arguments, call.origin()));
    Rule changed = new Rule(rule.name(), rule.parameters(), body, rule.origin());
    Scheme scheme = inference.typed().scheme();
    List<Rule> rules = scheme.rules().stream().map(each -> each == rule ? changed : each).toList();
    List<TypeError> left = Inference.of(new Scheme(rules, scheme.declarations())).errors();
    return left.size() < inference.errors().size()
        && left.stream().noneMatch(error -> error.rule() == changed);
  }

  @SuppressWarnings("ReferenceEquality")
  private static Term replace(Term term, Term old, Term made) {
    if (term == old || term.children().isEmpty()) {
      return term == old ? made : term;
    }
    List<Term> children = new ArrayList<>();
    for (Term child : term.children()) {
      children.add(replace(child, old, made));
    }
    return term instanceof Term.Broken ? term : Terms.with(term, children, term.origin());
  }

  private Diagnostic describe(Diagnostic diagnostic, Term.Apply call, Term first, Term second) {
    String text = syntax.text();
    Span left = syntax.outerSpanOf(first.origin());
    Span right = syntax.outerSpanOf(second.origin());
    String between = text.substring(left.end(), right.start());
    // Parentheses may have been all that kept two names apart.
    String swapped =
        gap(text.codePointBefore(left.start()))
            + right.in(text)
            + (between.isEmpty()
                ? " "
                : gap(between.codePointAt(0))
                    + between
                    + gap(between.codePointBefore(between.length())))
            + left.in(text)
            + (right.end() < text.length() ? gap(text.codePointAt(right.end())) : "");
    String message =
        "the arguments %s and %s of %s look swapped: %s"
            .formatted(
                syntax.quote(first.origin()),
                syntax.quote(second.origin()),
                syntax.quote(call.head().origin()),
                diagnostic.message());
    Diagnostic explained =
        diagnostic.worded(message).fixedBy(new Edit(new Span(left.start(), right.end()), swapped));
    Span whole = syntax.spanOf(call.origin());
    return whole.contains(diagnostic.span())
        ? explained
        : explained.relatedTo(whole, "the call with those arguments");
  }

  private static String gap(int neighbour) {
    return Identifiers.isPart(neighbour) ? " " : "";
  }

  /** The fixes of a type error: the exchange if one was found, and names that may be meant. */
  static List<QuickFix> fixes(SchemeIndex file, Diagnostic diagnostic) {
    List<QuickFix> fixes = new ArrayList<>();
    if (diagnostic.fix() != null) {
      fixes.add(new QuickFix("Swap the arguments", List.of(diagnostic.fix()), diagnostic, true));
    }
    fixes.addAll(SpellingSuggestions.forStrayTerminal(file, diagnostic.span().start(), diagnostic));
    return fixes;
  }
}
