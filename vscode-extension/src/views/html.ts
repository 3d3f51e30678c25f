import type * as vscode from "vscode";
import type { ViewKind } from "./messages";

/** The page of a view. It holds nothing of the user's, and may load only its script and style. */
export function pageHtml(
  kind: ViewKind,
  files: { script: vscode.Uri; style: vscode.Uri },
  nonce: string,
): string {
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src 'nonce-${nonce}'`,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="stylesheet" nonce="${nonce}" href="${files.style.toString()}">
<title>HORS</title>
</head>
<body data-view="${kind}">
<script nonce="${nonce}" src="${files.script.toString()}"></script>
</body>
</html>`;
}
