package hors.syntax.pda;

import hors.syntax.parser.Identifiers;
import hors.syntax.parser.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What may stand at a place in a line, judged by the tokens before it. This gives syntax errors
 * their wording, and tells an editor what the names in an unfinished line are.
 */
public enum ExpectedToken {
  HEAD_STATE("a transition such as `q x -> pop1; goto q.`", NameMention.Kind.STATE),
  HEAD_SYMBOL("a stack symbol or `_`", NameMention.Kind.SYMBOL),
  ARROW("`->`", null),
  ACTION("an operation such as `pop1`, or `goto` or `emit`", null),
  PUSHED_SYMBOL("the symbol to push", NameMention.Kind.SYMBOL),
  LINK("`link`, or `;` and then more operations, `goto` or `emit`", null),
  COUNT("a number", null),
  SEMICOLON("`;` and then more operations, `goto` or `emit`", null),
  TARGET("the next state", NameMention.Kind.STATE),
  TERMINAL("a terminal", NameMention.Kind.TERMINAL),
  CHILD("a state for each child, and then a full stop", NameMention.Kind.STATE),
  ORDER("the order, as a number", null),
  START_STATE("the first state", NameMention.Kind.STATE),
  BOTTOM("the bottom symbol", NameMention.Kind.SYMBOL),
  STOP("a full stop", null);

  private final String description;
  private final NameMention.@Nullable Kind kind;

  ExpectedToken(String description, NameMention.@Nullable Kind kind) {
    this.description = description;
    this.kind = kind;
  }

  /** What is expected at each token of one line, and then what is expected after the last. */
  public static List<ExpectedToken> of(List<Token> line) {
    boolean setting = line.stream().noneMatch(Token::isArrow);
    List<ExpectedToken> expectations = new ArrayList<>(line.size() + 1);
    ExpectedToken expected = HEAD_STATE;
    for (Token token : line) {
      expectations.add(expected);
      expected = token.isArrow() || token.is(";") ? ACTION : expected.after(token, setting);
    }
    expectations.add(expected);
    return expectations;
  }

  /** Whether a token can be a name; no word is reserved. */
  public static boolean isWord(Token token) {
    return token.kind() == Token.Kind.QUOTED
        || (token.kind() != Token.Kind.BAD && Identifiers.isInitial(token.text().codePointAt(0)));
  }

  /** What a name at this place stands for, if a name is expected. */
  public Optional<NameMention.Kind> kind() {
    return Optional.ofNullable(kind);
  }

  String description() {
    return description;
  }

  boolean defines() {
    return this == HEAD_STATE || this == PUSHED_SYMBOL || this == BOTTOM || this == TERMINAL;
  }

  private ExpectedToken after(Token token, boolean setting) {
    return switch (this) {
      case HEAD_STATE -> {
        if (setting && (token.is("order") || token.is("start"))) {
          yield token.is("order") ? ORDER : START_STATE;
        }
        yield HEAD_SYMBOL;
      }
      case HEAD_SYMBOL, ARROW -> ARROW;
      case ACTION ->
          switch (token.text()) {
            case "push1" -> PUSHED_SYMBOL;
            case "goto" -> TARGET;
            case "emit" -> TERMINAL;
            default -> SEMICOLON;
          };
      case PUSHED_SYMBOL -> LINK;
      case LINK, SEMICOLON -> token.is("link") || token.is("^") ? COUNT : SEMICOLON;
      case COUNT -> SEMICOLON;
      case TERMINAL, CHILD -> CHILD;
      case START_STATE -> BOTTOM;
      case TARGET, ORDER, BOTTOM, STOP -> STOP;
    };
  }
}
