package hors.lsp.action;

import hors.convert.Conversion;
import hors.convert.result.ConversionResult;
import hors.lsp.client.ClientSession;
import hors.lsp.document.DocumentSnapshot;
import hors.lsp.document.OpenDocuments;
import hors.lsp.document.WorkspaceEdits;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Runs a conversion, and makes the workspace edit that applies its result. */
record ConversionRunner(OpenDocuments documents, ClientSession session) {

  /**
   * A conversion that is made but not applied.
   *
   * @param newFile the URI of the file that the edit creates, if any
   */
  record Result(WorkspaceEdit edit, @Nullable String newFile) {}

  /** Once for each version, since a client that cannot resolve asks at every move of the cursor. */
  ConversionResult convert(
      DocumentSnapshot snapshot, Conversion target, @Nullable Either<String, Integer> token) {
    return session
        .progress()
        .during(
            target.title(),
            token,
            () ->
                snapshot
                    .file()
                    .derive(
                        target,
                        () -> target.apply(snapshot.fileName(), snapshot.analysis(), Set.of())));
  }

  Optional<String> newFile(DocumentSnapshot snapshot, Conversion target) {
    return Optional.ofNullable(target.newFile())
        .map(format -> documents.freeNameBeside(snapshot.uri(), format.extension()));
  }

  Result result(DocumentSnapshot snapshot, Conversion target, ConversionResult.Done done) {
    String file = newFile(snapshot, target).orElse(null);
    WorkspaceEdit edit =
        file == null
            ? WorkspaceEdits.change(session, snapshot, done.edits())
            : WorkspaceEdits.create(file, done.text());
    return new Result(edit, file);
  }
}
