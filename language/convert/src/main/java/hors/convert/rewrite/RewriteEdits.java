package hors.convert.rewrite;

import hors.analysis.result.SchemeAnalysis;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.parser.Tokenizer;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.scheme.SchemePrinter;
import hors.syntax.text.Edit;
import hors.syntax.text.Limits;
import hors.syntax.text.LineIndex;
import hors.syntax.text.Span;
import hors.theory.rewrite.RewrittenScheme;
import hors.theory.scheme.Declaration;
import hors.theory.scheme.FreshNames;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Rule;
import hors.theory.scheme.Term;
import hors.theory.scheme.Terms;
import hors.theory.support.Budget;
import hors.theory.support.Cancellation;
import hors.theory.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The edits that turn the user's text into a rewritten scheme, touching only what has to change.
 */
final class RewriteEdits {
  private final SchemeAnalysis analysis;
  private final SyntaxTree<SchemeItem> syntax;
  private final RewrittenScheme rewritten;
  private final boolean copiesKeepLayout;
  private final Set<String> names;
  private final List<Edit> edits = new ArrayList<>();

  private RewriteEdits(
      SchemeAnalysis analysis, RewrittenScheme rewritten, boolean copiesKeepLayout) {
    this.copiesKeepLayout = copiesKeepLayout;
    this.analysis = analysis;
    this.rewritten = rewritten;
    syntax = analysis.syntax();
    names = analysis.dialect().isExplicit() ? rewritten.scheme().names() : Set.of();
  }

  /**
   * In the order of their places.
   *
   * @param copiesKeepLayout whether a copy is laid out like its rule, and not on one line
   */
  static List<Edit> of(
      SchemeAnalysis analysis, RewrittenScheme rewritten, boolean copiesKeepLayout) {
    return new RewriteEdits(analysis, rewritten, copiesKeepLayout).collect();
  }

  /** For each written rule, what stands in its place: itself or its copies, and their helpers. */
  private Map<String, List<Rule>> groups() {
    IdentityHashMap<Origin, String> written = new IdentityHashMap<>();
    analysis.typed().rules().forEach(rule -> written.put(rule.origin(), rule.name()));
    Map<String, List<Rule>> groups = new LinkedHashMap<>();
    List<Rule> group = new ArrayList<>();
    for (Rule rule : rewritten.scheme().rules()) {
      String source = written.get(rule.origin());
      if (source != null) {
        group = groups.computeIfAbsent(source, name -> new ArrayList<>());
      }
      group.add(rule);
    }
    return groups;
  }

  private List<Edit> collect() {
    Map<String, List<Rule>> groups = groups();
    Set<String> left =
        rewritten.scheme().rules().stream().map(Rule::name).collect(Collectors.toSet());
    Map<String, Integer> declaredAt = new HashMap<>();
    for (int i = 0; i < syntax.items().size(); i++) {
      Cancellation.check();
      SchemeItem entry = syntax.items().get(i).content();
      if (entry instanceof SchemeItem.OfRule of) {
        rewrite(i, of.rule(), groups.get(of.rule().name()));
      } else if (entry instanceof SchemeItem.OfDeclaration of
          && of.declaration().symbol() instanceof Term.Nonterminal symbol
          && analysis.typed().findRule(symbol.name()).isPresent()) {
        declaredAt.put(symbol.name(), i);
        redeclare(
            i,
            of.declaration(),
            left.contains(symbol.name())
                ? rewritten.types().getOrDefault(symbol.name(), Type.GROUND)
                : null);
      }
    }
    if (analysis.dialect().isExplicit() && !declaredAt.isEmpty()) {
      int last = Collections.max(declaredAt.values());
      groups.forEach(
          (name, rules) ->
              declareNew(
                  declaredAt.getOrDefault(name, last),
                  rules.stream()
                      .filter(rule -> analysis.typed().findRule(rule.name()).isEmpty())
                      .toList()));
      edits.sort(Comparator.comparingInt(edit -> edit.span().start()));
    }
    return edits;
  }

  /** Declares new rules after the item of that index. */
  private void declareNew(int index, List<Rule> rules) {
    Span item = syntax.itemSpan(index);
    StringBuilder text = new StringBuilder();
    for (Rule rule : rules) {
      String name = analysis.dialect().spelling().nonterminals().apply(rule.name());
      text.append(lineBreak(item)).append(name).append(" : ");
      text.append(spelledOut(typeOf(rule))).append(analysis.dialect().spelling().stop());
    }
    if (!text.isEmpty()) {
      edits.add(Edit.insert(afterTrailingComments(item), text.toString()));
    }
  }

  /** A pin, which is a dead rule that holds a type, is not listed and has type {@code o}. */
  private Type typeOf(Rule rule) {
    return rewritten.types().getOrDefault(rule.name(), Type.GROUND);
  }

  private static String spelledOut(Type type) {
    return type.spelledOut(Limits.FILE_BYTES).orElseThrow(Budget.Exceeded::new);
  }

  @SuppressWarnings("ReferenceEquality")
  private void rewrite(int index, Rule old, @Nullable List<Rule> group) {
    Span item = syntax.itemSpan(index);
    if (group == null) {
      commentOut(item);
      return;
    }
    Rule first = asWritten(group.get(0));
    if (first != old) {
      String text = new LayoutPreservingPrinter(analysis, old).print(first, lineBreak(item));
      edits.add(new Edit(item, withStopApart(text)));
    }
    if (group.size() > 1) {
      SchemePrinter added = new SchemePrinter(analysis.dialect().spelling());
      for (Rule rule : group.subList(1, group.size())) {
        String text =
            copiesKeepLayout && rule.origin() == old.origin()
                ? new LayoutPreservingPrinter(analysis, old).printCopy(asWritten(rule))
                : new SchemePrinter(analysis.dialect().spelling()).rule(asWritten(rule)).toString();
        added.append(lineBreak(item)).append(withStopApart(text));
      }
      edits.add(Edit.insert(afterTrailingComments(item), added.toString()));
    }
  }

  private Rule asWritten(Rule rule) {
    return analysis.dialect().isExplicit()
        ? Terms.saturate(rule, typeOf(rule), new FreshNames(names))
        : rule;
  }

  private String withStopApart(String rule) {
    String stop = analysis.dialect().spelling().stop();
    String open = rule.substring(0, rule.length() - stop.length());
    return open
        + analysis.dialect().parser().tokenizer().gap(open, stop)
        + rule.substring(open.length());
  }

  private void redeclare(int index, Declaration declaration, @Nullable Type type) {
    if (type == null) {
      commentOut(syntax.itemSpan(index));
    } else if (!type.equals(declaration.type())) {
      Span span = syntax.spanOf(declaration.origin());
      StringBuilder text = new StringBuilder();
      syntax.comments(span).forEach(comment -> text.append(comment.text()).append(lineBreak(span)));
      text.append(spelledOut(type));
      edits.add(new Edit(span, text.toString()));
    }
  }

  /** Block comments nest, but a mark inside a line comment or a quoted name must be split up. */
  private void commentOut(Span item) {
    Tokenizer tokenizer = analysis.dialect().parser().tokenizer();
    String open = tokenizer.commentStart();
    String close = tokenizer.commentEnd();
    String text = item.in(syntax.text());
    if (close.isEmpty()) {
      String lines = text.replaceAll("(\r\n?|\n)\\h*", "$0" + open + " ");
      edits.add(new Edit(item, open + " " + lines + (endsLine(item) ? "" : lineBreak(item))));
      return;
    }
    List<Edit> splits = new ArrayList<>();
    for (Token token : syntax.tokens(item)) {
      if (item.contains(token.span()) && !token.text().startsWith(open)) {
        Span local = new Span(token.start() - item.start(), token.end() - item.start());
        splits.add(new Edit(local, tokenizer.splitCommentMarks(token.text())));
      }
    }
    edits.add(new Edit(item, open + " " + Edit.applyAll(text, splits) + " " + close));
  }

  /** A comment that follows a rule on its line stays with it. */
  private int afterTrailingComments(Span item) {
    if (!endsLine(item)) {
      return item.end();
    }
    List<Token> trailing = syntax.tokens(new Span(item.end(), lineEndAfter(item)));
    return trailing.get(trailing.size() - 1).end();
  }

  /** Whether no other item starts on the line on which this one ends. */
  private boolean endsLine(Span item) {
    int next = syntax.itemAt(item.start()) + 1;
    return next == syntax.items().size() || syntax.itemSpan(next).start() > lineEndAfter(item);
  }

  private int lineEndAfter(Span item) {
    return analysis.lines().lineSpan(analysis.lines().line(item.end())).end();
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
