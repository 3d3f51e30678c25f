package hors.lsp.action;

import hors.convert.result.ConversionResult;
import hors.lsp.client.ClientSession;
import hors.lsp.document.DocumentSnapshot;
import hors.lsp.document.OpenDocuments;
import hors.lsp.document.WorkspaceEdits;
import hors.syntax.diagnostic.RelatedPlace;
import java.util.Optional;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Makes a conversion, and the edit that puts its result before the user. */
final class ConversionRunner {
  private static final int MOST_PLACES = 6;

  private final OpenDocuments documents;
  private final ClientSession editor;

  /**
   * A conversion that is made but not applied.
   *
   * @param newFile the URI of the file that the edit creates, if any
   */
  record Result(WorkspaceEdit edit, @Nullable String newFile, ConversionResult.Done done) {}

  ConversionRunner(OpenDocuments documents, ClientSession editor) {
    this.documents = documents;
    this.editor = editor;
  }

  /** Once for each version, since a client that cannot resolve asks at every move of the cursor. */
  ConversionResult convert(
      DocumentSnapshot snapshot, Target target, @Nullable Either<String, Integer> token) {
    return editor
        .progress()
        .during(
            target.title(),
            token,
            () ->
                snapshot.derive(
                    target, ConversionResult.class, () -> target.convert(snapshot.analysis())));
  }

  Optional<String> newFile(DocumentSnapshot snapshot, Target target) {
    return target
        .creates()
        .map(format -> documents.freeNameBeside(snapshot.uri(), format.extension()));
  }

  Result result(DocumentSnapshot snapshot, Target target, ConversionResult.Done done) {
    String file = newFile(snapshot, target).orElse(null);
    WorkspaceEdit edit =
        file == null
            ? WorkspaceEdits.change(editor, snapshot, done.edits())
            : WorkspaceEdits.create(file, done.text());
    return new Result(edit, file, done);
  }

  static String explain(
      DocumentSnapshot snapshot, Target target, ConversionResult.Refused refused) {
    StringBuilder message = new StringBuilder(target.title() + ": " + refused.reason());
    for (RelatedPlace place : refused.places().stream().limit(MOST_PLACES).toList()) {
      int line = snapshot.position(place.span().start()).getLine() + 1;
      message.append("\nLine ").append(line).append(": ").append(place.message());
    }
    return message.append(refused.places().size() > MOST_PLACES ? "\n…" : "").toString();
  }
}
