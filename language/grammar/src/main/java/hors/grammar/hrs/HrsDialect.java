package hors.grammar.hrs;

import hors.grammar.analysis.Format;
import hors.grammar.diagnostic.Diagnostic;
import hors.grammar.scheme.Dialect;
import hors.grammar.scheme.Entry;
import hors.grammar.scheme.RuleHeads;
import hors.grammar.scheme.Spelling;
import hors.grammar.syntax.Item;
import hors.grammar.syntax.ItemReader;
import hors.grammar.syntax.SyntaxTree;
import hors.grammar.syntax.Token;
import hors.grammar.syntax.XtextParser;
import hors.grammar.xtext.HorsLexer;
import hors.grammar.xtext.parser.antlr.internal.InternalHorsParser;
import hors.grammar.xtext.scheme.SchemePackage;
import hors.grammar.xtext.services.HorsGrammarAccess;
import java.util.List;

/** The format of TRecS and HorSat, with its few additions. */
public final class HrsDialect implements Dialect {
  public static final HrsDialect INSTANCE = new HrsDialect();

  private final XtextParser parser;

  private HrsDialect() {
    HorsGrammarAccess access =
        new HorsGrammarAccess(
            XtextParser.grammar("hors.grammar.xtext.Hors", SchemePackage.eINSTANCE));
    parser =
        new XtextParser(
            HorsLexer.VOCABULARY, HorsLexer::new, tokens -> new InternalHorsParser(tokens, access));
  }

  @Override
  public Format format() {
    return Format.HRS;
  }

  @Override
  public Spelling spelling() {
    return Spelling.HRS;
  }

  @Override
  public XtextParser parser() {
    return parser;
  }

  @Override
  public List<Integer> splits(String section, List<Token> run, String text) {
    return Sections.isProperty(section)
        ? PropertyReader.splits(section, run)
        : RuleHeads.in(run, text);
  }

  @Override
  public Item<Entry> read(String section, ItemReader reader) {
    if (standsAlone(reader.tokens().get(0))) {
      return Sections.readMark(section, reader);
    }
    if (Sections.isProperty(section)) {
      return reader.finish(new PropertyReader(reader).read(section), section);
    }
    return Sections.readDefinition(section, reader);
  }

  @Override
  public List<Diagnostic> checkSections(SyntaxTree<Entry> syntax) {
    return Sections.unclosed(syntax);
  }
}
