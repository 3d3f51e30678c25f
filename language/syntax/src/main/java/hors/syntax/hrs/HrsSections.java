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
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The order of a file's sections, as the grammar's entry rule gives it. A section goes by the mark
 * that opened it.
 */
public final class HrsSections {
  /** The constants of a formula. MoCHi prints the short ones. */
  public static final Map<String, Boolean> CONSTANTS =
      Map.of("true", true, "tt", true, "false", false, "ff", false);

  /** The section of arities. */
  public static final String RANKS = "%BEGINR";

  /** The section whose transitions give a state for each child. */
  public static final String PLAIN = "%BEGINA";

  /** The section whose transitions are formulas. */
  public static final String ALTERNATING = "%BEGINATA";

  /** As a target in {@link #PLAIN}, this is no state, and accepts everything. */
  public static final String TOP = "top";

  private static final String RULES = "%BEGING";
  private static final String BETWEEN = "%ENDG";

  /** After a misspelt mark nothing is known, and nothing more is said until the next mark. */
  private static final String UNKNOWN = "?";

  /** The marks of the model checkers for parity conditions. */
  private static final Set<String> PARITY_MARKS =
      Set.of("%GRAMMAR", "%TRANSITION", "%PRIORITY", "%HORS", "%APT");

  private HrsSections() {}

  public static boolean isProperty(String section) {
    return section.startsWith("%BEGIN") && !section.equals(RULES);
  }

  public static boolean holdsTransitions(String section) {
    return isProperty(section) && !section.equals(RANKS);
  }

  static Item<SchemeItem> readMark(String section, ItemReader reader) {
    Token token = reader.tokens().get(0);
    String mark = token.text();
    if (token.kind() == Token.Kind.BAD) {
      String marks = "`%BEGING`, `%BEGINA`, `%BEGINR` or `%BEGINATA`, or the `%END…` of one";
      String written = Diagnostic.quote(mark, token.span());
      reader.report(Code.SYNTAX, reader.whole(), written + " marks no section; write " + marks);
      return reader.finish(new SchemeItem.Unreadable(false), section.isEmpty() ? section : UNKNOWN);
    }
    String problem = section.equals(UNKNOWN) ? null : misplaced(mark, section);
    if (problem != null) {
      reader.report(Code.SYNTAX, reader.whole(), problem);
    }
    return reader.finish(new SchemeItem.Mark(mark), mark.startsWith("%END") ? BETWEEN : mark);
  }

  static Item<SchemeItem> readDefinition(String section, ItemReader reader) {
    if (section.equals(UNKNOWN)) {
      return reader.finish(new SchemeItem.Unreadable(true), section);
    }
    if (section.equals(BETWEEN)) {
      reader.report(
          Code.SYNTAX,
          reader.region(reader.tokens().get(0)),
          "this stands outside every section: rules go before `%ENDG`, and a property starts with `%BEGINA`, `%BEGINR` or `%BEGINATA`");
      return reader.finish(new SchemeItem.Unreadable(true), UNKNOWN);
    }
    return reader.finish(
        new DefinitionReader(reader, DialectSpelling.HRS).ruleOrDeclaration(), RULES);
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

  static List<Diagnostic> unclosed(SyntaxTree<SchemeItem> syntax) {
    String section = syntax.sectionOf(syntax.items().size());
    return isProperty(section) ? SchemeItem.Mark.unclosed(syntax, endOf(section)) : List.of();
  }

  static Optional<Diagnostic> parityProblem(SyntaxTree<SchemeItem> syntax) {
    for (int i = 0; i < syntax.items().size(); i++) {
      if (syntax.items().get(i).error() == null) {
        continue;
      }
      String mark = syntax.itemSpan(i).in(syntax.text());
      if (PARITY_MARKS.contains(mark)) {
        String message =
            "`"
                + mark
                + "` marks a problem with a parity automaton, a format which is not read yet; "
                + "to work on its scheme, put the rules alone in a file";
        return Optional.of(Diagnostic.error(Code.SYNTAX, syntax.itemSpan(i), message));
      }
    }
    return Optional.empty();
  }

  public static String endOf(String section) {
    return section.replace("%BEGIN", "%END");
  }
}
