import * as vscode from "vscode";
import type { ActiveDocument } from "./activeDocument";
import { runOnServer } from "./commands";
import type { PropertyStatus, Status } from "./protocol";
import type { Server } from "./server";

const verify = "hors.verifyProperty";

const looks: Record<PropertyStatus, { text: string; meaning: string; command?: string }> = {
  satisfied: {
    text: "$(verified-filled) Property satisfied",
    meaning: "The property holds for the whole tree.",
  },
  violated: {
    text: "$(error) Property violated",
    meaning: "Click to show the counterexample.",
    command: "hors.showCounterexample",
  },
  undecided: {
    text: "$(question) Property undecided",
    meaning: "Time or memory ran out. Click to run longer.",
    command: verify,
  },
  invalid: {
    text: "$(warning) Property invalid",
    meaning: "The property has no agreed meaning. Click to see the problems.",
    command: "workbench.panel.markers.view.focus",
  },
  running: {
    text: "$(sync~spin) Property running",
    meaning: "The model checker is at work. Click to cancel.",
    command: "hors.cancelVerification",
  },
  stale: {
    text: "$(history) Property stale",
    meaning: "The text has changed since it was verified. Click to verify it.",
    command: verify,
  },
  unverified: {
    text: "$(unverified) Property not verified",
    meaning: "Click to verify it.",
    command: verify,
  },
};

/** Shows how far the active document's property is verified, and lets the user verify it. */
export function registerPropertyStatus(
  context: vscode.ExtensionContext,
  server: Server,
  active: ActiveDocument,
): void {
  const item = vscode.window.createStatusBarItem("property", vscode.StatusBarAlignment.Left, -1);
  item.name = "HORS Property";

  const update = (): void => {
    const { document } = active;
    const property = document && propertyOf(document, server.status(document.uri));
    if (property === undefined) {
      item.hide();
      return;
    }
    const { text, meaning, command } = looks[property];
    [item.text, item.tooltip] = [text, meaning];
    item.command = command && { title: meaning, command, arguments: [document?.uri.toString()] };
    item.show();
  };

  context.subscriptions.push(
    item,
    server.onDidChange(update),
    active.onDidChange(update),
    vscode.workspace.onDidChangeTextDocument(update),
    vscode.commands.registerCommand(verify, (uri: unknown) =>
      runOnServer(server, "hors.verify", uri),
    ),
  );
  update();
}

/** Until the server has seen an edit, its last result is for older text. */
function propertyOf(document: vscode.TextDocument, status?: Status): PropertyStatus | undefined {
  const property = status?.property;
  const isResult = property === "satisfied" || property === "violated" || property === "undecided";
  return isResult && status?.version !== document.version ? "stale" : property;
}
