package hors.lsp;

import hors.lsp.client.Editor;
import hors.lsp.document.Documents;
import org.eclipse.lsp4j.DeleteFilesParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The {@code workspace/…} messages. */
final class WorkspaceEndpoint implements WorkspaceService {
  private final Documents documents;
  private final Editor editor;

  WorkspaceEndpoint(Documents documents, Editor editor) {
    this.documents = documents;
    this.editor = editor;
  }

  @Override
  public void didChangeConfiguration(@Nullable DidChangeConfigurationParams params) {
    editor.configure(params == null ? null : params.getSettings(), documents::checkAll);
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    for (FileEvent event : params.getChanges()) {
      documents.setDeleted(event.getUri(), event.getType() == FileChangeType.Deleted);
    }
  }

  @Override
  public void didDeleteFiles(DeleteFilesParams params) {
    params.getFiles().forEach(file -> documents.setDeleted(file.getUri(), true));
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    // A scheme is one file, wherever it lies.
  }
}
