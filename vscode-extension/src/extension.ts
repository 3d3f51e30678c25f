import type * as vscode from "vscode";
import { ActiveDocument } from "./activeDocument";
import { registerCommands } from "./commands";
import { registerDifference } from "./difference";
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
  const active = new ActiveDocument(context);
  registerCommands(context, server, active);
  registerStatusBar(context, server, active);
  registerPropertyStatus(context, server, active);
  registerViews(context, server, active);
  registerInfSatDetection(context);
  registerOverview(context, server);
  registerOrderChain(context, server);
  registerDifference(context, server);
  registerExplanations(context);
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
