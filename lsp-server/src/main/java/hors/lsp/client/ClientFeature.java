package hors.lsp.client;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;

/** The optional parts of the protocol that the server uses where a client has them. */
public enum ClientFeature {
  RESOLVE_EDITS(
      client ->
          text(client)
              .map(TextDocumentClientCapabilities::getCodeAction)
              .map(CodeActionCapabilities::getResolveSupport)
              .map(support -> support.getProperties())
              .map(properties -> properties.contains("edit"))),
  SNIPPETS(
      client ->
          text(client)
              .map(TextDocumentClientCapabilities::getCompletion)
              .map(CompletionCapabilities::getCompletionItem)
              .map(CompletionItemCapabilities::getSnippetSupport)),
  PLAIN_HOVERS_ONLY(
      client ->
          text(client)
              .map(TextDocumentClientCapabilities::getHover)
              .map(HoverCapabilities::getContentFormat)
              .map(formats -> !formats.contains(MarkupKind.MARKDOWN))),
  VERSIONED_EDITS(
      client ->
          workspace(client)
              .map(WorkspaceClientCapabilities::getWorkspaceEdit)
              .map(WorkspaceEditCapabilities::getDocumentChanges)),
  CONFIGURATION(client -> workspace(client).map(WorkspaceClientCapabilities::getConfiguration)),
  WATCH_FILES(
      client ->
          workspace(client)
              .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
              .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)),
  REFRESH_INLAY_HINTS(
      client ->
          workspace(client)
              .map(WorkspaceClientCapabilities::getInlayHint)
              .map(InlayHintWorkspaceCapabilities::getRefreshSupport)),
  PROGRESS(
      client ->
          Optional.ofNullable(client.getWindow())
              .map(WindowClientCapabilities::getWorkDoneProgress));

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final Function<ClientCapabilities, Optional<Boolean>> test;

  ClientFeature(Function<ClientCapabilities, Optional<Boolean>> test) {
    this.test = test;
  }

  boolean isIn(ClientCapabilities client) {
    return test.apply(client).orElse(false);
  }

  private static Optional<TextDocumentClientCapabilities> text(ClientCapabilities client) {
    return Optional.ofNullable(client.getTextDocument());
  }

  private static Optional<WorkspaceClientCapabilities> workspace(ClientCapabilities client) {
    return Optional.ofNullable(client.getWorkspace());
  }
}
