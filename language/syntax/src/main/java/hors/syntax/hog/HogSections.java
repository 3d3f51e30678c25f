package hors.syntax.hog;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.FileNotation;
import hors.syntax.parser.Item;
import hors.syntax.parser.ItemReader;
import hors.syntax.parser.ItemRegion;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.scheme.SchemeItem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The sections of a HOG file, which may come in any order. Each goes by its name. */
public final class HogSections {
  static final String NAME = "name";
  static final String VALIDATOR = "validator";
  static final String TERMINALS = "terminals";
  static final String NONTERMINALS = "nonterminals";
  static final String RULES = "rules";
  public static final List<String> ALL = List.of(NAME, VALIDATOR, TERMINALS, NONTERMINALS, RULES);

  private static final String OUTSIDE = FileNotation.FIRST_SECTION;
  private static final String EXPECTED =
      "expected `name {`, `validator {`, `terminals {`, `nonterminals {` or `rules {`";

  /** After stray text nothing more is said until the next mark. */
  private static final String UNKNOWN = "?";

  private HogSections() {}

  static boolean isName(Token token) {
    return token.kind() == Token.Kind.KEYWORD && ALL.contains(token.text());
  }

  /** Whether the item is the head of a section, or the brace that ends one. */
  static boolean isMark(String section, List<Token> item) {
    return item.get(0).is("}") || (isName(item.get(0)) && (!ALL.contains(section) || isHead(item)));
  }

  private static boolean isHead(List<Token> item) {
    return item.size() == 2 && item.get(1).is("{");
  }

  static Item<SchemeItem> readMark(String section, ItemReader reader) {
    Token first = reader.tokens().get(0);
    ItemRegion place = reader.region(first);
    if (first.is("}")) {
      if (section.equals(OUTSIDE)) {
        reader.report(Code.SYNTAX, place, "this `}` closes nothing");
      }
      return reader.finish(new SchemeItem.Mark("}"), OUTSIDE);
    }
    if (!isHead(reader.tokens())) {
      reader.report(Code.SYNTAX, place, "expected `{` after `" + first.text() + "`");
      return reader.finish(new SchemeItem.Unreadable(true), UNKNOWN);
    }
    if (ALL.contains(section)) {
      String message = "expected `}` to close `%s`, but found `%s`";
      reader.report(Code.SYNTAX, place, message.formatted(section, first.text()));
    }
    return reader.finish(new SchemeItem.Mark(first.text()), first.text());
  }

  /** Reads the one word of {@code name} or {@code validator}, or text outside every section. */
  static Item<SchemeItem> readOther(String section, ItemReader reader) {
    if (ALL.contains(section)) {
      String wanted = section.equals(NAME) ? "a name in double quotes" : "a word such as `none`";
      reader.parse("Setting", "", index -> index == 0 ? wanted : "`}`");
      return reader.finish(new SchemeItem.Setting(section, reader.text()), section);
    }
    if (section.equals(OUTSIDE)) {
      Token first = reader.tokens().get(0);
      String found = ", but found " + Diagnostic.quote(reader.text(), first.span());
      reader.report(Code.SYNTAX, reader.region(first), EXPECTED + found);
    }
    return reader.finish(new SchemeItem.Unreadable(true), UNKNOWN);
  }

  static List<Diagnostic> check(SyntaxTree<SchemeItem> syntax) {
    List<Diagnostic> errors = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < syntax.items().size(); i++) {
      if (syntax.items().get(i).content() instanceof SchemeItem.Mark mark
          && ALL.contains(mark.keyword())
          && !seen.add(mark.keyword())) {
        String message = "there is a `" + mark.keyword() + "` section already";
        errors.add(Diagnostic.error(Code.SYNTAX, syntax.itemSpan(i), message));
      }
    }
    if (ALL.contains(syntax.sectionOf(syntax.items().size()))) {
      errors.addAll(SchemeItem.Mark.unclosed(syntax, "}"));
    }
    return errors;
  }
}
