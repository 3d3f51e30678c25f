package hors.lsp;

import java.util.List;
import org.eclipse.lsp4j.FileOperationFilter;
import org.eclipse.lsp4j.FileOperationOptions;
import org.eclipse.lsp4j.FileOperationPattern;
import org.eclipse.lsp4j.FileOperationsServerCapabilities;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;

/** What the server tells a client that it can do. */
final class Capabilities {
  private Capabilities() {}

  static ServerCapabilities all() {
    ServerCapabilities server = new ServerCapabilities();
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    server.setTextDocumentSync(sync);
    server.setWorkspace(workspace());
    return server;
  }

  private static WorkspaceServerCapabilities workspace() {
    FileOperationsServerCapabilities files = new FileOperationsServerCapabilities();
    files.setDidDelete(
        new FileOperationOptions(List.of(new FileOperationFilter(new FileOperationPattern("**")))));
    WorkspaceServerCapabilities workspace = new WorkspaceServerCapabilities();
    workspace.setFileOperations(files);
    return workspace;
  }
}
