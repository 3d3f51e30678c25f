package hors.lsp.action;

import hors.convert.Conversion;
import hors.convert.result.ConversionResult;
import hors.file.AtomicFile;
import hors.lsp.client.ClientFeature;
import hors.lsp.client.ClientSession;
import hors.lsp.document.DocumentSnapshot;
import hors.lsp.document.OpenDocuments;
import hors.lsp.document.Uris;
import hors.lsp.document.WorkspaceEdits;
import hors.syntax.text.FileFormat;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Gives the user the result of a conversion that a command asked for: as an edit if the client can
 * apply it, and otherwise as a file that the server writes.
 */
final class ConversionDelivery {
  private final OpenDocuments documents;
  private final ClientSession session;

  ConversionDelivery(OpenDocuments documents, ClientSession session) {
    this.documents = documents;
    this.session = session;
  }

  /** Whether the client can apply this conversion's edit, given one. */
  static boolean fitsInEdit(ClientSession session, Conversion target) {
    return target.newFile() == null || session.can(ClientFeature.CREATE_FILES);
  }

  /** Whether there is any place for the result. */
  static boolean isPossible(ClientSession session, DocumentSnapshot snapshot, Conversion target) {
    return !Uris.isReadOnly(snapshot.uri())
        && (goesThroughClient(session, target) || Uris.localPath(snapshot.uri()).isPresent());
  }

  private static boolean goesThroughClient(ClientSession session, Conversion target) {
    return session.can(ClientFeature.APPLY_EDITS) && fitsInEdit(session, target);
  }

  /**
   * Tells the user what came of it, last of all where the result is: some editors show one line.
   */
  void deliver(DocumentSnapshot snapshot, Conversion target, ConversionResult.Done done) {
    FileFormat format = target.newFile();
    if (!goesThroughClient(session, target)) {
      // A rewrite goes to a new file too, since the editor may hold changes that are not saved.
      String extension =
          Objects.requireNonNullElse(format, snapshot.analysis().format()).extension();
      write(target.title(), documents.freeNameBeside(snapshot.uri(), extension), done);
    } else if (format != null) {
      String file = documents.freeNameBeside(snapshot.uri(), format.extension());
      if (session.apply(target.title(), WorkspaceEdits.create(file, done.text()))) {
        tell(target.title(), done.notes());
        show(file);
      }
    } else if (!documents.isCurrent(snapshot)) {
      session.warn(target.title() + ": the text has changed in the meantime, so try again.");
    } else if (session.apply(
        target.title(), WorkspaceEdits.change(session, snapshot, done.edits()))) {
      tell(target.title(), done.notes());
    }
  }

  /** Opens a new file, or says where it is if the client cannot do that. */
  void show(String uri) {
    session.show(uri, () -> session.inform("The result is in " + Uris.readable(uri)));
  }

  private void tell(String title, List<String> notes) {
    if (!notes.isEmpty()) {
      session.inform(title + ": " + String.join("; ", notes));
    }
  }

  private void write(String title, String uri, ConversionResult.Done done) {
    Optional<Path> created = Optional.empty();
    try {
      // Creating fails, and overwrites nothing, if the file has appeared in the meantime.
      created = Optional.of(Files.createFile(Uris.localPath(uri).orElseThrow()));
      AtomicFile.write(created.get(), done.text().getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      created.ifPresent(path -> path.toFile().delete());
      session.warn(title + ": cannot write " + Uris.readable(uri));
      return;
    }
    tell(
        title,
        Stream.concat(done.notes().stream(), Stream.of("wrote " + Uris.readable(uri))).toList());
    session.show(uri, () -> {});
  }
}
