package hors.syntax.pda;

import hors.syntax.hrs.HrsDialect;
import hors.syntax.hrs.HrsSections;
import hors.syntax.parser.FileNotation;
import hors.syntax.parser.Item;
import hors.syntax.parser.ItemReader;
import hors.syntax.parser.Token;
import hors.syntax.parser.XtextParser;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.FileFormat;
import java.util.ArrayList;
import java.util.List;

/** Splits a {@code .pda} file into items. */
public final class PdaNotation extends FileNotation<AutomatonItem> {
  public static final PdaNotation INSTANCE = new PdaNotation();

  private PdaNotation() {
    super(XtextParser.of(FileFormat.PDA));
  }

  /** The order is two tokens, the start is three, and a transition starts two before its arrow. */
  @Override
  public List<Integer> splits(String section, List<Token> run, String text) {
    if (!section.equals(FIRST_SECTION)) {
      return HrsDialect.INSTANCE.splits(section, run, text);
    }
    List<Integer> starts = new ArrayList<>();
    int start = 0;
    int arrow = -1;
    for (int i = 1; i < run.size(); i++) {
      int length = i - start;
      boolean settingEnds =
          (length == 2 && run.get(start).is("order") && run.get(i - 1).kind() == Token.Kind.NUMBER)
              || (length == 3 && run.get(start).is("start") && arrow < start);
      boolean headFollows = i + 2 < run.size() && run.get(i + 2).isArrow();
      if (ExpectedToken.isWord(run.get(i))
          && (headFollows
              ? settingEnds || arrow >= start
              : settingEnds && (run.get(i).is("start") || run.get(i).is("order")))) {
        starts.add(i);
        start = i;
      } else if (run.get(i).isArrow()) {
        arrow = i;
      }
    }
    return starts;
  }

  @Override
  public Item<AutomatonItem> read(String section, ItemReader reader) {
    Token first = reader.tokens().get(0);
    if (!section.equals(FIRST_SECTION) || HrsSections.isProperty(first.text())) {
      reader.switchTo(HrsDialect.INSTANCE.parser());
      boolean readsRules =
          section.equals(FIRST_SECTION) || HrsSections.RULE_MARKS.contains(section);
      Item<SchemeItem> item =
          HrsDialect.INSTANCE.read(readsRules ? HrsSections.BETWEEN : section, reader);
      return reader.finish(new AutomatonItem.OfProperty(item.content()), item.sectionAfter());
    }
    AutomatonItem line =
        standsAlone(first)
            ? new AutomatonItem.Mark(first.text())
            : new AutomatonItemReader(reader).read();
    return reader.finish(line, section);
  }
}
