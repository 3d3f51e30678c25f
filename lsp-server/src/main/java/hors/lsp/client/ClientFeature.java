package hors.lsp.client;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.jspecify.annotations.Nullable;

/**
 * The optional parts of the protocol that the server uses where a client declares them. Each has an
 * older form for the other clients; docs/server.md lists them.
 */
public enum ClientFeature {
  ACTION_LITERALS("textDocument.codeAction.codeActionLiteralSupport"),
  PREFERRED_ACTIONS("textDocument.codeAction.isPreferredSupport"),
  RESOLVE_EDITS("textDocument.codeAction.resolveSupport.properties", "edit"),
  SNIPPETS("textDocument.completion.completionItem.snippetSupport"),
  ALL_COMPLETION_KINDS("textDocument.completion.completionItemKind.valueSet"),
  NESTED_SYMBOLS("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport"),
  ALL_SYMBOL_KINDS("textDocument.documentSymbol.symbolKind.valueSet"),
  MARKUP_HOVERS("textDocument.hover.contentFormat"),
  MARKDOWN_HOVERS("textDocument.hover.contentFormat", "markdown"),
  RELATED_INFORMATION("textDocument.publishDiagnostics.relatedInformation"),
  CODE_LINKS("textDocument.publishDiagnostics.codeDescriptionSupport"),
  DIAGNOSTIC_TAGS("textDocument.publishDiagnostics.tagSupport"),
  PREPARE_RENAME("textDocument.rename.prepareSupport"),
  LABEL_OFFSETS(
      "textDocument.signatureHelp.signatureInformation.parameterInformation.labelOffsetSupport"),
  APPLY_EDITS("workspace.applyEdit"),
  VERSIONED_EDITS("workspace.workspaceEdit.documentChanges"),
  CREATE_FILES("workspace.workspaceEdit.resourceOperations", "create"),
  CONFIGURATION("workspace.configuration"),
  WATCH_CONFIGURATION("workspace.didChangeConfiguration.dynamicRegistration"),
  WATCH_FILES("workspace.didChangeWatchedFiles.dynamicRegistration"),
  REFRESH_INLAY_HINTS("workspace.inlayHint.refreshSupport"),
  REFRESH_LENSES("workspace.codeLens.refreshSupport"),
  PROGRESS("window.workDoneProgress"),
  SHOW_DOCUMENTS("window.showDocument.support");

  private final String path;
  private final @Nullable String member;

  /** A capability that is declared by any value but {@code false}. */
  ClientFeature(String path) {
    this(path, null);
  }

  /** A capability that is declared by being a member of a list. */
  ClientFeature(String path, @Nullable String member) {
    this.path = path;
    this.member = member;
  }

  static Set<ClientFeature> declaredIn(@Nullable ClientCapabilities capabilities) {
    JsonElement json = new MessageJsonHandler(Map.of()).getGson().toJsonTree(capabilities);
    Set<ClientFeature> declared = EnumSet.allOf(ClientFeature.class);
    declared.removeIf(feature -> !feature.isIn(json));
    // An action cannot be resolved for a client that says it drops the action's data.
    if (isFalse(at(json, "textDocument.codeAction.dataSupport"))) {
      declared.remove(RESOLVE_EDITS);
    }
    return declared;
  }

  private boolean isIn(JsonElement capabilities) {
    JsonElement value = at(capabilities, path);
    return member == null
        ? value != null && !isFalse(value)
        : value instanceof JsonArray list && list.contains(new JsonPrimitive(member));
  }

  private static boolean isFalse(@Nullable JsonElement value) {
    return new JsonPrimitive(false).equals(value);
  }

  private static @Nullable JsonElement at(JsonElement json, String path) {
    JsonElement value = json;
    for (String key : path.split("\\.", -1)) {
      value = value instanceof JsonObject object ? object.get(key) : null;
    }
    return value;
  }
}
