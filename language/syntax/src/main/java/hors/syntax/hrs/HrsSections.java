package hors.syntax.hrs;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.Item;
import hors.syntax.parser.ItemReader;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.scheme.DefinitionReader;
import hors.syntax.scheme.DialectSpelling;
import hors.syntax.scheme.SchemeItem;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The order of a file's sections, as the grammar's entry rule gives it. A section goes by the mark
 * that opened it.
 */
public final class HrsSections {
  /** The marks that open the rules: ours, MoCHi's and HomuSat's. */
  public static final List<String> RULE_MARKS = List.of("%BEGING", "%GRAMMAR", "%HORS");

  /** The section after a closing mark. */
  public static final String BETWEEN = "%ENDG";

  private static final String RULES = "%BEGING";

  /** After a misspelt mark nothing is known, and nothing more is said until the next mark. */
  private static final String UNKNOWN = "?";

  private static final String PROPERTY_MARKS =
      "`%BEGINA`, `%BEGINR`, `%BEGINATA`, `%BEGINP` or `%BEGINSPEC`";

  private HrsSections() {}

  public static boolean isProperty(String section) {
    return PropertySection.of(section).isPresent();
  }

  public static boolean holdsTransitions(String section) {
    return PropertySection.of(section).filter(PropertySection::holdsTransitions).isPresent();
  }

  /** The mark that must close a property section; the spellings of other tools have none. */
  public static Optional<String> endOf(String section) {
    return PropertySection.of(section)
        .filter(kind -> kind.mark().equals(section))
        .map(PropertySection::endMark);
  }

  static Item<SchemeItem> readMark(String section, ItemReader reader) {
    Token token = reader.tokens().get(0);
    String mark = token.text();
    if (token.kind() == Token.Kind.BAD) {
      String marks =
          Stream.of("%GRAMMAR", "%TRANSITION", "%PRIORITY")
              .filter(other -> mark.regionMatches(true, 0, other, 0, "%GRAM".length()))
              .map(other -> "`" + other + "`")
              .findFirst()
              .orElse("`%BEGING`, " + PROPERTY_MARKS + ", or the `%END…` of one");
      String written = Diagnostic.quote(mark, token.span());
      reader.report(Code.SYNTAX, reader.whole(), written + " marks no section; write " + marks);
      return reader.finish(new SchemeItem.Unreadable(false), section.isEmpty() ? section : UNKNOWN);
    }
    String problem = section.equals(UNKNOWN) ? null : misplaced(mark, section);
    if (problem != null) {
      reader.report(Code.SYNTAX, reader.whole(), problem);
    }
    String opened = RULE_MARKS.contains(mark) ? RULES : mark;
    return reader.finish(new SchemeItem.Mark(mark), mark.startsWith("%END") ? BETWEEN : opened);
  }

  static Item<SchemeItem> readDefinition(String section, ItemReader reader) {
    if (section.equals(UNKNOWN)) {
      return reader.finish(new SchemeItem.Unreadable(true), section);
    }
    if (section.equals(BETWEEN)) {
      Optional.ofNullable(reader.unclosedComment()).ifPresent(reader::report);
      reader.report(
          Code.SYNTAX,
          reader.region(reader.tokens().get(0)),
          "this stands outside every section: rules go before `%ENDG`, and a property starts with "
              + PROPERTY_MARKS);
      return reader.finish(new SchemeItem.Unreadable(true), UNKNOWN);
    }
    SchemeItem item = new DefinitionReader(reader, DialectSpelling.HRS).ruleOrDeclaration();
    // Stray text before the first mark is one fault, and does not misplace that mark.
    return reader.finish(item, item instanceof SchemeItem.Unreadable ? section : RULES);
  }

  private static @Nullable String misplaced(String mark, String section) {
    Optional<String> end = endOf(section);
    if (end.isPresent()) {
      return mark.equals(end.get())
          ? null
          : "expected `%s` to close `%s`, but found `%s`".formatted(end.get(), section, mark);
    }
    if (RULE_MARKS.contains(mark)) {
      return section.isEmpty() ? null : "`" + mark + "` can only stand at the start of the file";
    }
    boolean endsRules = mark.equals(BETWEEN) && (section.isEmpty() || section.equals(RULES));
    return isProperty(mark) || endsRules ? null : "`" + mark + "` closes no section";
  }

  /** The error for a file that ends inside a property section. */
  public static List<Diagnostic> unclosed(SyntaxTree<?> syntax) {
    return endOf(syntax.sectionOf(syntax.items().size()))
        .map(end -> SchemeItem.Mark.unclosed(syntax, end))
        .orElse(List.of());
  }
}
