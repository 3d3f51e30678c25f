package hors.lsp.translation;

import com.google.common.base.CaseFormat;
import hors.analysis.index.SymbolIndex;
import hors.ide.decoration.SemanticHighlighting;
import hors.ide.decoration.TypeHint;
import hors.ide.hover.HoverContent;
import hors.lsp.client.ClientFeature;
import hors.lsp.client.ClientSession;
import hors.lsp.document.DocumentSnapshot;
import hors.syntax.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintKind;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Hovers, inlay hints and semantic tokens. */
public final class DecorationTranslation {
  private static final List<SemanticHighlighting.Colour> LEGEND =
      List.of(SemanticHighlighting.Colour.values());

  private DecorationTranslation() {}

  @SuppressWarnings("deprecation") // Before MarkupContent, a hover was a string of Markdown.
  public static Hover hover(ClientSession client, DocumentSnapshot text, HoverContent content) {
    String markdown = content.markdown(text.analysis().format());
    if (!client.can(ClientFeature.MARKUP_HOVERS)) {
      return new Hover(List.of(Either.forLeft(markdown)), text.range(content.span()));
    }
    MarkupContent markup =
        client.can(ClientFeature.MARKDOWN_HOVERS)
            ? new MarkupContent(MarkupKind.MARKDOWN, markdown)
            : new MarkupContent(MarkupKind.PLAINTEXT, content.plain());
    return new Hover(markup, text.range(content.span()));
  }

  public static InlayHint inlayHint(DocumentSnapshot text, TypeHint own) {
    InlayHint hint = new InlayHint(text.position(own.offset()), Either.forLeft(own.label()));
    hint.setKind(InlayHintKind.Type);
    own.tooltip().ifPresent(hint::setTooltip);
    return hint;
  }

  public static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(
        LEGEND.stream()
            .map(colour -> CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, colour.name()))
            .toList(),
        List.of(SemanticTokenModifiers.Declaration));
  }

  /** Each token is five numbers, and its position counts from the token before. */
  public static SemanticTokens semanticTokens(DocumentSnapshot text, SymbolIndex file, Span part) {
    List<Integer> data = new ArrayList<>();
    Position last = new Position(0, 0);
    for (SemanticHighlighting.Highlight token : SemanticHighlighting.in(file, part)) {
      Position start = text.position(token.span().start());
      data.add(start.getLine() - last.getLine());
      data.add(
          start.getCharacter() - (start.getLine() == last.getLine() ? last.getCharacter() : 0));
      data.add(token.span().length());
      data.add(LEGEND.indexOf(token.colour()));
      data.add(token.declares() ? 1 : 0);
      last = start;
    }
    return new SemanticTokens(data);
  }
}
