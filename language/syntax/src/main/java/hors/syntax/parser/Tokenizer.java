package hors.syntax.parser;

import static java.util.Objects.requireNonNull;

import hors.grammar.xtext.parser.antlr.HogAntlrTokenFileProvider;
import hors.grammar.xtext.parser.antlr.HorsAntlrTokenFileProvider;
import hors.grammar.xtext.parser.antlr.InfsatAntlrTokenFileProvider;
import hors.grammar.xtext.parser.antlr.PdaAntlrTokenFileProvider;
import hors.grammar.xtext.parser.antlr.internal.InternalHogLexer;
import hors.grammar.xtext.parser.antlr.internal.InternalHorsLexer;
import hors.grammar.xtext.parser.antlr.internal.InternalInfsatLexer;
import hors.grammar.xtext.parser.antlr.internal.InternalPdaLexer;
import hors.syntax.text.FileFormat;
import hors.syntax.text.LineIndex;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.RecognizerSharedState;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.IAntlrTokenFileProvider;
import org.eclipse.xtext.parser.antlr.Lexer;

/**
 * The token types of one grammar, and the part of lexing that Xtext's terminals cannot express:
 * nested comments, the letters and spaces of all scripts, and one bad token for one mistake. It
 * knows the terminals by the names that {@code Hors.xtext} gives them.
 */
public final class Tokenizer {
  /** {@link #scan} left the next token to the generated lexer. */
  private static final int UNHANDLED = 0;

  private static final String CASE = "_case";

  private static final Set<String> OPERATORS =
      Set.of(
          "!", "¬", "○", "<>", "◇", "[]", "□", "[", "]", "&", "&&", "|", "||", "<->", "↔", "_leaf",
          "_bottom");

  /** The generated lexer would take the start of one of these for a broken token. */
  private static final List<String> LONG_SIGNS = List.of("\\/", "\\true", "\\false", "<>", "<->");

  private static final Map<String, Token.Kind> TERMINALS =
      Map.of(
          "RULE_UPPER", Token.Kind.UPPER,
          "RULE_LOWER", Token.Kind.LOWER,
          "RULE_QUOTED", Token.Kind.QUOTED,
          "RULE_STRING", Token.Kind.QUOTED,
          "RULE_INT", Token.Kind.NUMBER,
          "RULE_ML_COMMENT", Token.Kind.COMMENT,
          "RULE_SL_COMMENT", Token.Kind.COMMENT);

  private final BiFunction<CharStream, RecognizerSharedState, Lexer> generated;
  private final boolean anyScript;
  private final Map<Integer, String> definitions;
  private final Map<String, Integer> terminalTypes = new HashMap<>();
  private final Map<String, Integer> keywordTypes = new HashMap<>();
  private final Token.Kind[] kinds;
  private final BitSet keywordInitials = new BitSet();
  private final String commentStart;
  private final String commentEnd;
  private final int upper;
  private final int lower;
  private final int space;
  private final int bad;

  /** The comment marks are two characters each; the end is "" if comments end with their line. */
  private Tokenizer(
      IAntlrTokenFileProvider tokenFile,
      BiFunction<CharStream, RecognizerSharedState, Lexer> generated,
      boolean anyScript,
      String commentStart,
      String commentEnd) {
    this.generated = generated;
    this.anyScript = anyScript;
    this.commentStart = commentStart;
    this.commentEnd = commentEnd;
    AntlrTokenDefProvider types = new AntlrTokenDefProvider();
    types.setAntlrTokenFileProvider(tokenFile);
    definitions = types.getTokenDefMap();
    kinds = new Token.Kind[Collections.max(definitions.keySet()) + 1];
    Arrays.fill(kinds, Token.Kind.BAD);
    for (Map.Entry<Integer, String> definition : definitions.entrySet()) {
      String name = definition.getValue();
      if (name.startsWith("'")) {
        String keyword = name.substring(1, name.length() - 1);
        keywordTypes.put(keyword, definition.getKey());
        keywordInitials.set(name.charAt(1));
        kinds[definition.getKey()] =
            OPERATORS.contains(keyword) ? Token.Kind.OPERATOR : Token.Kind.KEYWORD;
      } else {
        terminalTypes.put(name, definition.getKey());
        kinds[definition.getKey()] = TERMINALS.getOrDefault(name, Token.Kind.BAD);
      }
    }
    upper = terminal("RULE_UPPER");
    lower = terminal("RULE_LOWER");
    space = terminal("RULE_WS");
    bad = terminal("RULE_ANY_OTHER");
  }

  public static Tokenizer of(FileFormat format) {
    return switch (format) {
      case HRS ->
          new Tokenizer(new HorsAntlrTokenFileProvider(), InternalHorsLexer::new, true, "/*", "*/");
      case PDA ->
          new Tokenizer(new PdaAntlrTokenFileProvider(), InternalPdaLexer::new, true, "/*", "*/");
      case INFSAT ->
          new Tokenizer(
              new InfsatAntlrTokenFileProvider(), InternalInfsatLexer::new, false, "(*", "*)");
      case HOG ->
          new Tokenizer(new HogAntlrTokenFileProvider(), InternalHogLexer::new, false, "//", "");
    };
  }

  /** A lexer with no input yet, which leaves the plain tokens to the generated one. */
  public Lexer newLexer() {
    return new Lexer() {
      private final Lexer plain = generated.apply(new StringCharStream("", 0), state);

      @Override
      public void setCharStream(CharStream stream) {
        super.setCharStream(stream);
        plain.setCharStream(stream);
      }

      @Override
      public void mTokens() throws RecognitionException {
        state.type = anyScript ? scan(input) : scanLayout(input);
        if (state.type == UNHANDLED) {
          plain.mTokens();
        }
      }
    };
  }

  Map<Integer, String> tokenTypes() {
    return definitions;
  }

  /** Consumes the next token and gives its type, or consumes nothing and gives UNHANDLED. */
  private int scan(CharStream input) {
    int c = peek(input);
    if (Identifiers.isInitial(c) || c == '_' || c == '%') {
      return word(input, c);
    }
    String printed = PrintedSigns.at(input);
    if (!printed.isEmpty()) {
      skip(input, printed.length());
      return keywordTypes.getOrDefault(PrintedSigns.plain(printed), bad);
    }
    return c == '\\' || c == '<' ? longSign(input) : scanLayout(input);
  }

  private int longSign(CharStream input) {
    for (String sign : LONG_SIGNS) {
      if (IntStream.range(0, sign.length()).allMatch(i -> input.LA(i + 1) == sign.charAt(i))) {
        skip(input, sign.length());
        return keywordTypes.getOrDefault(sign, bad);
      }
    }
    input.consume();
    return bad;
  }

  /** The same for a grammar whose names are ASCII, and so are left to the generated lexer. */
  private int scanLayout(CharStream input) {
    int c = peek(input);
    if (isSpace(c)) {
      skipSpace(input);
      return space;
    }
    if (isAt(input, commentStart) && !commentEnd.isEmpty()) {
      return comment(input);
    }
    if (isQuote(c)) {
      return quoted(input, c);
    }
    if (c > Character.MAX_VALUE) {
      skip(input, 2);
      return bad;
    }
    return UNHANDLED;
  }

  /**
   * The space, if any, that must part a text from a sign after it. InfSat's {@code End .} is a
   * non-terminal and a full stop, but {@code End.} closes the section.
   */
  public String gap(String text, String sign) {
    int word = text.length();
    while (word > 0 && Identifiers.isPart(text.charAt(word - 1))) {
      word--;
    }
    return word < text.length() && keywordTypes.containsKey(text.substring(word) + sign) ? " " : "";
  }

  public boolean isKeyword(String text) {
    return keywordTypes.containsKey(text) && !OPERATORS.contains(text);
  }

  public boolean isQuote(int c) {
    return (c == '\'' || c == '"') && terminalTypes.containsKey(quotedBy(c));
  }

  private static String quotedBy(int quote) {
    return quote == '"' ? "RULE_STRING" : "RULE_QUOTED";
  }

  Token.Kind kind(int type) {
    return kinds[type];
  }

  static void skipSpace(CharStream input) {
    while (isSpace(input.LA(1))) {
      input.consume();
    }
  }

  String[] hiddenTerminals() {
    return Stream.of("RULE_WS", "RULE_ML_COMMENT", "RULE_SL_COMMENT")
        .filter(terminalTypes::containsKey)
        .toArray(String[]::new);
  }

  public String commentStart() {
    return commentStart;
  }

  public String commentEnd() {
    return commentEnd;
  }

  /** The text with its comment marks taken apart, so that it can stand in a block comment. */
  public String splitCommentMarks(String text) {
    return text.replace(commentStart, spaced(commentStart)).replace(commentEnd, spaced(commentEnd));
  }

  private static String spaced(String mark) {
    return mark.charAt(0) + " " + mark.charAt(1);
  }

  /** Whether a character stands for bytes that could not be decoded. */
  static boolean isUndecoded(int c) {
    return c == 0xFFFD || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE);
  }

  private int word(CharStream input, int initial) {
    int start = input.index();
    skip(input, Character.charCount(initial));
    for (int c = peek(input);
        Identifiers.isPart(c) || Identifiers.joins(c, input.LA(2));
        c = peek(input)) {
      // TRecS needs no space in `_case2`.
      if (initial == '_' && Character.isDigit(c) && isCase(input, start)) {
        break;
      }
      skip(input, Character.charCount(c));
    }
    int type =
        !Identifiers.isInitial(initial) ? bad : Identifiers.isCapital(initial) ? upper : lower;
    return keywordInitials.get(initial)
        ? keywordTypes.getOrDefault(input.substring(start, input.index() - 1), type)
        : type;
  }

  private static boolean isCase(CharStream input, int start) {
    return input.index() - start == CASE.length()
        && input.substring(start, input.index() - 1).equals(CASE);
  }

  private int comment(CharStream input) {
    int depth = 0;
    do {
      int change = isAt(input, commentStart) ? 1 : isAt(input, commentEnd) ? -1 : 0;
      depth += change;
      skip(input, change == 0 ? 1 : 2);
    } while (depth > 0 && input.LA(1) != CharStream.EOF);
    return depth == 0 ? terminal("RULE_ML_COMMENT") : bad;
  }

  private int quoted(CharStream input, int quote) {
    int length = 1;
    for (int c = input.LA(2); c != quote && c != CharStream.EOF && !LineIndex.isLineEnd(c); ) {
      c = input.LA(++length + 1);
    }
    if (input.LA(length + 1) != quote) {
      input.consume();
      return bad;
    }
    int start = input.index();
    skip(input, length + 1);
    String text = input.substring(start, start + length);
    boolean sound =
        (length > 1 || quote == '"') && text.codePoints().noneMatch(Tokenizer::isUndecoded);
    return sound ? terminal(quotedBy(quote)) : bad;
  }

  private int terminal(String name) {
    return requireNonNull(terminalTypes.get(name), name);
  }

  private static boolean isSpace(int c) {
    if (c >= ' ' && c <= '~') {
      return c == ' ';
    }
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || Identifiers.isInvisibleSpace(c);
  }

  private static boolean isAt(CharStream input, String mark) {
    return input.LA(1) == mark.charAt(0) && input.LA(2) == mark.charAt(1);
  }

  private static int peek(CharStream input) {
    int c = input.LA(1);
    return c >= Character.MIN_SURROGATE && Character.isSurrogatePair((char) c, (char) input.LA(2))
        ? Character.toCodePoint((char) c, (char) input.LA(2))
        : c;
  }

  private static void skip(CharStream input, int count) {
    for (int i = 0; i < count; i++) {
      input.consume();
    }
  }
}
