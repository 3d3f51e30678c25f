package hors.lsp.feature;

import hors.lsp.document.Snapshot;
import hors.lsp.model.Model;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolKind;

/** {@code textDocument/documentSymbol}. */
public final class Outline {
  private Outline() {}

  public static List<DocumentSymbol> of(Snapshot snapshot, Model model) {
    return model.outline().stream()
        .map(section -> convert(snapshot, section, SymbolKind.Function))
        .toList();
  }

  private static DocumentSymbol convert(Snapshot snapshot, Model.Section section, SymbolKind kind) {
    return new DocumentSymbol(
        section.name(),
        kind,
        snapshot.range(section.span()),
        snapshot.range(section.head().span()),
        section.detail(),
        section.parts().stream().map(part -> convert(snapshot, part, SymbolKind.Event)).toList());
  }
}
