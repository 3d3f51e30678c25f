import * as vscode from "vscode";
import type { ActiveDocument } from "./activeDocument";
import { runOnServer } from "./commands";
import type { PropertyStatus, Status } from "./protocol";
import type { Server } from "./server";

const verify = "hors.verifyProperty";

interface Look {
  icon: string;
  words: string;
  click?: { command: string; title: string };
}

const looks: Record<PropertyStatus, Look> = {
  satisfied: { icon: "verified-filled", words: "satisfied" },
  violated: {
    icon: "error",
    words: "violated",
    click: { command: "hors.showCounterexample", title: "Click to show the counterexample." },
  },
  undecided: {
    icon: "question",
    words: "undecided",
    click: { command: verify, title: "Click to run longer." },
  },
  invalid: {
    icon: "warning",
    words: "invalid",
    click: { command: "workbench.panel.markers.view.focus", title: "Click to see the problems." },
  },
  running: {
    icon: "sync~spin",
    words: "running",
    click: { command: "hors.cancelVerification", title: "Click to cancel." },
  },
  stale: {
    icon: "history",
    words: "stale",
    click: {
      command: verify,
      title: "The text has changed since it was verified. Click to verify it.",
    },
  },
  unverified: {
    icon: "unverified",
    words: "not verified",
    click: { command: verify, title: "Click to verify." },
  },
};

/** Shows how far the active document's properties are verified, and lets the user verify them. */
export function registerPropertyStatus(
  context: vscode.ExtensionContext,
  server: Server,
  active: ActiveDocument,
): void {
  const item = vscode.window.createStatusBarItem("property", vscode.StatusBarAlignment.Left, -1);
  item.name = "HORS Property";

  const update = (): void => {
    const { document } = active;
    const status = document && server.status(document.uri);
    if (document === undefined || status?.property === undefined) {
      item.hide();
      return;
    }
    // Until the server has seen an edit, its last result is for older text.
    const isResult = ["satisfied", "violated", "undecided"].includes(status.property);
    const isOld = isResult && status.version !== document.version;
    const { icon, words, click } = looks[isOld ? "stale" : status.property];
    item.text = `$(${icon}) ${subject(status, isOld)} ${words}`;
    const meanings = isOld ? [] : (status.properties ?? []).map(({ meaning }) => meaning);
    item.tooltip = [...meanings, click?.title ?? ""].join("\n").trim();
    item.command = click && { ...click, arguments: [document.uri.toString()] };
    item.show();
  };

  context.subscriptions.push(
    item,
    server.onDidChange(update),
    active.onDidChange(update),
    vscode.workspace.onDidChangeTextDocument(update),
    vscode.commands.registerCommand(verify, async (uri: unknown) =>
      runOnServer(server, "hors.verify", await active.forCommand(uri)),
    ),
  );
  update();
}

/** Such as "2 of 5 properties", for those that have the gravest status. */
function subject({ property, properties = [] }: Status, all: boolean): string {
  if (properties.length < 2) return "Property";
  const count = properties.filter(({ status }) => all || status === property).length;
  const share = count < properties.length ? `${count} of ` : "";
  return `${share}${properties.length} properties`;
}
