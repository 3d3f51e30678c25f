package hors.syntax.format;

import static java.util.Objects.requireNonNull;

import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.parser.Tokenizer;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Edit;
import hors.syntax.text.Span;
import hors.theory.support.Cancellation;
import hors.theory.support.DeepStack;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.xtext.parser.IParseResult;
import org.jspecify.annotations.Nullable;

/**
 * Formats a file: one item to a line, single spaces, and the user's own line breaks. Xtext's
 * formatter sees one item at a time, so that no node model of the whole file is ever held.
 */
public final class FileFormatter {

  private final SyntaxTree<?> syntax;
  private final String lineEnd;
  private final Supplier<@Nullable Token> scanner;
  private final List<Edit> edits = new ArrayList<>();

  /** The comments since the last token that was passed, which ends at {@link #passed}. */
  private final List<Span> comments = new ArrayList<>();

  private int passed;

  private FileFormatter(SyntaxTree<?> syntax, String lineEnd) {
    this.syntax = syntax;
    this.lineEnd = lineEnd;
    scanner = syntax.notation().parser().scan(syntax.text(), 0);
  }

  /** The smallest edits, in the order of their places. The text must have no syntax error. */
  public static List<Edit> edits(SyntaxTree<?> syntax, String lineEnd) {
    return DeepStack.call(() -> new FileFormatter(syntax, lineEnd).collect());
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
        WhitespaceRule.formatEdge(text, before, comments, lineEnd, edits::add);
      } else {
        boolean inline = isSetting(i) || isSetting(i - 1);
        WhitespaceRule gap =
            inline
                ? WhitespaceRule.soft(" ", indent)
                : WhitespaceRule.hard(indent, braces, lineEnd);
        gap.format(text, before, comments, edits::add);
      }
      braces = formatItem(i, first, indent).is("{") ? indent + 1 : indent;
    }
    next();
    WhitespaceRule.formatEdge(text, new Span(passed, text.length()), comments, lineEnd, edits::add);
    return edits;
  }

  /** Passes the item, and gives its last token. */
  private Token formatItem(int index, Token first, int indent) {
    Optional<IParseResult> model = syntax.nodeModel(index);
    Tokenizer tokenizer = syntax.notation().parser().tokenizer();
    // The model of an item that lacks its full stop has one past the item's end.
    model.stream()
        .flatMap(item -> ItemFormatter.edits(item, first.start(), tokenizer, indent).stream())
        .filter(edit -> edit.span().end() < syntax.itemSpan(index).end())
        .forEach(edits::add);
    Token last = first;
    while (last.end() < syntax.itemSpan(index).end()) {
      Token token = requireNonNull(next());
      if (model.isEmpty()) {
        WhitespaceRule.soft(" ", indent)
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
    return syntax.items().get(index).content() instanceof SchemeItem.Setting;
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
