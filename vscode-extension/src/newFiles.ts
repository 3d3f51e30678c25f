import * as vscode from "vscode";
import type { ShowDocumentParams, ShowDocumentResult } from "vscode-languageclient/node";

/** Opens the result of a conversion beside its source, which the protocol has no way to ask for. */
export async function showBeside(params: ShowDocumentParams): Promise<ShowDocumentResult> {
  const uri = vscode.Uri.parse(params.uri);
  try {
    const document = await vscode.workspace.openTextDocument(uri);
    // The edit has made an empty file, which would stay if the tab were closed unsaved.
    if (!document.isUntitled) await document.save();
    const inSight = vscode.window.visibleTextEditors.find(
      (editor) => editor.document === document && editor.viewColumn !== undefined,
    );
    const { viewColumn } = await vscode.window.showTextDocument(document, {
      viewColumn: inSight?.viewColumn ?? vscode.ViewColumn.Beside,
      preview: false,
    });
    // VS Code may have given the unsaved file a tab already, in the group of its source.
    const doubles = vscode.window.tabGroups.all
      .filter((group) => group.viewColumn !== viewColumn)
      .flatMap((group) => group.tabs)
      .filter(
        ({ input }) =>
          input instanceof vscode.TabInputText && input.uri.toString() === uri.toString(),
      );
    await vscode.window.tabGroups.close(doubles, true);
    return { success: true };
  } catch {
    // The server then tells the user where the file is.
    return { success: false };
  }
}
