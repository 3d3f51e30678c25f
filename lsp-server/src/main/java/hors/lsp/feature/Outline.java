package hors.lsp.feature;

import hors.analysis.index.SymbolIndex;
import hors.lsp.document.DocumentSnapshot;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolKind;

/** {@code textDocument/documentSymbol}. */
public final class Outline {
  private Outline() {}

  public static List<DocumentSymbol> of(DocumentSnapshot snapshot, SymbolIndex model) {
    return model.outline().stream()
        .map(section -> convert(snapshot, section, SymbolKind.Function))
        .toList();
  }

  private static DocumentSymbol convert(
      DocumentSnapshot snapshot, SymbolIndex.Section section, SymbolKind kind) {
    return new DocumentSymbol(
        section.name(),
        kind,
        snapshot.range(section.span()),
        snapshot.range(section.head().span()),
        section.detail(),
        section.parts().stream().map(part -> convert(snapshot, part, SymbolKind.Event)).toList());
  }
}
