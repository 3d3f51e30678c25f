import * as vscode from "vscode";
import { isHorsDocument } from "./protocol";

/** The document that the user is working on: that of the active editor, or of the active view. */
export class ActiveDocument {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly views = new Map<vscode.WebviewPanel, string>();

  constructor(context: vscode.ExtensionContext) {
    context.subscriptions.push(
      this.changed,
      // The palette's own context knows of text editors only, so it would forget a view's file.
      this.onDidChange(
        () =>
          void vscode.commands.executeCommand(
            "setContext",
            "hors.language",
            this.document?.languageId,
          ),
      ),
      vscode.window.onDidChangeActiveTextEditor(() => this.changed.fire()),
      // A change of language shows as the opening of a document.
      vscode.workspace.onDidOpenTextDocument(() => this.changed.fire()),
    );
    this.changed.fire();
  }

  get document(): vscode.TextDocument | undefined {
    const viewed = [...this.views].find(([panel]) => panel.active)?.[1];
    return (
      vscode.window.activeTextEditor?.document ??
      vscode.workspace.textDocuments.find(({ uri }) => uri.toString() === viewed)
    );
  }

  /**
   * The document that a command is for. A button in an editor's title passes its document, which
   * need not be the active one, and so does a code lens, as a string. From the walkthrough, it is
   * the one that is in sight.
   */
  async forCommand(uri: unknown): Promise<vscode.TextDocument | undefined> {
    const given = typeof uri === "string" ? vscode.Uri.parse(uri) : uri;
    const inSight = vscode.window.visibleTextEditors.map((editor) => editor.document);
    const document =
      given instanceof vscode.Uri
        ? await vscode.workspace.openTextDocument(given)
        : (this.document ?? inSight.find(isHorsDocument));
    if (document !== undefined && isHorsDocument(document)) return document;
    void vscode.window.showInformationMessage("Open a scheme or an automaton first.");
    return undefined;
  }

  addView(panel: vscode.WebviewPanel, uri: vscode.Uri): void {
    this.views.set(panel, uri.toString());
    panel.onDidChangeViewState(() => this.changed.fire());
    panel.onDidDispose(() => {
      this.views.delete(panel);
      this.changed.fire();
    });
  }
}
