package hors.syntax.infsat;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.Item;
import hors.syntax.parser.ItemReader;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.Span;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The order of an InfSat file's two sections. A section goes by the mark that opened it. */
final class InfsatSections {
  static final String RULES = "Grammar.";
  static final String TERMINALS = "Terminals.";
  private static final String END = "End.";
  private static final String AFTER_RULES = "between";
  private static final String AFTER_TERMINALS = "after";

  /** After stray text nothing more is said until the next mark. */
  private static final String UNKNOWN = "?";

  private InfsatSections() {}

  static boolean isMark(Token token) {
    return token.is(RULES) || token.is(TERMINALS) || token.is(END);
  }

  static Item<SchemeItem> readMark(String section, ItemReader reader) {
    String mark = reader.tokens().get(0).text();
    String problem = section.equals(UNKNOWN) ? null : misplaced(mark, section);
    if (problem != null) {
      reader.report(Code.SYNTAX, reader.whole(), problem);
    }
    boolean pastTerminals = section.equals(TERMINALS) || section.equals(AFTER_TERMINALS);
    String afterEnd = pastTerminals ? AFTER_TERMINALS : AFTER_RULES;
    return reader.finish(new SchemeItem.Mark(mark), mark.equals(END) ? afterEnd : mark);
  }

  private static @Nullable String misplaced(String mark, String section) {
    if (mark.equals(RULES)) {
      return section.isEmpty() ? null : "`Grammar.` can only stand at the start of the file";
    }
    if (mark.equals(END)) {
      return isOpen(section) || section.isEmpty() ? null : "this `End.` closes no section";
    }
    if (isOpen(section)) {
      return "expected `End.` to close `" + section + "`, but found `Terminals.`";
    }
    return section.equals(AFTER_TERMINALS) ? "there is a `Terminals.` section already" : null;
  }

  static Item<SchemeItem> readStray(String section, ItemReader reader) {
    if (!section.equals(UNKNOWN)) {
      Optional.ofNullable(reader.unclosedComment()).ifPresent(reader::report);
      reader.report(
          Code.SYNTAX,
          reader.region(reader.tokens().get(0)),
          "this stands outside every section: rules go between `Grammar.` and `End.`, and arities between `Terminals.` and `End.`");
    }
    return reader.finish(new SchemeItem.Unreadable(true), UNKNOWN);
  }

  static List<Diagnostic> check(SyntaxTree<SchemeItem> syntax) {
    List<Item<SchemeItem>> items = syntax.items();
    if (!items.isEmpty()
        && items.get(0).error() == null
        && !items.get(0).content().equals(new SchemeItem.Mark(RULES))) {
      int start = syntax.itemSpan(0).start();
      Span first = syntax.tokens(new Span(start + 1, start + 1)).get(0).span();
      return List.of(Diagnostic.error(Code.SYNTAX, first, "an InfSat file starts with `Grammar.`"));
    }
    String section = syntax.sectionOf(items.size());
    return isOpen(section) ? SchemeItem.Mark.unclosed(syntax, END) : List.of();
  }

  private static boolean isOpen(String section) {
    return section.equals(RULES) || section.equals(TERMINALS);
  }
}
