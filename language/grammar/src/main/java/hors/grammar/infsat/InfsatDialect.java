package hors.grammar.infsat;

import hors.grammar.analysis.Format;
import hors.grammar.diagnostic.Diagnostic;
import hors.grammar.scheme.DefinitionReader;
import hors.grammar.scheme.Dialect;
import hors.grammar.scheme.Entry;
import hors.grammar.scheme.RuleHeads;
import hors.grammar.scheme.Spelling;
import hors.grammar.syntax.Item;
import hors.grammar.syntax.ItemReader;
import hors.grammar.syntax.SyntaxTree;
import hors.grammar.syntax.Token;
import hors.grammar.syntax.XtextParser;
import hors.grammar.xtext.InfsatLexer;
import hors.grammar.xtext.parser.antlr.internal.InternalInfsatParser;
import hors.grammar.xtext.scheme.Rank;
import hors.grammar.xtext.scheme.SchemePackage;
import hors.grammar.xtext.services.InfsatGrammarAccess;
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
public final class InfsatDialect implements Dialect {
  public static final InfsatDialect INSTANCE = new InfsatDialect();

  /** The terminals that need no line of their own, with their arities. */
  public static final Map<String, Integer> BUILT_IN = Map.of("a", 1, "b", 2, "t", 2, "e", 0);

  /** Of those, {@code a} is counted and {@code t} takes all its children. */
  public static final Set<String> MARKED = Set.of("a", "t");

  private static final Spelling SPELLING = new Spelling("->", ".", "fun", name -> name);

  private final XtextParser parser;

  private InfsatDialect() {
    InfsatGrammarAccess access =
        new InfsatGrammarAccess(
            XtextParser.grammar("hors.grammar.xtext.Infsat", SchemePackage.eINSTANCE));
    parser =
        new XtextParser(
            InfsatLexer.VOCABULARY,
            InfsatLexer::new,
            tokens -> new InternalInfsatParser(tokens, access));
  }

  @Override
  public Format format() {
    return Format.INFSAT;
  }

  @Override
  public Spelling spelling() {
    return SPELLING;
  }

  @Override
  public XtextParser parser() {
    return parser;
  }

  @Override
  public boolean standsAlone(Token token) {
    return InfsatSections.isMark(token);
  }

  @Override
  public List<Integer> splits(String section, List<Token> run, String text) {
    return section.equals(InfsatSections.TERMINALS)
        ? RuleHeads.byArrows(run, 1)
        : RuleHeads.in(run, text);
  }

  @Override
  public Item<Entry> read(String section, ItemReader reader) {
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

  private static Entry terminal(ItemReader reader) {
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
    if (!(model instanceof Rank rank) || !reader.isWhole()) {
      return new Entry.Unreadable(false);
    }
    return new Entry.OfProperty(
        new Term.Terminal(rank.getLabel().getText(), reader.region(rank.getLabel())),
        reader.number(rank.getArity().getText(), reader.region(rank.getArity())));
  }

  @Override
  public List<Diagnostic> checkSections(SyntaxTree<Entry> syntax) {
    return InfsatSections.check(syntax);
  }

  /** Those in use. Early versions of InfSat had none, so a line of the file takes precedence. */
  @Override
  public List<Declaration> builtIns(SyntaxTree<Entry> syntax) {
    Map<String, Integer> used = new TreeMap<>();
    Set<String> listed = new HashSet<>();
    for (Item<Entry> item : syntax.items()) {
      if (item.content() instanceof Entry.OfProperty line) {
        listed.add(line.terminal().name());
      } else if (item.content() instanceof Entry.OfRule of) {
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
