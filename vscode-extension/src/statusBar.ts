import * as vscode from "vscode";
import type { ActiveDocument } from "./activeDocument";
import { isHorsDocument, type Status, type Verdict } from "./protocol";
import type { Server } from "./server";

const aside = "That is about the form of its rules, and says nothing of any property.";

/** No tick and no warning sign, which belong to the verdict on a property. */
const verdicts: Record<Verdict, { icon: string; name: string; meaning: string }> = {
  safe: { icon: "symbol-function", name: "Safe", meaning: `This scheme is safe. ${aside}` },
  "incrementally-bound": {
    icon: "symbol-function",
    name: "Incrementally bound",
    meaning: "This scheme is not safe as written, but it has a safe form of the same order.",
  },
  unsafe: {
    icon: "symbol-function",
    name: "Unsafe",
    meaning: `This scheme is not incrementally bound. ${aside}`,
  },
  automaton: { icon: "layers", name: "Automaton", meaning: "This automaton is well formed." },
  invalid: { icon: "error", name: "Invalid", meaning: "This file has errors, so it has no order." },
};

/** Shows the order and verdict of the active document. */
export function registerStatusBar(
  context: vscode.ExtensionContext,
  server: Server,
  active: ActiveDocument,
): void {
  const item = vscode.window.createStatusBarItem("status", vscode.StatusBarAlignment.Left);
  item.name = "HORS Workbench";
  item.command = {
    title: "Show Commands",
    command: "workbench.action.quickOpen",
    arguments: [">HORS: "],
  };
  const update = (): void => {
    const { document } = active;
    if (document === undefined || !isHorsDocument(document)) {
      item.hide();
      return;
    }
    [item.text, item.tooltip] = describe(server.status(document.uri), server.isDown);
    item.show();
  };
  context.subscriptions.push(item, server.onDidChange(update), active.onDidChange(update));
  update();
}

function describe(status: Status | undefined, down: boolean): [text: string, tooltip: string] {
  if (down) return ["$(error) HORS: stopped", "The server is not running. The log says why."];
  if (status === undefined) return ["$(sync~spin) HORS", "Checking this file."];
  const { icon, name, meaning } = verdicts[status.verdict];
  const order = typeof status.order === "number" ? `, order ${status.order}` : "";
  // Beside the verdict on a property, "Safe" alone would read as another such verdict.
  const isAmbiguous = status.property !== undefined && status.verdict.endsWith("safe");
  return [`$(${icon}) ${isAmbiguous ? `Syntactically ${status.verdict}` : name}${order}`, meaning];
}
