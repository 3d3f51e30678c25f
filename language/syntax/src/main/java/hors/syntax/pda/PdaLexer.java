package hors.syntax.pda;

import hors.grammar.xtext.parser.antlr.PdaAntlrTokenFileProvider;
import hors.grammar.xtext.parser.antlr.internal.InternalPdaLexer;
import hors.syntax.parser.Vocabulary;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.RecognitionException;

/** The generated lexer of automata, with the comments and names of schemes. */
public final class PdaLexer extends InternalPdaLexer {
  public static final Vocabulary VOCABULARY =
      new Vocabulary(new PdaAntlrTokenFileProvider(), "/*", "*/");

  /** For Xtext's injector, which sets the input later. */
  public PdaLexer() {}

  public PdaLexer(CharStream input) {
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
