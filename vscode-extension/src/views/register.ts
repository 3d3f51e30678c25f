import * as vscode from "vscode";
import { commandDocument } from "../commands";
import type { Server } from "../server";
import type { ViewKind } from "./messages";
import { ViewPanel } from "./panel";

const commands: Record<string, ViewKind> = {
  "hors.showTree": "tree",
  "hors.showGraph": "graph",
  "hors.showStepper": "step",
};

/** Each document has at most one view of each kind, so two trees can stand side by side. */
export function registerViews(context: vscode.ExtensionContext, server: Server): void {
  const panels = new Map<string, ViewPanel>();

  async function show(kind: ViewKind, uri: unknown): Promise<void> {
    const document = await commandDocument(uri);
    if (document === undefined) return;
    if (server.isDown) await server.restart();
    const key = `${kind} ${document.uri.toString()}`;
    const open = panels.get(key);
    if (open) open.reveal();
    else panels.set(key, new ViewPanel(context, server, kind, document, () => panels.delete(key)));
  }

  context.subscriptions.push(
    ...Object.entries(commands).map(([command, kind]) =>
      vscode.commands.registerCommand(command, (uri: unknown) => show(kind, uri)),
    ),
    new vscode.Disposable(() => panels.forEach((panel) => panel.dispose())),
  );
}
