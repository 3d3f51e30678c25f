package hors.ide.decoration;

import hors.analysis.index.Symbol;
import hors.analysis.index.SymbolIndex;
import hors.analysis.index.SymbolOccurrence;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.text.Span;
import hors.theory.support.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Gives each token its colour, for a whole file or a part of it. */
public final class SemanticHighlighting {

  /** The colours, under the names that editors give them. */
  public enum Colour {
    FUNCTION,
    PARAMETER,
    ENUM_MEMBER,
    VARIABLE,
    TYPE,
    KEYWORD,
    NUMBER
  }

  /** A token with its colour. */
  public record Highlight(Span span, Colour colour, boolean declares) {}

  private final SymbolIndex file;
  private final List<Highlight> found = new ArrayList<>();

  private SemanticHighlighting(SymbolIndex file) {
    this.file = file;
  }

  public static List<Highlight> in(SymbolIndex file, Span span) {
    SyntaxTree<?> syntax = file.syntax();
    SemanticHighlighting tokens = new SemanticHighlighting(file);
    int last = syntax.itemAt(span.end());
    for (int item = Math.max(0, syntax.itemAt(span.start())); item <= last; item++) {
      Cancellation.check();
      tokens.read(item, span);
    }
    return tokens.found;
  }

  private void read(int item, Span wanted) {
    Deque<SymbolOccurrence> names = new ArrayDeque<>(file.occurrencesIn(item));
    for (Token token : file.syntax().tokensIn(item)) {
      while (!names.isEmpty() && names.element().span().start() < token.start()) {
        names.remove();
      }
      SymbolOccurrence name = names.peek();
      if (token.end() <= wanted.start() || token.start() >= wanted.end()) {
        continue;
      }
      if (name != null && name.span().start() == token.start()) {
        Symbol.Kind kind = name.symbol().kind();
        boolean declares =
            name.role() == SymbolOccurrence.Role.DEFINITION
                && (kind.isCallable() || kind == Symbol.Kind.PARAMETER);
        found.add(new Highlight(token.span(), colourOf(kind), declares));
      } else {
        colourOf(item, token)
            .ifPresent(colour -> found.add(new Highlight(token.span(), colour, false)));
      }
    }
  }

  private static Colour colourOf(Symbol.Kind kind) {
    return switch (kind) {
      case NONTERMINAL, STATE -> Colour.FUNCTION;
      case PARAMETER -> Colour.PARAMETER;
      case TERMINAL -> Colour.ENUM_MEMBER;
      case STACK_SYMBOL -> Colour.VARIABLE;
    };
  }

  private Optional<Colour> colourOf(int item, Token token) {
    return switch (token.kind()) {
      case NUMBER -> Optional.of(Colour.NUMBER);
      case KEYWORD, OPERATOR ->
          Optional.of(Colour.KEYWORD)
              .filter(word -> token.text().chars().anyMatch(Character::isLetter));
      case UPPER, LOWER ->
          file.wordAt(item, token)
              .map(
                  word ->
                      switch (word) {
                        case KEYWORD -> Colour.KEYWORD;
                        case TYPE -> Colour.TYPE;
                      });
      default -> Optional.empty();
    };
  }
}
