package hors.convert.rewrite;

import hors.analysis.result.SchemeAnalysis;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.scheme.SchemePrinter;
import hors.syntax.text.Span;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.Variable;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;

/** Prints the new form of a written rule, keeping as much of its text and layout as still fits. */
final class LayoutPreservingPrinter extends SchemePrinter {
  private final SyntaxTree<SchemeItem> syntax;
  private final Rule old;
  private final IdentityHashMap<Origin, Term> oldTerms = new IdentityHashMap<>();
  private final Span item;

  /** The characters of the old rule that went into the new one, counted from its start. */
  private final BitSet copied = new BitSet();

  LayoutPreservingPrinter(SchemeAnalysis analysis, Rule old) {
    super(analysis.dialect().spelling());
    this.old = old;
    syntax = analysis.syntax();
    item = syntax.itemSpan(syntax.itemOf(old.origin()));
    old.body().forEachSubterm(term -> oldTerms.put(term.origin(), term));
    // The branches that a `_case` leaves off have no text to copy.
    oldTerms
        .values()
        .removeIf(
            term ->
                term.origin().isOmitted()
                    || (term instanceof Term.Case
                        && term.children().stream()
                            .anyMatch(branch -> branch.origin().isOmitted())));
  }

  /** The text of the new rule, after any comments whose place in the old one is gone. */
  String print(Rule rule, String lineBreak) {
    printCopy(rule);
    StringBuilder moved = new StringBuilder();
    for (Token token : syntax.comments(item)) {
      if (!copied.get(token.start() - item.start())) {
        moved.append(token.text()).append(lineBreak);
      }
    }
    return moved.append(out).toString();
  }

  /** The text of the new rule, with only the comments that still have a place in it. */
  String printCopy(Rule rule) {
    List<Variable> before = old.parameters();
    Span body = syntax.outerSpanOf(old.body().origin());
    if (rule.name().equals(old.name()) && rule.parameters().equals(before)) {
      copy(item.start(), body.start());
    } else {
      nonterminal(rule.name());
      rule.parameters().forEach(parameter -> append(" ").name(parameter.name()));
      Origin last = before.isEmpty() ? old.origin() : before.get(before.size() - 1).origin();
      copy(syntax.spanOf(last).end(), body.start());
    }
    // In `\to(f x)`, only the parenthesis kept the arrow apart from the body.
    if (Character.isLetter(out.charAt(out.length() - 1))) {
      append(" ");
    }
    term(rule.body());
    copy(body.end(), item.end());
    return toString();
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public SchemePrinter term(Term term) {
    Term was = oldTerms.get(term.origin());
    if (was == term) {
      Span span = syntax.spanOf(term.origin());
      copy(span.start(), span.end());
      return this;
    }
    boolean sameForm =
        term instanceof Term.Apply || term instanceof Term.Case || term instanceof Term.Dcons;
    if (was == null || !sameForm || was.getClass() != term.getClass()) {
      return super.term(term);
    }
    List<Span> slots =
        was.children().stream().map(child -> syntax.outerSpanOf(child.origin())).toList();
    List<Term> children = term.children();
    copy(syntax.spanOf(was.origin()).start(), slots.get(0).start());
    // A dummy goes first, so the old gaps line up with the new arguments from the end.
    int shift = Math.max(0, children.size() - slots.size());
    for (int i = 0; i < children.size(); i++) {
      if (i > shift) {
        copy(slots.get(i - shift - 1).end(), slots.get(i - shift).start());
      }
      if ((i > 0 || !(term instanceof Term.Apply))
          && !Character.isWhitespace(out.charAt(out.length() - 1))) {
        append(" ");
      }
      atom(children.get(i));
    }
    return this;
  }

  private void copy(int from, int to) {
    append(syntax.text().substring(from, to));
    copied.set(from - item.start(), to - item.start());
  }
}
