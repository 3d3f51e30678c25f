import { readFile } from "node:fs/promises";
import * as vscode from "vscode";
import { ExecuteCommandRequest, LSPErrorCodes, ResponseError } from "vscode-languageclient/node";
import { type ConversionTarget, isHorsDocument, languages } from "./protocol";
import type { Server } from "./server";

const conversions: Record<string, ConversionTarget> = {
  "hors.convertToPda": "pda",
  "hors.convertToCpda": "cpda",
  "hors.convertToCompactPda": "compact-pda",
  "hors.rewriteAsSafe": "safe",
  "hors.makeHomogeneous": "homogeneous",
  "hors.convertToScheme": "scheme",
};

export function registerCommands(context: vscode.ExtensionContext, server: Server): void {
  context.subscriptions.push(
    ...Object.entries(conversions).map(([command, target]) =>
      vscode.commands.registerCommand(command, (uri: unknown) =>
        runOnServer(server, "hors.convert", uri, target),
      ),
    ),
    vscode.commands.registerCommand("hors.openExample", (which: unknown) =>
      openExample(context, which === "property" ? which : "example"),
    ),
    vscode.commands.registerCommand("hors.restart", () => server.restart()),
    vscode.commands.registerCommand("hors.showLog", () => server.log.show()),
  );
}

/**
 * A button in an editor's title passes its document, which need not be the active one, and so does
 * a code lens, as a string. From the walkthrough or a view, it is the one that is in sight.
 */
export async function commandDocument(uri: unknown): Promise<vscode.TextDocument | undefined> {
  const given = typeof uri === "string" ? vscode.Uri.parse(uri) : uri;
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  const editor =
    activeTextEditor ?? visibleTextEditors.find(({ document }) => isHorsDocument(document));
  const document =
    given instanceof vscode.Uri ? await vscode.workspace.openTextDocument(given) : editor?.document;
  if (document !== undefined && isHorsDocument(document)) return document;
  void vscode.window.showInformationMessage("Open a scheme or an automaton first.");
  return undefined;
}

/** Runs a command of the server whose first argument is the document. */
export async function runOnServer(
  server: Server,
  command: string,
  uri: unknown,
  ...rest: string[]
): Promise<void> {
  const document = await commandDocument(uri);
  if (document === undefined) return;
  if (server.isDown) await server.restart();
  const client = await server.client();
  try {
    await client?.sendRequest(ExecuteCommandRequest.type, {
      command,
      arguments: [document.uri.toString(), ...rest],
    });
  } catch (error) {
    // VS Code would answer the user's own Cancel with an error dialog.
    const cancelled =
      error instanceof ResponseError && error.code === LSPErrorCodes.RequestCancelled;
    if (!cancelled) throw error;
  }
}

/** Opens a copy, so that the example is the same each time. */
async function openExample(context: vscode.ExtensionContext, name: string): Promise<void> {
  const content = await readFile(context.asAbsolutePath(`walkthrough/${name}.hrs`), "utf8");
  const document = await vscode.workspace.openTextDocument({ language: languages.scheme, content });
  // Keep the walkthrough in sight, if that is what is open.
  const inWalkthrough =
    !vscode.window.activeTextEditor && vscode.window.tabGroups.activeTabGroup.activeTab;
  await vscode.window.showTextDocument(
    document,
    inWalkthrough ? vscode.ViewColumn.Beside : undefined,
  );
}
