package hors.syntax.parser;

import hors.grammar.xtext.automaton.AutomatonPackage;
import hors.grammar.xtext.parser.antlr.internal.InternalHogParser;
import hors.grammar.xtext.parser.antlr.internal.InternalHorsParser;
import hors.grammar.xtext.parser.antlr.internal.InternalInfsatParser;
import hors.grammar.xtext.parser.antlr.internal.InternalPdaParser;
import hors.grammar.xtext.scheme.SchemePackage;
import hors.grammar.xtext.services.HogGrammarAccess;
import hors.grammar.xtext.services.HorsGrammarAccess;
import hors.grammar.xtext.services.InfsatGrammarAccess;
import hors.grammar.xtext.services.PdaGrammarAccess;
import hors.syntax.text.FileFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.TokenStream;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.AbstractInternalAntlrParser;
import org.eclipse.xtext.parser.antlr.AntlrTokenToStringConverter;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.jspecify.annotations.Nullable;

/**
 * The generated lexer and parser of one grammar, put together by hand: setting up Xtext's injector
 * takes longer than checking most files. Safe for use by several threads.
 */
public final class XtextParser {
  /**
   * The result of parsing one item.
   *
   * @param parsed the model and the node model, as far as they could be built
   * @param errorOffset where the parser first failed, or -1
   */
  record Result(@Nullable IParseResult parsed, int errorOffset) {
    @Nullable EObject root() {
      return parsed == null ? null : parsed.getRootASTElement();
    }
  }

  private final Tokenizer tokenizer;

  private final Function<TokenStream, AbstractInternalAntlrParser> parsers;
  private final String[] hidden;

  /** Xtext copies its table of token types for every text, but looks up only the hidden ones. */
  private final Map<Integer, String> hiddenTypes;

  private final RawValues values = new RawValues();

  private XtextParser(
      FileFormat format, Function<TokenStream, AbstractInternalAntlrParser> parsers) {
    tokenizer = Tokenizer.of(format);
    this.parsers = parsers;
    hidden = tokenizer.hiddenTerminals();
    hiddenTypes = new HashMap<>(tokenizer.tokenTypes());
    hiddenTypes.values().retainAll(List.of(hidden));
  }

  /** EMF's registries cannot take two grammars from two threads at once. */
  public static synchronized XtextParser of(FileFormat format) {
    return switch (format) {
      case HRS -> {
        var access = new HorsGrammarAccess(grammar("Hors", SchemePackage.eINSTANCE));
        yield new XtextParser(format, tokens -> new InternalHorsParser(tokens, access));
      }
      case PDA -> {
        var access = new PdaGrammarAccess(grammar("Pda", AutomatonPackage.eINSTANCE));
        yield new XtextParser(format, tokens -> new InternalPdaParser(tokens, access));
      }
      case INFSAT -> {
        var access = new InfsatGrammarAccess(grammar("Infsat", SchemePackage.eINSTANCE));
        yield new XtextParser(format, tokens -> new InternalInfsatParser(tokens, access));
      }
      case HOG -> {
        var access = new HogGrammarAccess(grammar("Hog", SchemePackage.eINSTANCE));
        yield new XtextParser(format, tokens -> new InternalHogParser(tokens, access));
      }
    };
  }

  private static GrammarProvider grammar(String name, EPackage model) {
    XtextResourceSet resources = new XtextResourceSet();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
    resources.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    resources.getPackageRegistry().put(model.getNsURI(), model);
    GrammarProvider provider = new GrammarProvider("hors.grammar.xtext." + name, () -> resources);
    // EMF would resolve on first use, which is not safe on several threads.
    EcoreUtil.resolveAll(provider.getGrammar(model));
    return provider;
  }

  private Lexer lexer(CharStream input) {
    Lexer lexer = tokenizer.newLexer();
    lexer.setCharStream(input);
    return lexer;
  }

  public Tokenizer tokenizer() {
    return tokenizer;
  }

  /** The tokens from {@code start} on, comments too; the supplier gives null after the last. */
  public Supplier<@Nullable Token> scan(String text, int start) {
    StringCharStream input = new StringCharStream(text, start);
    Lexer lexer = lexer(input);
    return () -> {
      Tokenizer.skipSpace(input);
      int from = input.index();
      int type = lexer.nextToken().getType();
      int to = input.index();
      return type == CharStream.EOF
          ? null
          : new Token(tokenizer.kind(type), from, to, input.substring(from, to - 1));
    };
  }

  /** Parses all of {@code text} as the grammar's rule of that name. */
  Result parse(String rule, String text) {
    XtextTokenStream tokens =
        new XtextTokenStream(lexer(new StringCharStream(text, 0)), () -> hiddenTypes);
    tokens.setInitialHiddenTokens(hidden);
    FirstError firstError = new FirstError(text.length());
    AbstractInternalAntlrParser parser = parsers.apply(tokens);
    parser.setTokenTypeMap(hiddenTypes);
    parser.setSyntaxErrorProvider(firstError);
    parser.setNodeModelBuilder(new NodeModelBuilder());
    parser.setSemanticModelBuilder(values);
    try {
      IParseResult parsed = parser.parse(rule);
      return new Result(parsed, firstError.offset);
    } catch (RecognitionException e) {
      return new Result(null, Math.max(0, firstError.offset));
    }
  }

  /** Stores the text of each token as it is; the readers convert it, with messages of their own. */
  private static final class RawValues extends DefaultEcoreElementFactory {
    private final AntlrTokenToStringConverter converter = new AntlrTokenToStringConverter();

    /** Otherwise EMF tells an object's node of each value that the object is given. */
    @Override
    public EObject create(EClassifier classifier) {
      EObject object = super.create(classifier);
      object.eSetDeliver(false);
      return object;
    }

    @Override
    public void set(EObject object, String feature, Object value, String rule, INode node) {
      super.set(object, feature, converter.getTokenAsStringIfPossible(value), null, node);
    }

    @Override
    public void add(EObject object, String feature, Object value, String rule, INode node) {
      super.add(object, feature, converter.getTokenAsStringIfPossible(value), null, node);
    }
  }

  /** Keeps the place of the first error. ANTLR's wording names token types, so it is not used. */
  private static final class FirstError implements ISyntaxErrorMessageProvider {
    private static final SyntaxErrorMessage MESSAGE = new SyntaxErrorMessage("", null);

    private final int length;
    int offset = -1;

    FirstError(int length) {
      this.length = length;
    }

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
      if (offset < 0) {
        RecognitionException cause = context.getRecognitionException();
        offset =
            cause != null
                    && cause.token instanceof CommonToken token
                    && token.getType() != CharStream.EOF
                ? token.getStartIndex()
                : length;
      }
      return MESSAGE;
    }

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IValueConverterErrorContext context) {
      return MESSAGE;
    }
  }
}
