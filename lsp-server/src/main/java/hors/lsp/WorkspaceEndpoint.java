package hors.lsp;

import hors.lsp.action.ServerCommands;
import hors.lsp.client.ClientSession;
import hors.lsp.document.OpenDocuments;
import hors.lsp.workspace.WorkspaceQueries;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DeleteFilesParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The {@code workspace/…} messages. */
final class WorkspaceEndpoint implements WorkspaceService {
  private final OpenDocuments documents;
  private final ClientSession session;
  private final ServerCommands commands;
  private final WorkspaceQueries workspace;

  WorkspaceEndpoint(
      OpenDocuments documents,
      ClientSession session,
      WorkspaceQueries workspace,
      ServerCommands commands) {
    this.workspace = workspace;
    this.documents = documents;
    this.session = session;
    this.commands = commands;
  }

  @Override
  public CompletableFuture<@Nullable Object> executeCommand(ExecuteCommandParams params) {
    return commands.execute(params);
  }

  @Override
  public void didChangeConfiguration(@Nullable DidChangeConfigurationParams params) {
    session.configure(params == null ? null : params.getSettings(), documents::checkAll);
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    for (FileEvent event : params.getChanges()) {
      documents.setDeleted(event.getUri(), event.getType() == FileChangeType.Deleted);
      documents.sourceChanged(event.getUri());
    }
  }

  @Override
  public void didDeleteFiles(DeleteFilesParams params) {
    params.getFiles().forEach(file -> documents.setDeleted(file.getUri(), true));
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    workspace.changeFolders(params.getEvent());
  }

  @Override
  public CompletableFuture<
          Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>>
      symbol(WorkspaceSymbolParams params) {
    return workspace.symbols(Objects.requireNonNullElse(params.getQuery(), ""));
  }
}
