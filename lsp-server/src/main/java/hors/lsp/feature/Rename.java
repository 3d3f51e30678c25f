package hors.lsp.feature;

import hors.grammar.text.Edit;
import hors.lsp.document.Snapshot;
import hors.lsp.document.Workers;
import hors.lsp.model.Model;
import hors.lsp.model.Occurrence;
import hors.lsp.model.Renaming;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.jspecify.annotations.Nullable;

/** {@code textDocument/prepareRename} and {@code textDocument/rename}. */
public final class Rename {
  private Rename() {}

  public static @Nullable PrepareRenameResult prepare(
      Snapshot snapshot, Model model, Position position) {
    return model
        .occurrenceAt(snapshot.offset(position))
        .map(at -> new PrepareRenameResult(snapshot.range(at.span()), at.span().in(model.text())))
        .orElse(null);
  }

  /** Fails the request, with the reason, if the new name would change what the file means. */
  public static List<Edit> edits(Snapshot snapshot, Model model, Position position, String name) {
    Occurrence occurrence =
        model
            .occurrenceAt(snapshot.offset(position))
            .orElseThrow(() -> Workers.refusal("There is no name here to rename."));
    Renaming renaming = new Renaming(model, occurrence.symbol(), name.strip());
    Optional<String> objection = renaming.objection();
    if (objection.isPresent()) {
      throw Workers.refusal(
          "Cannot rename `" + model.spell(occurrence.symbol()) + "`: " + objection.get() + ".");
    }
    return renaming.edits();
  }
}
