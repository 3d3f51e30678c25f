import * as vscode from "vscode";

/** The document that the user is working on: that of the active editor, or of the active view. */
export class ActiveDocument {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly views = new Map<vscode.WebviewPanel, string>();

  constructor(context: vscode.ExtensionContext) {
    context.subscriptions.push(
      this.changed,
      vscode.window.onDidChangeActiveTextEditor(() => this.changed.fire()),
      // A change of language shows as the opening of a document.
      vscode.workspace.onDidOpenTextDocument(() => this.changed.fire()),
    );
  }

  get document(): vscode.TextDocument | undefined {
    const viewed = [...this.views].find(([panel]) => panel.active)?.[1];
    return (
      vscode.window.activeTextEditor?.document ??
      vscode.workspace.textDocuments.find(({ uri }) => uri.toString() === viewed)
    );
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
