import * as vscode from "vscode";
import type { Range, View } from "./messages";

/** The document that a view draws, as its editors show it. */
export class Source {
  /** Whether a view is moving the cursor, which is then no news to that view. */
  private selecting = false;
  private readonly highlight = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor("editor.stackFrameHighlightBackground"),
    outline: "1px solid",
    outlineColor: new vscode.ThemeColor("focusBorder"),
  });

  constructor(readonly uri: vscode.Uri) {}

  get name(): string {
    return this.uri.path.replace(/.*\//, "");
  }

  is(document: vscode.TextDocument): boolean {
    return document.uri.toString() === this.uri.toString();
  }

  isShownIn(column: vscode.ViewColumn | undefined): boolean {
    return this.editors().some((editor) => editor.viewColumn === column);
  }

  get cursor(): vscode.Position | undefined {
    return this.editors()[0]?.selection.start;
  }

  onDidMoveCursor(listener: (position: vscode.Position) => void): vscode.Disposable {
    return vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
      if (this.is(textEditor.document) && !this.selecting) listener(textEditor.selection.start);
      this.selecting = false;
    });
  }

  /** Selects text and leaves the focus where it is. A range of an older version is ignored. */
  async select(range: Range, version: number, viewColumn?: vscode.ViewColumn): Promise<void> {
    const document = await vscode.workspace.openTextDocument(this.uri);
    if (document.version !== version) return;
    const { One, Two } = vscode.ViewColumn;
    const editor =
      this.editors()[0] ??
      (await vscode.window.showTextDocument(document, viewColumn === One ? Two : One, true));
    const { start, end } = toRange(range);
    const selection = new vscode.Selection(start, end);
    this.selecting = !selection.isEqual(editor.selection);
    editor.selection = selection;
    editor.revealRange(selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }

  /** Marks the text that the stepper is at, as a debugger does, and `also` in another file. */
  mark(range: Range | undefined, options?: { scroll: boolean; also: View["source"] }): void {
    const other = options?.also && vscode.Uri.parse(options.also.uri).toString();
    for (const editor of vscode.window.visibleTextEditors) {
      const isOther = editor.document.uri.toString() === other;
      const marked = this.is(editor.document) ? range : isOther ? options?.also?.range : undefined;
      editor.setDecorations(this.highlight, marked ? [toRange(marked)] : []);
      if (marked && options?.scroll) {
        editor.revealRange(toRange(marked), vscode.TextEditorRevealType.InCenterIfOutsideViewport);
      }
    }
  }

  dispose(): void {
    this.highlight.dispose();
  }

  private editors(): vscode.TextEditor[] {
    return vscode.window.visibleTextEditors.filter((editor) => this.is(editor.document));
  }
}

function toRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}
