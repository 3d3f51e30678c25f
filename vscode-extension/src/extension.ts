import type * as vscode from "vscode";
import { registerCommands } from "./commands";
import { registerExplanations } from "./explanations";
import { registerInfSatDetection } from "./infsat";
import { registerOrderChain } from "./orderChain";
import { registerOverview } from "./overview";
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
  registerOverview(context, server);
  registerOrderChain(context, server);
  registerExplanations(context);
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
