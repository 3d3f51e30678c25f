import { readFile } from "node:fs/promises";
import * as vscode from "vscode";
import { ExecuteCommandRequest, LSPErrorCodes, ResponseError } from "vscode-languageclient/node";
import type { ActiveDocument } from "./activeDocument";
import { type ConversionTarget, languages } from "./protocol";
import type { Server } from "./server";

const conversions: Record<string, ConversionTarget> = {
  "hors.convertToPda": "pda",
  "hors.convertToCpda": "cpda",
  "hors.convertToCompactPda": "compact-pda",
  "hors.rewriteAsSafe": "safe",
  "hors.makeHomogeneous": "homogeneous",
  "hors.convertToScheme": "scheme",
};

export function registerCommands(
  context: vscode.ExtensionContext,
  server: Server,
  active: ActiveDocument,
): void {
  context.subscriptions.push(
    ...Object.entries(conversions).map(([command, target]) =>
      vscode.commands.registerCommand(command, async (uri: unknown) =>
        runOnServer(server, "hors.convert", await active.forCommand(uri), target),
      ),
    ),
    vscode.commands.registerCommand("hors.choose", choose),
    vscode.commands.registerCommand("hors.openExample", (which: unknown) =>
      openExample(context, which === "property" ? which : "example"),
    ),
    vscode.commands.registerCommand("hors.restart", () => server.restart()),
    vscode.commands.registerCommand("hors.showLog", () => server.log.show()),
  );
}

/** Lets the user pick one of the commands that a lens has no room for. */
async function choose(...commands: vscode.Command[]): Promise<void> {
  const picked = await vscode.window.showQuickPick(
    commands.map((command) => ({ label: command.title, command })),
  );
  if (picked === undefined) return;
  const given: unknown[] = picked.command.arguments ?? [];
  await vscode.commands.executeCommand(picked.command.command, ...given);
}

/** Runs a command of the server whose first argument is the document. */
export async function runOnServer(
  server: Server,
  command: string,
  document: vscode.TextDocument | undefined,
  ...rest: string[]
): Promise<void> {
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
