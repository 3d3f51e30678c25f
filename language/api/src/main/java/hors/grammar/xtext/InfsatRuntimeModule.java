package hors.grammar.xtext;

import com.google.inject.Binder;
import hors.syntax.text.FileFormat;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.validation.IResourceValidator;

/** The services of InfSat's language. */
public class InfsatRuntimeModule extends AbstractInfsatRuntimeModule {
  @Override
  public void configureRuntimeLexer(Binder binder) {
    LexerBinding.bind(binder, FileFormat.INFSAT);
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return TextValueConverters.class;
  }

  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return AnalysisValidator.class;
  }
}
