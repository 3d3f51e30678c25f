package hors.grammar.xtext;

import com.google.inject.Binder;
import com.google.inject.Provider;
import com.google.inject.name.Names;
import hors.syntax.parser.Tokenizer;
import hors.syntax.text.FileFormat;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;

/** Gives an Xtext host the lexer that the Workbench itself uses. */
final class LexerBinding {
  private LexerBinding() {}

  static void bind(Binder binder, FileFormat format) {
    binder
        .bind(Lexer.class)
        .annotatedWith(Names.named(LexerBindings.RUNTIME))
        .toProvider((Provider<Lexer>) Tokenizer.of(format)::newLexer);
  }
}
