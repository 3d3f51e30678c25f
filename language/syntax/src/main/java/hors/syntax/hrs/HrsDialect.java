package hors.syntax.hrs;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.Item;
import hors.syntax.parser.ItemReader;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.parser.XtextParser;
import hors.syntax.scheme.Dialect;
import hors.syntax.scheme.DialectSpelling;
import hors.syntax.scheme.RuleSplitter;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.FileFormat;
import java.util.List;
import java.util.Optional;

/** The format of TRecS and HorSat, with its few additions. */
public final class HrsDialect extends Dialect {
  public static final HrsDialect INSTANCE = new HrsDialect();

  private HrsDialect() {
    super(FileFormat.HRS, DialectSpelling.HRS, XtextParser.of(FileFormat.HRS));
  }

  @Override
  public List<Integer> splits(String section, List<Token> run, String text) {
    return PropertySection.of(section)
        .map(
            kind ->
                kind == PropertySection.FORMULAS
                    ? FormulaReader.splits(run, text)
                    : PropertyReader.splits(section, run))
        .orElseGet(() -> RuleSplitter.in(run, text));
  }

  @Override
  public Item<SchemeItem> read(String section, ItemReader reader) {
    if (standsAlone(reader.tokens().get(0))) {
      return HrsSections.readMark(section, reader);
    }
    if (PropertySection.FORMULAS.isOpenedBy(section)) {
      return reader.finish(new FormulaReader(reader).read(), section);
    }
    if (HrsSections.isProperty(section)) {
      return new PropertyReader(reader, section).read();
    }
    return HrsSections.readDefinition(section, reader);
  }

  @Override
  public List<Diagnostic> checkSections(SyntaxTree<SchemeItem> syntax) {
    return HrsSections.unclosed(syntax);
  }

  @Override
  public Optional<Diagnostic> otherFormat(SyntaxTree<SchemeItem> syntax) {
    if (syntax.items().isEmpty()
        || syntax.error(0).isEmpty()
        || FileFormat.ofText(syntax.itemSpan(0).in(syntax.text())).orElse(null) != FileFormat.HOG) {
      return Optional.empty();
    }
    String message =
        "this starts a scheme in HOG's format, which is read from `.rs` files outside the editor; "
            + "convert it to `.hrs` to edit it";
    return Optional.of(Diagnostic.error(Code.SYNTAX, syntax.tokensIn(0).get(0).span(), message));
  }
}
