package hors.ide.decoration;

import com.google.common.base.CaseFormat;
import hors.analysis.index.Symbol;
import hors.analysis.index.SymbolIndex;
import hors.analysis.index.SymbolOccurrence;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.text.LineIndex;
import hors.syntax.text.Span;
import hors.theory.support.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** Semantic tokens, for a whole file or a part of it. */
public final class SemanticHighlighting {

  private enum Colour {
    FUNCTION,
    PARAMETER,
    ENUM_MEMBER,
    VARIABLE,
    TYPE,
    KEYWORD,
    NUMBER
  }

  private static final List<Colour> LEGEND = List.of(Colour.values());

  private final SymbolIndex model;
  private final List<Integer> data = new ArrayList<>();
  private int lastLine;
  private int lastColumn;

  private SemanticHighlighting(SymbolIndex model) {
    this.model = model;
  }

  public static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(
        LEGEND.stream()
            .map(colour -> CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, colour.name()))
            .toList(),
        List.of(SemanticTokenModifiers.Declaration));
  }

  public static SemanticTokens in(SymbolIndex model, Span span) {
    SyntaxTree<?> syntax = model.syntax();
    SemanticHighlighting tokens = new SemanticHighlighting(model);
    int last = syntax.itemAt(span.end());
    for (int item = Math.max(0, syntax.itemAt(span.start())); item <= last; item++) {
      Cancellation.check();
      tokens.read(item, span);
    }
    return new SemanticTokens(tokens.data);
  }

  private void read(int item, Span wanted) {
    Deque<SymbolOccurrence> names = new ArrayDeque<>(model.occurrencesIn(item));
    for (Token token : model.syntax().tokensIn(item)) {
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
        add(token, colourOf(kind), declares);
      } else {
        colourOf(item, token).ifPresent(colour -> add(token, colour, false));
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
      case KEYWORD ->
          Optional.of(Colour.KEYWORD)
              .filter(word -> token.text().chars().anyMatch(Character::isLetter));
      case UPPER, LOWER ->
          model
              .wordAt(item, token)
              .map(
                  word ->
                      switch (word) {
                        case KEYWORD -> Colour.KEYWORD;
                        case TYPE -> Colour.TYPE;
                        case STATE -> Colour.FUNCTION;
                      });
      default -> Optional.empty();
    };
  }

  private void add(Token token, Colour colour, boolean declares) {
    LineIndex lines = model.analysis().lines();
    int line = lines.line(token.start());
    int column = lines.column(token.start());
    data.add(line - lastLine);
    data.add(line == lastLine ? column - lastColumn : column);
    data.add(token.end() - token.start());
    data.add(LEGEND.indexOf(colour));
    data.add(declares ? 1 : 0);
    lastLine = line;
    lastColumn = column;
  }
}
