import * as vscode from "vscode";
import type { JavaSettings } from "./java";

/** The manifest gives these the scope `machine`, so no workspace can choose what runs. */
export function javaSettings(): JavaSettings {
  const settings = vscode.workspace.getConfiguration("hors.java");
  // VS Code hands over whatever settings.json holds, even if it has the wrong type.
  const home = settings.get<unknown>("home");
  const options = [settings.get<unknown>("options")].flat();
  return {
    home: typeof home === "string" ? home : "",
    options: options.filter((option) => typeof option === "string"),
  };
}

/** The settings that the server reads, in the shape that it expects. */
export function serverSettings(): object {
  const settings = vscode.workspace.getConfiguration("hors");
  const level = settings.inspect<unknown>("require");
  return {
    hors: {
      require: settings.get<unknown>("require"),
      requireIsDefault: (level?.workspaceValue ?? level?.globalValue) === undefined,
      allow: settings.get<unknown>("allow"),
      verification: settings.get<unknown>("verification"),
      inlayHints: {
        enabled: settings.get<unknown>("inlayHints.enabled"),
        show: settings.get<unknown>("inlayHints.show"),
      },
    },
  };
}
