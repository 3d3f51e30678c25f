package hors.syntax.hrs;

import hors.grammar.xtext.parser.antlr.HorsAntlrTokenFileProvider;
import hors.grammar.xtext.parser.antlr.internal.InternalHorsLexer;
import hors.syntax.parser.Vocabulary;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.RecognitionException;

/** The generated lexer, with nested comments and the letters of all scripts. */
public final class HorsLexer extends InternalHorsLexer {
  public static final Vocabulary VOCABULARY =
      new Vocabulary(new HorsAntlrTokenFileProvider(), "/*", "*/");

  /** For Xtext's injector, which sets the input later. */
  public HorsLexer() {}

  public HorsLexer(CharStream input) {
    super(input);
  }

  @Override
  public void mTokens() throws RecognitionException {
    state.type = VOCABULARY.scan(input);
    if (state.type == Vocabulary.UNHANDLED) {
      super.mTokens();
    }
  }
}
