package hors.grammar.xtext;

import com.google.inject.Binder;
import com.google.inject.Provider;
import com.google.inject.name.Names;
import hors.syntax.parser.Tokenizer;
import hors.syntax.text.FileFormat;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.validation.IResourceValidator;

/** The services of the scheme language. */
public class HorsRuntimeModule extends AbstractHorsRuntimeModule {
  @Override
  public void configureRuntimeLexer(Binder binder) {
    binder
        .bind(Lexer.class)
        .annotatedWith(Names.named(LexerBindings.RUNTIME))
        .toProvider((Provider<Lexer>) Tokenizer.of(FileFormat.HRS)::newLexer);
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return TextValueConverters.class;
  }

  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return AnalysisValidator.class;
  }
}
