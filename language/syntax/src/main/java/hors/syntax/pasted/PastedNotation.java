package hors.syntax.pasted;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.hrs.PropertySection;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.scheme.Dialect;
import hors.syntax.scheme.DialectSpelling;
import hors.syntax.text.Edit;
import hors.syntax.text.LineIndex;
import hors.syntax.text.Span;
import hors.theory.support.Cancellation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells which syntax errors of a file come from foreign notation. The full stop of {@code λx.} ends
 * an item, so one mistake can span several.
 */
public final class PastedNotation {
  /**
   * One definition in foreign notation.
   *
   * @param edits those that respell all of it
   */
  public record Finding(Diagnostic diagnostic, List<Edit> edits) {}

  private static final int MOST_SENTENCES = 5;

  private final SyntaxTree<?> syntax;
  private final DialectSpelling spelling;
  private final Map<Integer, Finding> byFirstItem = new LinkedHashMap<>();

  /** The items that go on with the definition of the item before. */
  private final BitSet continued = new BitSet();

  private @Nullable ForeignSigns signs;

  public PastedNotation(SyntaxTree<?> syntax) {
    this.syntax = syntax;
    spelling =
        syntax.notation() instanceof Dialect dialect
            ? dialect.spelling()
            : new DialectSpelling("->", ".", "", name -> name, name -> name);
    int free = 0;
    for (int item = 0; item < syntax.items().size(); item++) {
      if (isUnread(item)) {
        Cancellation.check();
        int first = item > free && continues(item) ? item - 1 : item;
        while (item + 1 < syntax.items().size() && isUnread(item + 1) && continues(item + 1)) {
          item++;
        }
        examine(first, item);
        free = item + 1;
      }
    }
  }

  /** The error of an item in its best wording; none if it belongs to that of an earlier one. */
  public Optional<Diagnostic> error(int item) {
    Finding finding = byFirstItem.isEmpty() ? null : byFirstItem.get(item);
    if (finding != null) {
      return Optional.of(finding.diagnostic);
    }
    return continued.get(item) ? Optional.empty() : syntax.error(item);
  }

  /** Whether an item is only a part of what was meant, however sound it looks. */
  public boolean isPart(int item) {
    return continued.get(item) || continued.get(item + 1);
  }

  /** In the order of their places. */
  public List<Finding> findings() {
    return List.copyOf(byFirstItem.values());
  }

  /** An item that lacks only its full stop was read, and has its fix. */
  private boolean isUnread(int item) {
    Diagnostic error = syntax.items().get(item).error();
    return error != null
        && error.code() == Code.SYNTAX
        && error.fix() == null
        && !PropertySection.FORMULAS.isOpenedBy(syntax.sectionOf(item));
  }

  private ForeignSigns signs() {
    if (signs == null) {
      signs = new ForeignSigns(syntax.text(), syntax.notation().parser().tokenizer());
    }
    return signs;
  }

  /** A comment in a foreign style can hold full stops, and so be several items. */
  private boolean startsInComment(int item) {
    int start = syntax.itemSpan(item).start();
    for (int before = item - 1;
        before >= Math.max(0, item - MOST_SENTENCES) && isUnread(before);
        before--) {
      if (syntax.tokensIn(before).stream()
          .flatMap(token -> signs().lineComment(token.start()).stream())
          .anyMatch(comment -> comment.edit().span().end() > start)) {
        return true;
      }
    }
    return false;
  }

  private boolean continues(int item) {
    if (startsInComment(item)) {
      return true;
    }
    if (spelling.fun().isEmpty()) {
      return false;
    }
    List<Token> before = syntax.tokensIn(item - 1);
    String gap =
        syntax.text().substring(syntax.itemSpan(item - 1).end(), syntax.itemSpan(item).start());
    // A sound rule may end in a terminal such as `λx`, and a broken one may follow it.
    return LambdaHead.ends(before)
        && (isUnread(item - 1)
            || gap.chars().noneMatch(LineIndex::isLineEnd)
            || syntax.tokensIn(item).stream().noneMatch(token -> token.isArrow() || token.is(":")));
  }

  private void examine(int first, int last) {
    List<Token> tokens = new ArrayList<>();
    for (int item = first; item <= last; item++) {
      tokens.addAll(syntax.tokensIn(item));
    }
    String section = syntax.sectionOf(first);
    PastedDefinition definition = new PastedDefinition(tokens, syntax.text(), spelling);
    definition.respell(
        signs(), section.equals("rules") ? spelling.arrow() : "->", PropertySection.of(section));
    definition
        .first()
        .ifPresent(
            respelling -> {
              Span place = respelling.edit().span();
              Span trimmed =
                  new Span(
                      place.start(),
                      place.start() + place.in(syntax.text()).stripTrailing().length());
              Diagnostic diagnostic =
                  Diagnostic.error(
                      Code.SYNTAX, trimmed, respelling.message(syntax.text(), trimmed));
              byFirstItem.put(first, new Finding(diagnostic, List.copyOf(definition.edits())));
              continued.set(first + 1, last + 1);
            });
  }
}
