package hors.grammar.convert;

import hors.grammar.scheme.Entry;
import hors.grammar.scheme.SchemeAnalysis;
import hors.grammar.scheme.SchemePrinter;
import hors.grammar.syntax.SyntaxTree;
import hors.grammar.syntax.Token;
import hors.grammar.syntax.Vocabulary;
import hors.grammar.text.Edit;
import hors.grammar.text.Limits;
import hors.grammar.text.LineIndex;
import hors.grammar.text.Span;
import hors.theory.rewrite.SafeScheme;
import hors.theory.scheme.Declaration;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.support.Budget;
import hors.theory.support.Cancellation;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The edits that turn the user's text into a safe scheme, touching only what has to change. */
final class RewriteEdits {
  private final SchemeAnalysis analysis;
  private final SyntaxTree<Entry> syntax;
  private final SafeScheme safe;
  private final List<Edit> edits = new ArrayList<>();

  private RewriteEdits(SchemeAnalysis analysis, SafeScheme safe) {
    this.analysis = analysis;
    this.safe = safe;
    syntax = analysis.syntax();
  }

  /** In the order of their places. */
  static List<Edit> of(SchemeAnalysis analysis, SafeScheme safe) {
    return new RewriteEdits(analysis, safe).collect();
  }

  private List<Edit> collect() {
    // Each written rule that is left, followed by the new rules that go after it.
    Map<String, List<Rule>> groups = new HashMap<>();
    List<Rule> group = new ArrayList<>();
    for (Rule rule : safe.scheme().rules()) {
      if (analysis.typed().findRule(rule.name()).isPresent()) {
        group = new ArrayList<>();
        groups.put(rule.name(), group);
      }
      group.add(rule);
    }
    for (int i = 0; i < syntax.items().size(); i++) {
      Cancellation.check();
      Entry entry = syntax.items().get(i).content();
      if (entry instanceof Entry.OfRule of) {
        rewrite(i, of.rule(), groups.get(of.rule().name()));
      } else if (entry instanceof Entry.OfDeclaration of
          && of.declaration().symbol() instanceof Term.Nonterminal symbol) {
        redeclare(
            i,
            of.declaration(),
            groups.containsKey(symbol.name()) ? safe.types().get(symbol.name()) : null);
      }
    }
    return edits;
  }

  @SuppressWarnings("ReferenceEquality")
  private void rewrite(int index, Rule old, @Nullable List<Rule> group) {
    Span item = syntax.itemSpan(index);
    if (group == null) {
      commentOut(item);
      return;
    }
    if (group.get(0) != old) {
      edits.add(
          new Edit(item, new LayoutPrinter(analysis, old).print(group.get(0), lineBreak(item))));
    }
    if (group.size() > 1) {
      SchemePrinter added = new SchemePrinter(analysis.dialect().spelling());
      group.subList(1, group.size()).forEach(rule -> added.append(lineBreak(item)).rule(rule));
      edits.add(Edit.insert(afterTrailingComments(item), added.toString()));
    }
  }

  private void redeclare(int index, Declaration declaration, @Nullable Type type) {
    if (type == null) {
      commentOut(syntax.itemSpan(index));
    } else if (!type.equals(declaration.type())) {
      Span span = syntax.spanOf(declaration.origin());
      StringBuilder text = new StringBuilder();
      for (Token token : syntax.tokens(span)) {
        if (token.kind() == Token.Kind.COMMENT && span.contains(token.span())) {
          text.append(token.text()).append(lineBreak(span));
        }
      }
      text.append(type.spelledOut(Limits.FILE_BYTES).orElseThrow(Budget.Exceeded::new));
      edits.add(new Edit(span, text.toString()));
    }
  }

  /** Block comments nest, but a mark inside a line comment or a quoted name must be defused. */
  private void commentOut(Span item) {
    Vocabulary vocabulary = analysis.dialect().parser().vocabulary();
    String open = vocabulary.commentStart();
    String close = vocabulary.commentEnd();
    String text = item.in(syntax.text());
    List<Edit> defusing = new ArrayList<>();
    for (Token token : syntax.tokens(item)) {
      if (item.contains(token.span()) && !token.text().startsWith(open)) {
        Span local = new Span(token.start() - item.start(), token.end() - item.start());
        defusing.add(
            new Edit(
                local, token.text().replace(open, spaced(open)).replace(close, spaced(close))));
      }
    }
    edits.add(new Edit(item, open + " " + Edit.applyAll(text, defusing) + " " + close));
  }

  private static String spaced(String mark) {
    return mark.charAt(0) + " " + mark.charAt(1);
  }

  /** A comment that follows a rule on its line stays with it. */
  private int afterTrailingComments(Span item) {
    LineIndex lines = analysis.lines();
    int next = syntax.itemAt(item.start()) + 1;
    int lineEnd = lines.lineSpan(lines.line(item.end())).end();
    if (next < syntax.items().size() && syntax.itemSpan(next).start() <= lineEnd) {
      return item.end();
    }
    List<Token> trailing = syntax.tokens(new Span(item.end(), lineEnd));
    return trailing.get(trailing.size() - 1).end();
  }

  /** A line end, and the indent of the line on which the item starts. */
  private String lineBreak(Span item) {
    LineIndex lines = analysis.lines();
    int start = item.start() - lines.column(item.start());
    int end = start;
    while (end < item.start() && " \t".indexOf(syntax.text().charAt(end)) >= 0) {
      end++;
    }
    return lines.lineEnd() + syntax.text().substring(start, end);
  }
}
