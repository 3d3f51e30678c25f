package hors.lsp;

import hors.lsp.action.ServerCommands;
import hors.lsp.client.ClientFeature;
import hors.lsp.client.ClientSession;
import hors.lsp.translation.DecorationTranslation;
import java.util.List;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.FileOperationFilter;
import org.eclipse.lsp4j.FileOperationOptions;
import org.eclipse.lsp4j.FileOperationPattern;
import org.eclipse.lsp4j.FileOperationsServerCapabilities;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The capabilities that the server announces. */
final class ServerFeatures {
  private ServerFeatures() {}

  static ServerCapabilities of(ClientSession client) {
    ServerCapabilities server = new ServerCapabilities();
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setSave(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    server.setTextDocumentSync(sync);
    server.setWorkspace(workspace());
    server.setHoverProvider(true);
    server.setDefinitionProvider(true);
    server.setReferencesProvider(true);
    server.setDocumentHighlightProvider(true);
    server.setRenameProvider(
        client.can(ClientFeature.PREPARE_RENAME)
            ? Either.forRight(new RenameOptions(true))
            : Either.forLeft(true));
    server.setCompletionProvider(new CompletionOptions(false, List.of("%")));
    server.setSignatureHelpProvider(new SignatureHelpOptions(List.of(" ", "("), List.of(")")));
    server.setInlayHintProvider(true);
    server.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(DecorationTranslation.legend(), true, true));
    server.setDocumentSymbolProvider(true);
    server.setWorkspaceSymbolProvider(true);
    server.setFoldingRangeProvider(true);
    server.setSelectionRangeProvider(true);
    server.setCallHierarchyProvider(true);
    server.setDocumentFormattingProvider(true);
    server.setCodeLensProvider(new CodeLensOptions(false));
    server.setCodeActionProvider(
        client.can(ClientFeature.ACTION_LITERALS)
            ? Either.forRight(actions())
            : Either.forLeft(true));
    server.setExecuteCommandProvider(new ExecuteCommandOptions(ServerCommands.namesFor(client)));
    return server;
  }

  private static CodeActionOptions actions() {
    CodeActionOptions actions =
        new CodeActionOptions(
            List.of(
                CodeActionKind.QuickFix, CodeActionKind.Refactor, CodeActionKind.RefactorRewrite));
    actions.setResolveProvider(true);
    return actions;
  }

  private static WorkspaceServerCapabilities workspace() {
    FileOperationsServerCapabilities files = new FileOperationsServerCapabilities();
    files.setDidDelete(
        new FileOperationOptions(List.of(new FileOperationFilter(new FileOperationPattern("**")))));
    WorkspaceServerCapabilities workspace = new WorkspaceServerCapabilities();
    workspace.setFileOperations(files);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    workspace.setWorkspaceFolders(folders);
    return workspace;
  }
}
