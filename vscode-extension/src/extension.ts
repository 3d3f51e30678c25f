import type * as vscode from "vscode";
import { registerCommands } from "./commands";
import { registerInfSatDetection } from "./infsat";
import { registerPropertyStatus } from "./propertyStatus";
import { Server } from "./server";
import { registerStatusBar } from "./statusBar";
import { registerViews } from "./views/register";

let server: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  server = new Server(context);
  registerCommands(context, server);
  registerStatusBar(context, server);
  registerPropertyStatus(context, server);
  registerViews(context, server);
  registerInfSatDetection(context);
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
