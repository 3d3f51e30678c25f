package hors.syntax.infsat;

import hors.grammar.xtext.parser.antlr.InfsatAntlrTokenFileProvider;
import hors.grammar.xtext.parser.antlr.internal.InternalInfsatLexer;
import hors.syntax.parser.Vocabulary;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.RecognitionException;

/** The generated lexer, with nested comments and the spaces of all scripts. */
public final class InfsatLexer extends InternalInfsatLexer {
  public static final Vocabulary VOCABULARY =
      new Vocabulary(new InfsatAntlrTokenFileProvider(), "(*", "*)");

  /** For Xtext's injector, which sets the input later. */
  public InfsatLexer() {}

  public InfsatLexer(CharStream input) {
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
