package hors.lsp.action;

import hors.convert.Conversion;
import hors.convert.result.ConversionOption;
import hors.convert.result.ConversionResult;
import hors.ide.action.ConversionOffer;
import hors.lsp.client.ClientSession;
import hors.lsp.document.ConversionFiles;
import hors.lsp.document.DocumentSnapshot;
import hors.lsp.document.OpenDocuments;
import hors.lsp.document.WorkspaceEdits;
import java.util.List;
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
   * @param uri that of the file which will hold the result
   */
  record Result(WorkspaceEdit edit, String uri) {}

  /** Once for each version, since a client that cannot resolve asks at every move of the cursor. */
  ConversionResult convert(
      DocumentSnapshot snapshot, Conversion target, @Nullable Either<String, Integer> token) {
    return convert(snapshot, target, ConversionOffer.OPTIONS, token);
  }

  ConversionResult convert(
      DocumentSnapshot snapshot,
      Conversion target,
      Set<ConversionOption> options,
      @Nullable Either<String, Integer> token) {
    return session
        .progress()
        .during(
            target.title(),
            token,
            () ->
                snapshot
                    .file()
                    .derive(
                        List.of(target, options),
                        () -> target.apply(snapshot.fileName(), snapshot.analysis(), options)));
  }

  /** Nothing for a rewrite. */
  Optional<ConversionFiles.Destination> destination(DocumentSnapshot snapshot, Conversion target) {
    return Optional.ofNullable(target.newFile())
        .map(format -> documents.conversions().destination(snapshot, target, format.extension()));
  }

  Result result(DocumentSnapshot snapshot, Conversion target, ConversionResult.Done done) {
    return destination(snapshot, target)
        .map(file -> new Result(WorkspaceEdits.write(file, done.text()), file.uri()))
        .orElseGet(
            () ->
                new Result(WorkspaceEdits.change(session, snapshot, done.edits()), snapshot.uri()));
  }
}
