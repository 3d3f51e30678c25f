package hors.lsp.translation;

import hors.analysis.index.SymbolIndex;
import hors.analysis.result.WrittenProperty;
import hors.lsp.client.ClientFeature;
import hors.lsp.client.ClientSession;
import hors.lsp.document.DocumentSnapshot;
import hors.theory.property.Formula;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** The outline of a document: a tree, or a flat list for a client that takes no tree. */
public record OutlineTranslation(ClientSession client, DocumentSnapshot text) {
  public List<Either<SymbolInformation, DocumentSymbol>> of(SymbolIndex file) {
    List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
    List<DocumentSymbol> top = new ArrayList<>();
    file.outline().forEach(section -> top.add(symbol(section, SymbolKind.Function)));
    file.propertyIndex()
        .outline()
        .ifPresent(states -> top.add(symbol(states, SymbolKind.Namespace)));
    for (WrittenProperty property : text.analysis().properties()) {
      if (property.meaning() instanceof Formula && !property.name().isBlank()) {
        Range place = text.range(property.mark());
        top.add(
            new DocumentSymbol(
                property.name(), SymbolKind.Property, place, place, "formula", List.of()));
      }
    }
    for (DocumentSymbol symbol : top) {
      if (client.can(ClientFeature.NESTED_SYMBOLS)) {
        symbols.add(Either.forRight(symbol));
      } else {
        flatten(symbol, null, symbols);
      }
    }
    return symbols;
  }

  private DocumentSymbol symbol(SymbolIndex.Section section, SymbolKind kind) {
    SymbolKind partKind =
        client.can(ClientFeature.ALL_SYMBOL_KINDS) ? SymbolKind.Event : SymbolKind.Method;
    return new DocumentSymbol(
        section.name(),
        kind,
        text.range(section.span()),
        text.range(section.head().span()),
        section.detail(),
        section.parts().stream().map(part -> symbol(part, partKind)).toList());
  }

  @SuppressWarnings("deprecation") // It is the only form that older clients know.
  private void flatten(
      DocumentSymbol symbol,
      @Nullable String container,
      List<Either<SymbolInformation, DocumentSymbol>> symbols) {
    Location place = new Location(text.uri(), symbol.getRange());
    symbols.add(
        Either.forLeft(
            new SymbolInformation(symbol.getName(), symbol.getKind(), place, container)));
    symbol.getChildren().forEach(part -> flatten(part, symbol.getName(), symbols));
  }
}
