package hors.lsp.workspace;

import hors.ide.verification.PropertyStatus;
import hors.ide.workspace.FileDigest;
import hors.lsp.document.DocumentSnapshot;
import java.util.Optional;

/** One version of a file of the workspace, as the editor or else the disk has it. */
interface WorkspaceFile {
  String uri();

  /** Nothing for a file that is too large, unreadable or in another language. */
  Optional<FileDigest> digest();

  /** What is known by now of its property. This never waits. */
  PropertyStatus property();

  /** A document with the editor's text, saved or not, and the result that its lens shows. */
  record InEditor(DocumentSnapshot snapshot) implements WorkspaceFile {
    @Override
    public String uri() {
      return snapshot.uri();
    }

    @Override
    public Optional<FileDigest> digest() {
      return Optional.of(
          snapshot.file().derive(FileDigest.class, () -> FileDigest.of(snapshot.file())));
    }

    @Override
    public PropertyStatus property() {
      return snapshot.file().verification().status().orElse(PropertyStatus.UNVERIFIED);
    }
  }
}
