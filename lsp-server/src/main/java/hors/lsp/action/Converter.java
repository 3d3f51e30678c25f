package hors.lsp.action;

import hors.grammar.convert.Conversion;
import hors.grammar.diagnostic.Related;
import hors.lsp.client.Editor;
import hors.lsp.document.Documents;
import hors.lsp.document.Snapshot;
import hors.lsp.document.WorkspaceEdits;
import java.util.Optional;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Makes a conversion, and the edit that puts its result before the user. */
final class Converter {
  private static final int MOST_PLACES = 6;

  private final Documents documents;
  private final Editor editor;

  /**
   * A conversion that is made but not applied.
   *
   * @param newFile the URI of the file that the edit creates, if any
   */
  record Result(WorkspaceEdit edit, @Nullable String newFile, Conversion.Done done) {}

  Converter(Documents documents, Editor editor) {
    this.documents = documents;
    this.editor = editor;
  }

  /** Once for each version, since a client that cannot resolve asks at every move of the cursor. */
  Conversion convert(Snapshot snapshot, Target target, @Nullable Either<String, Integer> token) {
    return editor
        .progress()
        .during(
            target.title(),
            token,
            () ->
                snapshot.derive(
                    target, Conversion.class, () -> target.convert(snapshot.analysis())));
  }

  Optional<String> newFile(Snapshot snapshot, Target target) {
    return target
        .creates()
        .map(format -> documents.freeNameBeside(snapshot.uri(), format.extension()));
  }

  Result result(Snapshot snapshot, Target target, Conversion.Done done) {
    String file = newFile(snapshot, target).orElse(null);
    WorkspaceEdit edit =
        file == null
            ? WorkspaceEdits.change(editor, snapshot, done.edits())
            : WorkspaceEdits.create(file, done.text());
    return new Result(edit, file, done);
  }

  static String explain(Snapshot snapshot, Target target, Conversion.Refused refused) {
    StringBuilder message = new StringBuilder(target.title() + ": " + refused.reason());
    for (Related place : refused.places().stream().limit(MOST_PLACES).toList()) {
      int line = snapshot.position(place.span().start()).getLine() + 1;
      message.append("\nLine ").append(line).append(": ").append(place.message());
    }
    return message.append(refused.places().size() > MOST_PLACES ? "\n…" : "").toString();
  }
}
