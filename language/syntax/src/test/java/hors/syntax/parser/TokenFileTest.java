package hors.syntax.parser;

import static org.assertj.core.api.Assertions.assertThat;

import hors.grammar.xtext.parser.antlr.HogAntlrTokenFileProvider;
import hors.grammar.xtext.parser.antlr.HorsAntlrTokenFileProvider;
import hors.grammar.xtext.parser.antlr.InfsatAntlrTokenFileProvider;
import hors.grammar.xtext.parser.antlr.PdaAntlrTokenFileProvider;
import java.util.List;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.IAntlrTokenFileProvider;
import org.junit.jupiter.api.Test;

class TokenFileTest {
  @Test
  void readsWhatXtextReadsForEveryGrammar() {
    for (IAntlrTokenFileProvider file :
        List.of(
            new HorsAntlrTokenFileProvider(),
            new HogAntlrTokenFileProvider(),
            new InfsatAntlrTokenFileProvider(),
            new PdaAntlrTokenFileProvider())) {
      AntlrTokenDefProvider xtext = new AntlrTokenDefProvider();
      xtext.setAntlrTokenFileProvider(file);
      assertThat(TokenFile.read(file)).isNotEmpty().isEqualTo(xtext.getTokenDefMap());
    }
  }
}
