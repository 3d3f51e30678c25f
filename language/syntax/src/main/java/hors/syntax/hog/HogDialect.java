package hors.syntax.hog;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.parser.Identifiers;
import hors.syntax.parser.Item;
import hors.syntax.parser.ItemReader;
import hors.syntax.parser.SyntaxTree;
import hors.syntax.parser.Token;
import hors.syntax.parser.XtextParser;
import hors.syntax.scheme.DefinitionReader;
import hors.syntax.scheme.Dialect;
import hors.syntax.scheme.DialectSpelling;
import hors.syntax.scheme.RuleSplitter;
import hors.syntax.scheme.SchemeItem;
import hors.syntax.text.FileFormat;
import hors.theory.scheme.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** HOG's format: sections in braces, with a declaration for every name. */
public final class HogDialect extends Dialect {
  private static final DialectSpelling SPELLING =
      new DialectSpelling("=", ";", "", HogDialect::spell, HogDialect::spell);
  private static final XtextParser PARSER = XtextParser.of(FileFormat.HOG);

  public static final HogDialect INSTANCE = new HogDialect(Set.of());

  /** The file's capitalised terminals, and its non-terminals that are not capitalised. */
  private final Set<String> exceptions;

  private HogDialect(Set<String> exceptions) {
    super(FileFormat.HOG, SPELLING, PARSER);
    this.exceptions = exceptions;
  }

  @Override
  public boolean endsRun(Token token) {
    return token.is(";") || token.is("{");
  }

  @Override
  public boolean standsAlone(Token token) {
    return token.is("}");
  }

  @Override
  public List<Integer> splits(String section, List<Token> run, String text) {
    int head = run.size() - 2;
    boolean opens = head > 0 && run.get(head + 1).is("{") && HogSections.isName(run.get(head));
    List<Token> rest = opens ? run.subList(0, head) : run;
    long items = rest.stream().filter(token -> token.is("=") || token.is(":")).count();
    List<Integer> starts = new ArrayList<>(items > 1 ? RuleSplitter.in(rest, text) : List.of());
    if (opens) {
      starts.add(head);
    }
    return starts;
  }

  @Override
  public Item<SchemeItem> read(String section, ItemReader reader) {
    if (HogSections.isMark(section, reader.tokens())) {
      return HogSections.readMark(section, reader);
    }
    DefinitionReader definition = new DefinitionReader(reader, SPELLING);
    SchemeItem item;
    switch (section) {
      case HogSections.RULES -> item = definition.rule(this::isNonterminal);
      case HogSections.TERMINALS, HogSections.NONTERMINALS ->
          item = definition.declaration(section.equals(HogSections.NONTERMINALS));
      default -> {
        return HogSections.readOther(section, reader);
      }
    }
    checkQuotedNames(reader);
    return reader.finish(item, section);
  }

  /** A name that a rewrite derives from {@code "f"} holds its quotes, which cannot be written. */
  private static String spell(String name) {
    return Identifiers.isHogWord(name) ? name : '"' + name.replace("\"", "") + '"';
  }

  /** No other format could write a name with a {@code '} that is not a prime. */
  private static void checkQuotedNames(ItemReader reader) {
    for (Token token : reader.tokens()) {
      String name = token.kind() == Token.Kind.QUOTED ? Identifiers.unquote(token.text()) : "";
      if (name.contains("'") && !Identifiers.isIdentifier(name)) {
        reader.report(Code.SYNTAX, reader.region(token), "a name can hold `'` only as a prime");
      }
    }
  }

  private boolean isNonterminal(String name) {
    return isCapitalised(name) != exceptions.contains(name);
  }

  private static boolean isCapitalised(String name) {
    return Identifiers.isCapital(name.charAt(0));
  }

  /** An item is read by itself, so a change in what the names are means reading all again. */
  @Override
  public SyntaxTree<SchemeItem> settle(SyntaxTree<SchemeItem> syntax) {
    Map<String, Boolean> nonterminal = new HashMap<>();
    for (Item<SchemeItem> item : syntax.items()) {
      if (item.content() instanceof SchemeItem.OfRule of) {
        nonterminal.put(of.rule().name(), true);
      } else if (item.content() instanceof SchemeItem.OfDeclaration of) {
        if (of.declaration().symbol() instanceof Term.Nonterminal symbol) {
          nonterminal.put(symbol.name(), true);
        } else if (of.declaration().symbol() instanceof Term.Terminal symbol) {
          nonterminal.putIfAbsent(symbol.name(), false);
        }
      }
    }
    nonterminal.entrySet().removeIf(name -> isCapitalised(name.getKey()) == name.getValue());
    Set<String> found = Set.copyOf(nonterminal.keySet());
    return found.equals(((HogDialect) syntax.notation()).exceptions)
        ? syntax
        : SyntaxTree.empty(new HogDialect(found)).update(syntax.text());
  }

  @Override
  public boolean isExplicit() {
    return true;
  }

  @Override
  public List<Diagnostic> checkSections(SyntaxTree<SchemeItem> syntax) {
    return HogSections.check(syntax);
  }
}
