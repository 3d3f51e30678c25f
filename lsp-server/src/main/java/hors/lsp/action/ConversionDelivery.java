package hors.lsp.action;

import hors.convert.Conversion;
import hors.convert.result.ConversionResult;
import hors.file.AtomicFile;
import hors.lsp.client.ClientFeature;
import hors.lsp.client.ClientSession;
import hors.lsp.document.ConversionFiles;
import hors.lsp.document.DocumentSnapshot;
import hors.lsp.document.OpenDocuments;
import hors.lsp.document.Uris;
import hors.lsp.document.WorkspaceEdits;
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
  private final ConversionNotices notices;

  ConversionDelivery(OpenDocuments documents, ClientSession session, ConversionNotices notices) {
    this.notices = notices;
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
    if (!target.rewrites() || !goesThroughClient(session, target)) {
      // Without the client a rewrite goes to a new file, since the editor may hold unsaved changes.
      String extension =
          Objects.requireNonNullElse(target.newFile(), snapshot.analysis().format()).extension();
      deliver(
          documents.conversions().destination(snapshot, target, extension),
          snapshot,
          target,
          done,
          List.of());
    } else if (!documents.isCurrent(snapshot)) {
      session.warn(target.title() + ": the text has changed in the meantime, so try again.");
    } else if (session.apply(
        target.title(), WorkspaceEdits.change(session, snapshot, done.edits()))) {
      notices.tell(snapshot, target, done, List.of());
    }
  }

  /**
   * Puts the result in place of an outdated automaton, or beside it if that was changed by hand.
   */
  void replace(
      DocumentSnapshot automaton,
      ConversionFiles.Source source,
      Conversion target,
      ConversionResult.Done done) {
    if (source.pair().made().isIntact(automaton.text())) {
      deliver(
          new ConversionFiles.Destination(automaton.uri(), automaton.text(), automaton.version()),
          source.scheme(),
          target,
          done,
          List.of());
    } else {
      deliver(
          documents.conversions().destination(source.scheme(), target, done.format().extension()),
          source.scheme(),
          target,
          done,
          List.of(automaton.fileName() + " was changed by hand, so it is left as it is"));
    }
  }

  private void deliver(
      ConversionFiles.Destination file,
      DocumentSnapshot snapshot,
      Conversion target,
      ConversionResult.Done done,
      List<String> notes) {
    if (!goesThroughClient(session, target)) {
      if (write(target.title(), file, done)) {
        notices.tell(
            snapshot,
            target,
            done,
            Stream.concat(notes.stream(), Stream.of("wrote " + Uris.readable(file.uri())))
                .toList());
        session.show(file.uri(), () -> {});
      }
    } else if (done.text().equals(file.old())
        || session.apply(target.title(), WorkspaceEdits.write(file, done.text()))) {
      notices.tell(snapshot, target, done, notes);
      show(file.uri());
    }
  }

  /** Opens a new file, or says where it is if the client cannot do that. */
  void show(String uri) {
    session.show(uri, () -> session.inform("The result is in " + Uris.readable(uri)));
  }

  private boolean write(
      String title, ConversionFiles.Destination file, ConversionResult.Done done) {
    Optional<Path> created = Optional.empty();
    try {
      Path path = Uris.localPath(file.uri()).orElseThrow();
      if (file.old() == null
          || !ConversionFiles.textOnDisk(file.uri()).equals(Optional.of(file.old()))) {
        // Creating fails, and overwrites nothing, if the file holds anything else by now.
        created = Optional.of(Files.createFile(path));
      }
      AtomicFile.write(path, done.text().getBytes(StandardCharsets.UTF_8));
      return true;
    } catch (IOException e) {
      created.ifPresent(path -> path.toFile().delete());
      session.warn(title + ": cannot write " + Uris.readable(file.uri()));
      return false;
    }
  }
}
