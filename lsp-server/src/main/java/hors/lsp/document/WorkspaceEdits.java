package hors.lsp.document;

import hors.lsp.client.ClientFeature;
import hors.lsp.client.ClientSession;
import hors.syntax.text.Edit;
import hors.syntax.text.LineIndex;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.CreateFileOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Edits in the form in which a client applies them, each in one undo step. */
public final class WorkspaceEdits {
  private WorkspaceEdits() {}

  /** With the version where the client can check it, so that a late edit damages no newer text. */
  public static WorkspaceEdit change(
      ClientSession session, DocumentSnapshot snapshot, List<Edit> edits) {
    List<TextEdit> changes = snapshot.textEdits(edits);
    return session.can(ClientFeature.VERSIONED_EDITS)
        ? new WorkspaceEdit(
            List.of(Either.forLeft(in(snapshot.uri(), snapshot.version(), changes))))
        : new WorkspaceEdit(Map.of(snapshot.uri(), changes));
  }

  /** Creates the file, or replaces all of its text in one edit. */
  public static WorkspaceEdit write(ConversionFiles.Destination file, String text) {
    String old = file.old();
    if (old == null) {
      return create(file.uri(), text);
    }
    LineIndex lines = new LineIndex(old);
    Range all =
        new Range(
            new Position(0, 0), new Position(lines.line(old.length()), lines.column(old.length())));
    return new WorkspaceEdit(
        List.of(Either.forLeft(in(file.uri(), file.version(), List.of(new TextEdit(all, text))))));
  }

  /** Fails, and overwrites nothing, if the file has appeared in the meantime. */
  private static WorkspaceEdit create(String uri, String text) {
    Position start = new Position(0, 0);
    return new WorkspaceEdit(
        List.of(
            Either.forRight(new CreateFile(uri, new CreateFileOptions(false, false))),
            Either.forLeft(in(uri, null, List.of(new TextEdit(new Range(start, start), text))))));
  }

  private static TextDocumentEdit in(String uri, @Nullable Integer version, List<TextEdit> edits) {
    return new TextDocumentEdit(
        new VersionedTextDocumentIdentifier(uri, version),
        edits.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList());
  }
}
