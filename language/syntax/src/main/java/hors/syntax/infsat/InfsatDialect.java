package hors.syntax.infsat;

import hors.grammar.xtext.scheme.Rank;
import hors.syntax.diagnostic.Diagnostic;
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
import hors.theory.scheme.Declaration;
import hors.theory.scheme.Origin;
import hors.theory.scheme.Term;
import hors.theory.type.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;

/** InfSat's format: {@code Grammar.} rules {@code End.}, and then perhaps the terminals. */
public final class InfsatDialect extends Dialect {

  /** The terminals that need no line of their own, with their arities. */
  public static final Map<String, Integer> BUILT_IN = Map.of("a", 1, "b", 2, "t", 2, "e", 0);

  private static final DialectSpelling SPELLING =
      new DialectSpelling("->", ".", "fun", name -> name, name -> name);

  public static final InfsatDialect INSTANCE = new InfsatDialect();

  private InfsatDialect() {
    super(FileFormat.INFSAT, SPELLING, XtextParser.of(FileFormat.INFSAT));
  }

  @Override
  public boolean standsAlone(Token token) {
    return InfsatSections.isMark(token);
  }

  @Override
  public List<Integer> splits(String section, List<Token> run, String text) {
    return section.equals(InfsatSections.TERMINALS)
        ? RuleSplitter.byArrows(run, 1)
        : RuleSplitter.in(run, text);
  }

  @Override
  public Item<SchemeItem> read(String section, ItemReader reader) {
    if (standsAlone(reader.tokens().get(0))) {
      return InfsatSections.readMark(section, reader);
    }
    return switch (section) {
      case FIRST_SECTION, InfsatSections.RULES ->
          reader.finish(new DefinitionReader(reader, SPELLING).rule(), InfsatSections.RULES);
      case InfsatSections.TERMINALS -> reader.finish(terminal(reader), section);
      default -> InfsatSections.readStray(section, reader);
    };
  }

  private static SchemeItem terminal(ItemReader reader) {
    List<String> parts =
        List.of(
            "a terminal in lower case",
            "`->`",
            "an arity",
            "`+` or `*`, then `$`, or a full stop",
            "`$` or a full stop",
            "a full stop");
    EObject model =
        reader.parse(
            "Rank",
            ".",
            index ->
                parts.get(
                    index > 3 && reader.tokens().get(index - 1).is("$") ? 5 : Math.min(index, 5)));
    if (!(model instanceof Rank rank) || !reader.isComplete()) {
      return new SchemeItem.Unreadable(false);
    }
    return new SchemeItem.OfProperty(
        new Term.Terminal(reader.name(rank.getLabel()), reader.region(rank.getLabel())),
        reader.number(rank.getArity()));
  }

  @Override
  public List<Diagnostic> checkSections(SyntaxTree<SchemeItem> syntax) {
    return InfsatSections.check(syntax);
  }

  /** Those in use. Early versions of InfSat had none, so a line of the file takes precedence. */
  @Override
  public List<Declaration> builtIns(SyntaxTree<SchemeItem> syntax) {
    Map<String, Integer> used = new TreeMap<>();
    Set<String> listed = new HashSet<>();
    for (Item<SchemeItem> item : syntax.items()) {
      if (item.content() instanceof SchemeItem.OfProperty line) {
        listed.add(line.terminal().name());
      } else if (item.content() instanceof SchemeItem.OfRule of) {
        of.rule()
            .body()
            .forEachSubterm(
                term -> {
                  if (term instanceof Term.Terminal terminal) {
                    used.computeIfAbsent(terminal.name(), BUILT_IN::get);
                  }
                });
      }
    }
    used.keySet().removeIf(listed::contains);
    return used.entrySet().stream()
        .map(
            terminal ->
                new Declaration(
                    new Term.Terminal(terminal.getKey(), Origin.NONE),
                    Type.ofArity(terminal.getValue()),
                    Origin.NONE))
        .toList();
  }
}
