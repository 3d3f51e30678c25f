import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import type { Server } from "../server";
import { pageHtml } from "./html";
import type { FromPage, Query, ToPage, View, ViewKind } from "./messages";
import { Source } from "./source";

const titles: Record<ViewKind, string> = {
  tree: "Tree",
  graph: "Graph",
  step: "Stepper",
  rewrite: "Rewriting",
};

/** How long typing must pause before a view follows, in milliseconds. */
const pause = 120;

/** The tab of one view. It carries the page's requests to the server, and keeps no state of its. */
export class ViewPanel {
  private readonly source: Source;
  private readonly closing = new vscode.CancellationTokenSource();
  private timer: NodeJS.Timeout | undefined;
  private failed = false;
  /** Whether the picture depends on the verification, which ends some time after an edit. */
  private onCounterexample = false;
  /** What to show once the page has loaded. */
  private wanted: Query | undefined;
  private ready = false;

  constructor(
    context: vscode.ExtensionContext,
    private readonly server: Server,
    private readonly kind: ViewKind,
    uri: vscode.Uri,
    private readonly panel: vscode.WebviewPanel,
  ) {
    this.source = new Source(uri);
    const folder = vscode.Uri.joinPath(context.extensionUri, "dist", "views");
    panel.title = `${titles[kind]}: ${this.source.name}`;
    panel.webview.options = { enableScripts: true, localResourceRoots: [folder] };
    const { webview } = this.panel;
    const file = (name: string) => webview.asWebviewUri(vscode.Uri.joinPath(folder, name));
    webview.html = pageHtml(
      kind,
      { script: file("main.js"), style: file("main.css") },
      randomUUID(),
    );

    let visible = true;
    let lastStatus = server.status(uri);
    const listeners = vscode.Disposable.from(
      this.source,
      webview.onDidReceiveMessage((message: FromPage) => {
        this.receive(message).catch((error: unknown) => {
          void vscode.window.showErrorMessage(describe(error));
        });
      }),
      this.panel.onDidChangeViewState(() => {
        if (visible === this.panel.visible) return;
        visible = this.panel.visible;
        if (visible) this.catchUp();
        else this.source.mark(undefined);
      }),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (this.source.is(document) && contentChanges.length > 0) this.redrawSoon();
      }),
      vscode.workspace.onDidCloseTextDocument((closed) => {
        // An untitled document cannot be opened again, and its name goes to the next one.
        if (this.source.is(closed) && closed.isUntitled && closed.isClosed) panel.dispose();
      }),
      this.source.onDidMoveCursor((position) => this.sendCursor(position)),
      server.onDidChange(() => {
        const status = server.status(this.source.uri);
        const isNews = this.onCounterexample && status !== lastStatus;
        lastStatus = status;
        if (status && (this.failed || isNews)) this.redrawSoon();
      }),
    );
    this.panel.onDidDispose(() => {
      clearTimeout(this.timer);
      this.closing.cancel();
      listeners.dispose();
    });
  }

  reveal(): void {
    this.panel.reveal();
  }

  /** Its column, if it is a view of that document and does not share the column with its text. */
  columnBeside(uri: vscode.Uri): vscode.ViewColumn | undefined {
    const column = this.panel.viewColumn;
    const isOwn = uri.toString() === this.source.uri.toString();
    return isOwn && !this.source.isShownIn(column) ? column : undefined;
  }

  show(query: Query): void {
    if (this.ready) this.send({ type: "show", query });
    else this.wanted = query;
  }

  private async receive(message: FromPage): Promise<void> {
    switch (message.type) {
      case "ready": {
        this.send({ type: "attached", uri: this.source.uri.toString() });
        if (!this.ready && this.wanted) this.send({ type: "show", query: this.wanted });
        this.ready = true;
        this.catchUp();
        return;
      }
      case "draw":
        return this.draw(message.query);
      case "select":
        return this.source.select(message.range, message.version, this.panel.viewColumn);
      case "stepThrough":
        return this.follow("hors.stepThroughCounterexample", message.query);
      case "traverse":
        return this.follow("hors.traverseCounterexample", message.query);
      case "saveSvg":
        return this.saveSvg(message.query);
      case "copyTikz":
        return copy(await this.export(message.query, "tikz"), "the picture as TikZ");
      case "copyLatex":
        return copy(await this.export(message.query, "latex"), "the steps as LaTeX");
    }
  }

  private async follow(command: string, { property }: Query): Promise<void> {
    await vscode.commands.executeCommand(command, this.source.uri, property);
  }

  private async draw(query: Query): Promise<void> {
    this.failed = false;
    this.onCounterexample = query.counterexample ?? false;
    const view = await this.request(query).catch((error: unknown): View => {
      this.failed = true;
      return { version: -1, items: [], message: describe(error) };
    });
    if (this.closing.token.isCancellationRequested) return;
    // While the user types, the editor must not scroll away to the stepper's place.
    const atWork = (
      view.run ??
      view.derivation ??
      view.walk ??
      view.items.find(({ kind }) => kind === "rejected")
    )?.range;
    if (this.panel.visible)
      this.source.mark(atWork, { scroll: this.panel.active, also: view.source });
    this.send({ type: "view", view });
  }

  private async request(query: Query, tikz = false): Promise<View> {
    // The server knows only open documents, and a view outlives its document's tab.
    await vscode.workspace.openTextDocument(this.source.uri);
    const client = await this.server.client();
    if (client === undefined) throw new Error("The language server is not running.");
    const params = { ...query, uri: this.source.uri.toString(), tikz };
    return client.sendRequest<View>(`hors/view/${this.kind}`, params, this.closing.token);
  }

  private async export(query: Query, format: "svg" | "tikz" | "latex"): Promise<string> {
    const view = await this.request(query, format === "tikz");
    const text = format === "latex" ? view.derivation?.latex : view[format];
    if (text === undefined) throw new Error(view.message);
    return text;
  }

  private async saveSvg(query: Query): Promise<void> {
    const svg = await this.export(query, "svg");
    const { uri } = this.source;
    const folder =
      uri.scheme === "untitled"
        ? vscode.workspace.workspaceFolders?.[0]?.uri
        : vscode.Uri.joinPath(uri, "..");
    const name = `${this.source.name.replace(/\.[^.]*$/, "")}-${this.kind}.svg`;
    const target = await vscode.window.showSaveDialog({
      defaultUri: folder && vscode.Uri.joinPath(folder, name),
      filters: { SVG: ["svg"] },
    });
    if (target) await vscode.workspace.fs.writeFile(target, Buffer.from(svg));
  }

  private redrawSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      if (this.panel.visible) this.send({ type: "changed" });
    }, pause);
  }

  /** A hidden view hears of nothing, and is told all at once when it shows again. */
  private catchUp(): void {
    this.sendCursor(this.source.cursor);
    this.send({ type: "changed" });
  }

  private sendCursor(position: vscode.Position | undefined): void {
    if (position === undefined || !this.panel.visible) return;
    this.send({ type: "cursor", position: { line: position.line, character: position.character } });
  }

  private send(message: ToPage): void {
    void this.panel.webview.postMessage(message);
  }
}

async function copy(text: string, what: string): Promise<void> {
  await vscode.env.clipboard.writeText(text);
  vscode.window.setStatusBarMessage(`Copied ${what}`, 5000);
}

function describe(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
