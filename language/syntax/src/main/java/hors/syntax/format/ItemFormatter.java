package hors.syntax.format;

import hors.grammar.xtext.scheme.DeclarationSyntax;
import hors.grammar.xtext.scheme.Move;
import hors.grammar.xtext.scheme.Prefixed;
import hors.syntax.parser.PrintedSigns;
import hors.syntax.parser.Tokenizer;
import hors.syntax.text.Edit;
import hors.syntax.text.LineIndex;
import hors.syntax.text.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.formatting2.AbstractFormatter2;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormattableDocument;
import org.eclipse.xtext.formatting2.ITextReplacer;
import org.eclipse.xtext.formatting2.ITextReplacerContext;
import org.eclipse.xtext.formatting2.regionaccess.IHiddenRegion;
import org.eclipse.xtext.formatting2.regionaccess.IHiddenRegionPart;
import org.eclipse.xtext.formatting2.regionaccess.ISemanticRegion;
import org.eclipse.xtext.formatting2.regionaccess.ITextSegment;
import org.eclipse.xtext.formatting2.regionaccess.TextRegionAccessBuilder;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.ExceptionAcceptor;

/** Xtext's formatter for one rule, declaration or transition of any of the grammars. */
final class ItemFormatter extends AbstractFormatter2 {
  private static final Set<String> ARROWS = Set.of("->", "=", "→");
  private static final Set<String> NO_SPACE_AFTER = Set.of("(", "#", "^", "!", "¬");
  private static final Set<String> NO_SPACE_BEFORE = Set.of(")", ",", ".", ";", "^");

  /** Deeper lines are indented no further, or the text would grow with the square of the depth. */
  private static final int DEEPEST = 20;

  private final Tokenizer tokenizer;
  private final int indent;

  private ItemFormatter(Tokenizer tokenizer, int indent) {
    this.tokenizer = tokenizer;
    this.indent = indent;
  }

  /** The edits within an item that starts at {@code offset}, on a line with that indent. */
  static List<Edit> edits(IParseResult item, int offset, Tokenizer tokenizer, int indent) {
    XtextResource resource =
        new XtextResource() {
          @Override
          public IParseResult getParseResult() {
            return item;
          }
        };
    resource.getContents().add(item.getRootASTElement());
    FormatterRequest request =
        new FormatterRequest()
            .setExceptionHandler(ExceptionAcceptor.THROWING)
            .setTextRegionAccess(new TextRegionAccessBuilder().forNodeModel(resource).create());
    return new ItemFormatter(tokenizer, indent)
        .format(request).stream()
            .map(
                change ->
                    new Edit(
                        new Span(offset + change.getOffset(), offset + change.getEndOffset()),
                        change.getReplacementText()))
            .toList();
  }

  /** A broken line goes one step deeper than the line on which its parenthesis was opened. */
  @Override
  public void format(Object resource, IFormattableDocument document) {
    Deque<Integer> opened = new ArrayDeque<>(List.of(0));
    int line = 0;
    ISemanticRegion left =
        getTextRegionAccess()
            .regionForRootEObject()
            .getPreviousHiddenRegion()
            .getNextSemanticRegion();
    for (ISemanticRegion right = left.getNextSemanticRegion();
        right != null;
        left = right, right = right.getNextSemanticRegion()) {
      if (left.getText().equals("(")) {
        opened.push(line);
      }
      int steps =
          right.getText().equals(")")
              ? Math.max(1, opened.pop())
              : Math.min(opened.element() + 1, DEEPEST);
      IHiddenRegion between = left.getNextHiddenRegion();
      if (between.getText().chars().anyMatch(LineIndex::isLineEnd)) {
        line = steps;
      }
      WhitespaceRule gap = WhitespaceRule.soft(isTight(left, right) ? "" : " ", indent + steps);
      document.addReplacer(new GapReplacer(between, gap));
    }
  }

  private boolean isTight(ISemanticRegion left, ISemanticRegion right) {
    if (left.getSemanticElement() instanceof Move && left.getText().equals(",")) {
      return true;
    }
    if (right.getText().equals(":")) {
      return !(right.getSemanticElement() instanceof DeclarationSyntax);
    }
    // As in `A[f U g]`. To HOG a bracket is a name.
    if (isBracket(left, "[")
        || isBracket(right, "]")
        || (isBracket(right, "[") && left.getText().matches("[XFGEA]*[EA]"))) {
      return true;
    }
    // The transition of a leaf has nothing after its arrow: `q e -> .`
    if (ARROWS.contains(PrintedSigns.plain(left.getText()))) {
      return false;
    }
    return (NO_SPACE_AFTER.contains(left.getText()) || NO_SPACE_BEFORE.contains(right.getText()))
        && tokenizer.gap(left.getText(), right.getText()).isEmpty();
  }

  private static boolean isBracket(ISemanticRegion token, String bracket) {
    return token.getText().equals(bracket) && token.getSemanticElement() instanceof Prefixed;
  }

  /** Xtext's own replacers rewrite the inside of comments, and know one line end for each file. */
  private record GapReplacer(IHiddenRegion region, WhitespaceRule gap) implements ITextReplacer {
    @Override
    public ITextSegment getRegion() {
      return region;
    }

    @Override
    public ITextReplacerContext createReplacements(ITextReplacerContext context) {
      var access = region.getTextRegionAccess();
      gap.format(
          access.getResource().getParseResult().getRootNode().getText(),
          span(region),
          region.getParts().stream().filter(GapReplacer::isComment).map(GapReplacer::span).toList(),
          edit ->
              context.addReplacement(
                  access
                      .getRewriter()
                      .createReplacement(edit.span().start(), edit.span().length(), edit.text())));
      return context;
    }

    /** Xtext takes a non-breaking space for a comment, so this goes by the grammar. */
    private static boolean isComment(IHiddenRegionPart part) {
      return part.getGrammarElement() instanceof AbstractRule rule
          && rule.getName().endsWith("COMMENT");
    }

    private static Span span(ITextSegment segment) {
      return new Span(segment.getOffset(), segment.getEndOffset());
    }
  }
}
