import * as vscode from "vscode";
import type { ActiveDocument } from "../activeDocument";

import { languages } from "../protocol";
import type { Server } from "../server";
import type { Query, SavedView, ViewKind } from "./messages";
import { ViewPanel } from "./panel";

const commands: Record<string, [ViewKind, Query?]> = {
  "hors.showTree": ["tree", { counterexample: false }],
  "hors.showCounterexample": ["tree", { counterexample: true, openings: [], openedRuns: [] }],
  "hors.showGraph": ["graph"],
  "hors.showStepper": ["step", { counterexample: false }],
  "hors.stepThroughCounterexample": ["rewrite", { counterexample: true, path: [], step: 1 }],
  "hors.traverseCounterexample": ["step", { counterexample: true, path: [], step: 1 }],
  "hors.showRewriting": ["rewrite", { counterexample: false }],
};

/** Each document has at most one view of each kind, so two trees can stand side by side. */
export function registerViews(
  context: vscode.ExtensionContext,
  server: Server,
  active: ActiveDocument,
): void {
  const views = new Map<string, ViewPanel>();
  const keyOf = (kind: ViewKind, uri: vscode.Uri): string => `${kind} ${uri.toString()}`;

  function attach(kind: ViewKind, uri: vscode.Uri, panel: vscode.WebviewPanel): ViewPanel {
    const view = new ViewPanel(context, server, kind, uri, panel);
    active.addView(panel, uri);
    views.set(keyOf(kind, uri), view);
    panel.onDidDispose(() => views.delete(keyOf(kind, uri)));
    return view;
  }

  /** A document's views share a column, which leaves room for its text. */
  function columnFor(uri: vscode.Uri): vscode.ViewColumn {
    const taken = [...views.values()].map((view) => view.columnBeside(uri)).find(Boolean);
    const { Active, Beside } = vscode.ViewColumn;
    return taken ?? (vscode.window.activeTextEditor ? Beside : Active);
  }

  async function show(
    target: unknown,
    name: unknown,
    wanted: ViewKind,
    query?: Query,
  ): Promise<void> {
    const document = await active.forCommand(target);
    if (document === undefined) return;
    const { uri } = document;
    // An automaton makes no calls, so its own run follows the counterexample.
    const byRun =
      query?.counterexample === true &&
      wanted === "rewrite" &&
      document.languageId === languages.automaton;
    const kind = byRun ? "step" : wanted;
    if (server.isDown) await server.restart();
    const open = views.get(keyOf(kind, uri));
    open?.reveal();
    const view =
      open ??
      attach(
        kind,
        uri,
        vscode.window.createWebviewPanel(`hors.${kind}`, "", columnFor(uri), {
          retainContextWhenHidden: true,
        }),
      );
    if (query) view.show({ ...query, ...(typeof name === "string" && { property: name }) });
  }

  /** After a reload, VS Code hands a tab over when it first comes into sight. */
  function serializer(kind: ViewKind): vscode.WebviewPanelSerializer<SavedView | undefined> {
    return {
      async deserializeWebviewPanel(panel, saved) {
        const document = saved && (await openIfThere(vscode.Uri.parse(saved.uri)));
        if (document && !views.has(keyOf(kind, document.uri))) attach(kind, document.uri, panel);
        else panel.dispose();
      },
    };
  }

  context.subscriptions.push(
    ...Object.entries(commands).map(([command, view]) =>
      vscode.commands.registerCommand(command, (target: unknown, name: unknown) =>
        show(target, name, ...view),
      ),
    ),
    ...[...new Set(Object.values(commands).map(([kind]) => kind))].map((kind) =>
      vscode.window.registerWebviewPanelSerializer(`hors.${kind}`, serializer(kind)),
    ),
  );
}

async function openIfThere(uri: vscode.Uri): Promise<vscode.TextDocument | undefined> {
  try {
    return await vscode.workspace.openTextDocument(uri);
  } catch {
    return undefined;
  }
}
