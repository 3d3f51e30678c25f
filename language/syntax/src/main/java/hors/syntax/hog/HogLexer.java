package hors.syntax.hog;

import hors.grammar.xtext.parser.antlr.HogAntlrTokenFileProvider;
import hors.grammar.xtext.parser.antlr.internal.InternalHogLexer;
import hors.syntax.parser.Vocabulary;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.RecognitionException;

/** The generated lexer, with the spaces of all scripts. */
public final class HogLexer extends InternalHogLexer {
  public static final Vocabulary VOCABULARY =
      new Vocabulary(new HogAntlrTokenFileProvider(), "//", "");

  /** For Xtext's injector, which sets the input later. */
  public HogLexer() {}

  public HogLexer(CharStream input) {
    super(input);
  }

  @Override
  public void mTokens() throws RecognitionException {
    state.type = VOCABULARY.scanLayout(input);
    if (state.type == Vocabulary.UNHANDLED) {
      super.mTokens();
    }
  }
}
