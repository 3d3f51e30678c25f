package hors.lsp.translation;

import hors.analysis.index.SymbolIndex;
import hors.analysis.index.SymbolOccurrence;
import hors.ide.navigation.SymbolRename;
import hors.lsp.document.DocumentSnapshot;
import hors.lsp.document.Uris;
import hors.lsp.document.WorkerPools;
import hors.syntax.text.Edit;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.jspecify.annotations.Nullable;

/** {@code textDocument/prepareRename} and {@code textDocument/rename}. */
public final class RenameTranslation {
  private RenameTranslation() {}

  public static @Nullable PrepareRenameResult prepare(
      DocumentSnapshot snapshot, SymbolIndex file, Position position) {
    return file.occurrenceAt(snapshot.offset(position))
        .map(at -> new PrepareRenameResult(snapshot.range(at.span()), at.span().in(file.text())))
        .orElse(null);
  }

  /** Fails the request, with the reason, if the new name would change what the file means. */
  public static List<Edit> edits(
      DocumentSnapshot snapshot, SymbolIndex file, Position position, String name) {
    if (Uris.isReadOnly(snapshot.uri())) {
      throw WorkerPools.refusal("This document cannot be edited.");
    }
    SymbolOccurrence occurrence =
        file.occurrenceAt(snapshot.offset(position))
            .orElseThrow(() -> WorkerPools.refusal("There is no name here to rename."));
    SymbolRename renaming = new SymbolRename(file, occurrence.symbol(), name.strip());
    Optional<String> objection = renaming.objection();
    if (objection.isPresent()) {
      throw WorkerPools.refusal(
          "Cannot rename `" + file.spell(occurrence.symbol()) + "`: " + objection.get() + ".");
    }
    return renaming.edits();
  }
}
