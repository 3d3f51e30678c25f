import * as vscode from "vscode";
import type { Server } from "./server";

const scheme = "hors-text";

/** Shows a scheme beside its rewrite. Neither side is a file, so neither can be changed. */
export function registerDifference(context: vscode.ExtensionContext, server: Server): void {
  const texts = new Map<string, string>();
  let count = 0;
  const keep = (like: string, text: string): vscode.Uri => {
    const uri = vscode.Uri.parse(like).with({ scheme, query: String(++count) });
    texts.set(uri.toString(), text);
    return uri;
  };
  context.subscriptions.push(
    vscode.workspace.registerTextDocumentContentProvider(scheme, {
      provideTextDocumentContent: (uri) => texts.get(uri.toString()),
    }),
    vscode.workspace.onDidCloseTextDocument(({ uri, isClosed }) => {
      if (isClosed) texts.delete(uri.toString());
    }),
    server.onDifference(({ uri, title, before, after }) => {
      void vscode.commands.executeCommand(
        "vscode.diff",
        keep(uri, before),
        keep(uri, after),
        title,
      );
    }),
  );
}
