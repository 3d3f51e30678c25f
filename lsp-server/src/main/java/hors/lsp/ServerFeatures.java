package hors.lsp;

import hors.lsp.action.ServerCommands;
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
import org.eclipse.lsp4j.WorkspaceServerCapabilities;

/** The capabilities that the server announces. */
final class ServerFeatures {
  private ServerFeatures() {}

  static ServerCapabilities all() {
    ServerCapabilities server = new ServerCapabilities();
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    server.setTextDocumentSync(sync);
    server.setWorkspace(workspace());
    server.setHoverProvider(true);
    server.setDefinitionProvider(true);
    server.setReferencesProvider(true);
    server.setDocumentHighlightProvider(true);
    server.setRenameProvider(new RenameOptions(true));
    server.setCompletionProvider(new CompletionOptions(false, List.of("%")));
    server.setSignatureHelpProvider(new SignatureHelpOptions(List.of(" ", "("), List.of(")")));
    server.setInlayHintProvider(true);
    server.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(DecorationTranslation.legend(), true, true));
    server.setDocumentSymbolProvider(true);
    server.setFoldingRangeProvider(true);
    server.setSelectionRangeProvider(true);
    server.setCallHierarchyProvider(true);
    server.setDocumentFormattingProvider(true);
    server.setCodeLensProvider(new CodeLensOptions(false));
    CodeActionOptions actions =
        new CodeActionOptions(
            List.of(
                CodeActionKind.QuickFix, CodeActionKind.Refactor, CodeActionKind.RefactorRewrite));
    actions.setResolveProvider(true);
    server.setCodeActionProvider(actions);
    server.setExecuteCommandProvider(
        new ExecuteCommandOptions(List.of(ServerCommands.CONVERT, ServerCommands.SHOW)));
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
