package hors.syntax.parser;

import hors.syntax.diagnostic.Code;
import hors.syntax.diagnostic.Diagnostic;
import hors.syntax.text.Edit;
import hors.syntax.text.Limits;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.jspecify.annotations.Nullable;

/** Parses one item, and keeps its text, its tokens and its first error. */
public final class ItemReader {
  /** The feature in which a model object of one token has its text. */
  static final String TEXT = "text";

  /** The rule of the grammar for a temporal formula with its name. */
  public static final String FORMULA = "Specification";

  private XtextParser parser;
  private final String text;
  private final List<Token> tokens;
  private boolean lacksOnlyItsStop;
  private final ModelsByShape models;
  private final ItemAnchor anchor = new ItemAnchor();
  private @Nullable Diagnostic error;
  private @Nullable IParseResult parsed;
  private @Nullable SharedModel shared;

  /** Takes tokens placed in {@code file}; from here on all places count from the first token. */
  ItemReader(XtextParser parser, ModelsByShape models, String file, List<Token> placed) {
    this.parser = parser;
    this.models = models;
    int start = placed.get(0).start();
    text = file.substring(start, placed.get(placed.size() - 1).end());
    tokens = new ArrayList<>(placed.size());
    for (Token token : placed) {
      tokens.add(new Token(token.kind(), token.start() - start, token.end() - start, token.text()));
    }
  }

  /** Reads the item by another grammar, in which other words may be keywords. */
  public void switchTo(XtextParser other) {
    parser = other;
    tokens.clear();
    Supplier<@Nullable Token> scanner = other.scan(text, 0);
    for (Token token = scanner.get(); token != null; token = scanner.get()) {
      if (token.kind() != Token.Kind.COMMENT) {
        tokens.add(token);
      }
    }
  }

  public String text() {
    return text;
  }

  /** The item's tokens, without comments; there is at least one. */
  public List<Token> tokens() {
    return tokens;
  }

  /**
   * Parses the item, and notes its first syntax error in the user's terms.
   *
   * @param rule the grammar's rule
   * @param stop the keyword that ends the item, or "" if it has none
   * @param expected says what may stand at the token of a given index
   * @return the model, as far as it could be built
   */
  public @Nullable EObject parse(String rule, String stop, IntFunction<String> expected) {
    SyntaxErrors errors = new SyntaxErrors(text, tokens, parser.tokenizer());
    error = errors.tooDeep();
    if (error != null) {
      return null;
    }
    Token last = tokens.get(tokens.size() - 1);
    boolean stopped = stop.isEmpty() || last.is(stop);
    error = errors.badToken(rule.equals(FORMULA));
    XtextParser.Result result = parser.parse(rule, stopped ? text : text + " " + stop);
    if (result.errorOffset() >= 0) {
      report(errors.at(result.errorOffset(), stop, expected));
    } else if (!stopped && error == null) {
      String name = stop.equals(".") ? "a full stop" : "`" + stop + "`";
      String message = name + " is missing after " + Diagnostic.quote(text, last.span());
      report(
          Diagnostic.error(Code.SYNTAX, last.span(), message)
              .fixedBy(Edit.insert(last.end(), parser.tokenizer().gap(last.text(), stop) + stop)));
      lacksOnlyItsStop = true;
    }
    parsed = result.parsed();
    return result.root();
  }

  /** As {@link #parse}, but items of the same shape may share the model. */
  public @Nullable EObject parseShape(String rule, String stop, IntFunction<String> expected) {
    if (tokens.size() > ModelsByShape.MOST_TOKENS) {
      return parse(rule, stop, expected);
    }
    String shape = ModelsByShape.shape(rule, tokens);
    shared = models.find(shape).orElse(null);
    if (shared != null) {
      return shared.root();
    }
    EObject model = parse(rule, stop, expected);
    if (model != null && error == null) {
      shared = models.offer(shape, model, tokens).orElse(null);
    }
    return model;
  }

  /** The text of a model object of one token, or "" if the parser missed it. */
  public String written(EObject leaf) {
    return shared == null
        ? Objects.toString(leaf.eGet(leaf.eClass().getEStructuralFeature(TEXT)), "")
        : shared.firstToken(leaf, tokens).text();
  }

  /** The name that a model object of one token stands for. */
  public String name(EObject leaf) {
    return Identifiers.unquote(written(leaf));
  }

  /** As {@link #number(String, ItemRegion)}, for a model object of one token. */
  public int number(EObject leaf) {
    return number(written(leaf), leafRegion(leaf));
  }

  @Nullable IParseResult parsed() {
    return parsed;
  }

  /** Keeps the first error, unless that was only a missing full stop. */
  public void report(Diagnostic diagnostic) {
    if (isComplete()) {
      error = diagnostic;
      lacksOnlyItsStop = false;
    }
  }

  public void report(Code code, ItemRegion place, String message) {
    report(Diagnostic.error(code, new Span(place.start(), place.end()), message));
  }

  /** Whether the whole item was parsed: it has no error, or lacks only its full stop. */
  public boolean isComplete() {
    return error == null || lacksOnlyItsStop;
  }

  /** The value of a number within the limit; past it, reports an error and gives 1. */
  public int number(String digits, ItemRegion place) {
    long value = 0;
    for (int i = 0; i < digits.length() && value <= Limits.NUMBER; i++) {
      value = 10 * value + digits.charAt(i) - '0';
    }
    if (value <= Limits.NUMBER) {
      return (int) value;
    }
    report(Code.LIMIT, place, "this number is larger than the limit of 1,000,000");
    return 1;
  }

  public ItemRegion region(int start, int end) {
    return region(start, end, start, end);
  }

  public ItemRegion region(int start, int end, int outerStart, int outerEnd) {
    int length = text.length();
    int from = Math.min(start, length);
    int to = Math.max(from, Math.min(end, length));
    return new ItemRegion(
        anchor, from, to, Math.min(outerStart, from), Math.max(to, Math.min(outerEnd, length)));
  }

  public ItemRegion whole() {
    return region(0, text.length());
  }

  public ItemRegion region(Token token) {
    return region(token.start(), token.end());
  }

  /** The region of a model object of one token; quicker than the general way. */
  public ItemRegion leafRegion(EObject leaf) {
    if (shared != null) {
      return region(shared.firstToken(leaf, tokens));
    }
    int end = NodeModelUtils.getNode(leaf).getTotalEndOffset();
    return isComplete() ? region(end - written(leaf).length(), end) : region(leaf);
  }

  /** The region of a model object, from its first token to its last. */
  public ItemRegion region(EObject object) {
    if (shared != null) {
      Span span = shared.span(object, tokens);
      return region(span.start(), span.end());
    }
    INode node = NodeModelUtils.getNode(object);
    return region(node.getOffset(), node.getTotalEndOffset());
  }

  /** Where a model object starts; unlike its end, that is found without a walk through it. */
  public int start(EObject object) {
    return shared == null
        ? NodeModelUtils.getNode(object).getOffset()
        : shared.firstToken(object, tokens).start();
  }

  public <C> Item<C> finish(C content, String sectionAfter) {
    return new Item<>(anchor, text.length(), content, sectionAfter, error);
  }

  /** The error if the item is a comment that is never closed, wherever it stands. */
  public @Nullable Diagnostic unclosedComment() {
    return tokens.get(0).text().startsWith(parser.tokenizer().commentStart())
        ? new SyntaxErrors(text, tokens, parser.tokenizer()).badToken(false)
        : null;
  }
}
