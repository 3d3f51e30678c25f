package hors.grammar.hrs;

import hors.grammar.diagnostic.Code;
import hors.grammar.diagnostic.Diagnostic;
import hors.grammar.scheme.DefinitionReader;
import hors.grammar.scheme.Entry;
import hors.grammar.scheme.Spelling;
import hors.grammar.syntax.Item;
import hors.grammar.syntax.ItemReader;
import hors.grammar.syntax.SyntaxTree;
import hors.grammar.syntax.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The order of a file's sections, as the grammar's entry rule gives it. A section goes by the mark
 * that opened it.
 */
public final class Sections {
  private static final String RULES = "%BEGING";
  private static final String BETWEEN = "%ENDG";

  /** After a misspelt mark nothing is known, and nothing more is said until the next mark. */
  private static final String UNKNOWN = "?";

  private Sections() {}

  public static boolean isProperty(String section) {
    return section.startsWith("%BEGIN") && !section.equals(RULES);
  }

  static Item<Entry> readMark(String section, ItemReader reader) {
    Token token = reader.tokens().get(0);
    String mark = token.text();
    if (token.kind() == Token.Kind.BAD) {
      String marks = "`%BEGING`, `%BEGINA`, `%BEGINR` or `%BEGINATA`, or the `%END…` of one";
      String written = Diagnostic.quote(mark, token.span());
      reader.report(Code.SYNTAX, reader.whole(), written + " marks no section; write " + marks);
      return reader.finish(new Entry.Unreadable(false), section.isEmpty() ? section : UNKNOWN);
    }
    String problem = section.equals(UNKNOWN) ? null : misplaced(mark, section);
    if (problem != null) {
      reader.report(Code.SYNTAX, reader.whole(), problem);
    }
    return reader.finish(new Entry.Mark(mark), mark.startsWith("%END") ? BETWEEN : mark);
  }

  static Item<Entry> readDefinition(String section, ItemReader reader) {
    if (section.equals(UNKNOWN)) {
      return reader.finish(new Entry.Unreadable(true), section);
    }
    if (section.equals(BETWEEN)) {
      reader.report(
          Code.SYNTAX,
          reader.region(reader.tokens().get(0)),
          "this stands outside every section: rules go before `%ENDG`, and a property starts with `%BEGINA`, `%BEGINR` or `%BEGINATA`");
      return reader.finish(new Entry.Unreadable(true), UNKNOWN);
    }
    return reader.finish(new DefinitionReader(reader, Spelling.HRS).ruleOrDeclaration(), RULES);
  }

  private static @Nullable String misplaced(String mark, String section) {
    if (isProperty(section)) {
      return mark.equals(endOf(section))
          ? null
          : "expected `"
              + endOf(section)
              + "` to close `"
              + section
              + "`, but found `"
              + mark
              + "`";
    }
    if (mark.equals(RULES)) {
      return section.isEmpty() ? null : "`%BEGING` can only stand at the start of the file";
    }
    boolean fits = mark.startsWith("%BEGIN") || (mark.equals(BETWEEN) && !section.equals(BETWEEN));
    return fits ? null : "`" + mark + "` closes no section";
  }

  static List<Diagnostic> unclosed(SyntaxTree<Entry> syntax) {
    String section = syntax.sectionOf(syntax.items().size());
    return isProperty(section) ? Entry.Mark.unclosed(syntax, endOf(section)) : List.of();
  }

  public static String endOf(String section) {
    return section.replace("%BEGIN", "%END");
  }
}
