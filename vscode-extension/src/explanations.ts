import * as vscode from "vscode";

const command = "hors.showExplanation";

/** The server links each code to a Markdown file, which VS Code would open as its source text. */
export function linkToPreview(diagnostic: vscode.Diagnostic): vscode.Diagnostic {
  const { code } = diagnostic;
  if (typeof code === "object") {
    const query = encodeURIComponent(JSON.stringify([code.target.toString()]));
    code.target = vscode.Uri.from({ scheme: "command", path: command, query });
  }
  return diagnostic;
}

export function registerExplanations(context: vscode.ExtensionContext): void {
  context.subscriptions.push(
    vscode.commands.registerCommand(command, async (page: string) => {
      // The hover that holds the link would cover the page. Older versions lack this command.
      await vscode.commands
        .executeCommand("editor.action.hideHover")
        .then(undefined, () => undefined);
      await vscode.commands.executeCommand("markdown.showPreviewToSide", vscode.Uri.parse(page));
    }),
  );
}
