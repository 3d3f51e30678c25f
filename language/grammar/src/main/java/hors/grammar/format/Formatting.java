package hors.grammar.format;

import static java.util.Objects.requireNonNull;

import hors.grammar.analysis.Analysis;
import hors.grammar.diagnostic.Code;
import hors.grammar.diagnostic.Diagnostic;
import hors.grammar.pda.AutomatonAnalysis;
import hors.grammar.scheme.Entry;
import hors.grammar.scheme.SchemeAnalysis;
import hors.grammar.syntax.SyntaxTree;
import hors.grammar.syntax.Token;
import hors.grammar.syntax.Vocabulary;
import hors.grammar.text.Edit;
import hors.grammar.text.Span;
import hors.theory.support.Cancellation;
import hors.theory.support.DeepStack;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.xtext.parser.IParseResult;
import org.jspecify.annotations.Nullable;

/**
 * Formats a file: one item to a line, single spaces, and the user's own line breaks. Xtext's
 * formatter sees one item at a time, so that no node model of the whole file is ever held.
 */
public final class Formatting {
  private static final Set<Code> UNREADABLE = Set.of(Code.SYNTAX, Code.ENCODING, Code.LIMIT);

  private final SyntaxTree<?> syntax;
  private final String lineEnd;
  private final Supplier<@Nullable Token> scanner;
  private final List<Edit> edits = new ArrayList<>();

  /** The comments since the last token that was passed, which ends at {@link #passed}. */
  private final List<Span> comments = new ArrayList<>();

  private int passed;

  private Formatting(SyntaxTree<?> syntax, String lineEnd) {
    this.syntax = syntax;
    this.lineEnd = lineEnd;
    scanner = syntax.notation().parser().scan(syntax.text(), 0);
  }

  /** Whether the text was read without a fault, so that it is known what is white space. */
  public static boolean isPossible(Analysis analysis) {
    return analysis.diagnostics().stream().map(Diagnostic::code).noneMatch(UNREADABLE::contains);
  }

  /** The smallest edits, in the order of their places; none unless it {@link #isPossible}. */
  public static List<Edit> edits(Analysis analysis) {
    if (!isPossible(analysis)) {
      return List.of();
    }
    SyntaxTree<?> syntax =
        analysis instanceof SchemeAnalysis scheme
            ? scheme.syntax()
            : ((AutomatonAnalysis) analysis).syntax();
    return DeepStack.call(() -> new Formatting(syntax, analysis.lines().lineEnd()).collect());
  }

  private List<Edit> collect() {
    String text = syntax.text();
    int braces = 0;
    for (int i = 0; i < syntax.items().size(); i++) {
      Cancellation.check();
      Token first = requireNonNull(next());
      int indent = first.is("}") ? braces - 1 : braces;
      Span before = new Span(passed, first.start());
      if (i == 0) {
        Gap.formatEdge(text, before, comments, lineEnd, edits::add);
      } else {
        boolean inline = isSetting(i) || isSetting(i - 1);
        Gap gap = inline ? Gap.soft(" ", indent) : Gap.hard(indent, braces, lineEnd);
        gap.format(text, before, comments, edits::add);
      }
      braces = formatItem(i, first, indent).is("{") ? indent + 1 : indent;
    }
    next();
    Gap.formatEdge(text, new Span(passed, text.length()), comments, lineEnd, edits::add);
    return edits;
  }

  /** Passes the item, and gives its last token. */
  private Token formatItem(int index, Token first, int indent) {
    Optional<IParseResult> model = syntax.nodeModel(index);
    Vocabulary vocabulary = syntax.notation().parser().vocabulary();
    model.ifPresent(
        item -> edits.addAll(ItemFormatter.edits(item, first.start(), vocabulary, indent)));
    Token last = first;
    while (last.end() < syntax.itemSpan(index).end()) {
      Token token = requireNonNull(next());
      if (model.isEmpty()) {
        Gap.soft(" ", indent)
            .format(
                syntax.text(),
                new Span(/* start= */ last.end(), /* end= */ token.start()),
                comments,
                edits::add);
      }
      last = token;
    }
    passed = last.end();
    return last;
  }

  /** HOG writes these on one line with their braces. */
  private boolean isSetting(int index) {
    return syntax.items().get(index).content() instanceof Entry.Setting;
  }

  private @Nullable Token next() {
    comments.clear();
    Token token = scanner.get();
    for (; token != null && token.kind() == Token.Kind.COMMENT; token = scanner.get()) {
      comments.add(token.span());
    }
    return token;
  }
}
