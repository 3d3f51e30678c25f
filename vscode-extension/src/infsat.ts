import * as vscode from "vscode";
import { isHorsDocument, languages } from "./protocol";

const grammarLine = /^[ \t\u00a0]*Grammar[ \t]*\.(?=\s|\(\*|$)/m;
/** No driver starts so, and a new file should be ours while its first comment is typed. */
const openingComment = /^\s*\(\*/;

/** Windows drivers also end in `.inf`, so the manifest claims no such file: its text decides. */
export function registerInfSatDetection(context: vscode.ExtensionContext): void {
  // Once a document has been ours, any other language is the user's choice.
  const settled = new WeakSet<vscode.TextDocument>();
  const claim = (document: vscode.TextDocument): void => {
    if (settled.has(document) || !/\.inf$/i.test(document.uri.path)) return;
    if (isHorsDocument(document)) {
      settled.add(document);
    } else if ([openingComment, grammarLine].some((mark) => mark.test(document.getText()))) {
      settled.add(document);
      void vscode.languages.setTextDocumentLanguage(document, languages.infsat);
    }
  };
  context.subscriptions.push(
    vscode.workspace.onDidOpenTextDocument(claim),
    vscode.workspace.onDidChangeTextDocument((change) => claim(change.document)),
  );
  vscode.workspace.textDocuments.forEach(claim);
}
