import * as vscode from "vscode";
import { type LanguageClient, RequestType, RequestType0 } from "vscode-languageclient/node";
import { isHorsDocument, type Overview, type OverviewFile } from "./protocol";
import type { Server } from "./server";

const viewId = "hors.overview";
const schemeFiles = "**/*.{hrs,hors,pda}";
/** How long nothing must change before the server is asked again. */
const pauseMillis = 1000;

const overviewRequest = new RequestType0<Overview, void>("hors/overview");
const decideRequest = new RequestType<{ uri: string }, OverviewFile | null, void>(
  "hors/overview/decide",
);

interface FileRow {
  file: OverviewFile;
}

interface FolderRow {
  readonly folder: string;
  readonly files: FileRow[];
}

type Row = FileRow | FolderRow;

/**
 * Lists the workspace's schemes in the Explorer. The server works on it only while it is in sight,
 * and any edit cancels that work until the next pause.
 */
class OverviewView implements vscode.TreeDataProvider<Row> {
  private readonly changed = new vscode.EventEmitter<Row | undefined>();
  readonly onDidChangeTreeData = this.changed.event;
  readonly view = vscode.window.createTreeView(viewId, { treeDataProvider: this });

  private rows: Row[] = [];
  private timer: NodeJS.Timeout | undefined;
  private work = new vscode.CancellationTokenSource();

  constructor(private readonly server: Server) {}

  getChildren(parent?: Row): Row[] {
    if (parent === undefined) return this.rows;
    return "files" in parent ? parent.files : [];
  }

  getTreeItem(row: Row): vscode.TreeItem {
    if ("file" in row) return fileItem(row.file);
    const item = new vscode.TreeItem(row.folder, vscode.TreeItemCollapsibleState.Expanded);
    item.id = `folder ${row.folder}`;
    return item;
  }

  refreshAfter(millis: number): void {
    this.stop();
    if (!this.view.visible) return;
    const { token } = (this.work = new vscode.CancellationTokenSource());
    this.timer = setTimeout(() => {
      this.refresh(token).catch((error: unknown) => {
        if (!token.isCancellationRequested) this.server.log.error(`Overview: ${String(error)}`);
      });
    }, millis);
  }

  dispose(): void {
    this.stop();
    this.view.dispose();
    this.changed.dispose();
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.work.cancel();
  }

  private async refresh(token: vscode.CancellationToken): Promise<void> {
    const client = await this.server.client();
    if (client === undefined) {
      this.show([], "The server is not running.");
      return;
    }
    await vscode.window.withProgress({ location: { viewId } }, () => this.fill(client, token));
  }

  private async fill(client: LanguageClient, token: vscode.CancellationToken): Promise<void> {
    const overview = await client.sendRequest(overviewRequest, token);
    if (token.isCancellationRequested) return;
    const rows = overview.files.map((file) => ({ file }));
    this.show(rows, remark(overview));
    for (const row of rows.filter(({ file }) => file.property === "pending")) {
      row.file =
        (await client.sendRequest(decideRequest, { uri: row.file.uri }, token)) ?? row.file;
      this.changed.fire(row);
    }
  }

  private show(rows: FileRow[], message: string | undefined): void {
    this.rows = byFolder(rows);
    this.view.message = message;
    this.changed.fire(undefined);
  }
}

function remark({ files, complete }: Overview): string | undefined {
  if (!complete) return "This workspace is too large to list in full.";
  return files.length === 0 ? "This workspace has no schemes." : undefined;
}

/** The files of the top folder, and then a row for each other folder. */
function byFolder(rows: FileRow[]): Row[] {
  const folders = new Map<string, FileRow[]>();
  for (const row of rows) {
    const path = vscode.workspace.asRelativePath(vscode.Uri.parse(row.file.uri));
    const folder = path.slice(0, Math.max(0, path.lastIndexOf("/"), path.lastIndexOf("\\")));
    folders.set(folder, [...(folders.get(folder) ?? []), row]);
  }
  return [...folders]
    .sort(([a], [b]) => a.localeCompare(b))
    .flatMap<Row>(([folder, files]) => (folder === "" ? files : { folder, files }));
}

function fileItem(file: OverviewFile): vscode.TreeItem {
  const uri = vscode.Uri.parse(file.uri);
  const item = new vscode.TreeItem(uri.path.replace(/.*\//, ""));
  const order = typeof file.order === "number" ? `order ${file.order}` : undefined;
  const verdict = file.verdict ?? "too large; open it to check it";
  const property = file.property && `property ${file.property}`;
  item.id = file.uri;
  item.description = [order, verdict, property].filter(Boolean).join(" · ");
  item.tooltip = [vscode.workspace.asRelativePath(uri), order, verdict, property]
    .filter(Boolean)
    .join(" · ");
  item.iconPath = icon(file);
  item.command = { title: "Open", command: "vscode.open", arguments: [uri] };
  return item;
}

/** A narrow side bar cuts the description short, so the icon gives the property. */
function icon({ verdict, property }: OverviewFile): vscode.ThemeIcon {
  const coloured = (id: string, colour: string): vscode.ThemeIcon =>
    new vscode.ThemeIcon(id, new vscode.ThemeColor(colour));
  if (verdict === "invalid" || property === "invalid") {
    return coloured("warning", "list.warningForeground");
  }
  if (property === "satisfied") return coloured("pass", "testing.iconPassed");
  if (property === "violated") return coloured("error", "testing.iconFailed");
  if (property) return new vscode.ThemeIcon(property === "undecided" ? "question" : "history");
  return new vscode.ThemeIcon(verdict === "automaton" ? "layers" : "file");
}

export function registerOverview(context: vscode.ExtensionContext, server: Server): void {
  const overview = new OverviewView(server);
  const afterPause = (): void => overview.refreshAfter(pauseMillis);
  const onDocument = (document: vscode.TextDocument): void => {
    if (isHorsDocument(document)) afterPause();
  };
  const offer = (): Thenable<unknown> =>
    vscode.commands.executeCommand("setContext", "hors.hasSchemes", true);
  const firstUse = server.onDidChange(() => {
    firstUse.dispose();
    void offer();
  });
  const watcher = vscode.workspace.createFileSystemWatcher("**/*.{hrs,hors,pda,inf}");
  context.subscriptions.push(
    overview,
    firstUse,
    watcher,
    watcher.onDidCreate(afterPause),
    watcher.onDidChange(afterPause),
    watcher.onDidDelete(afterPause),
    server.onDidChange(afterPause),
    vscode.workspace.onDidChangeTextDocument(({ document }) => onDocument(document)),
    vscode.workspace.onDidCloseTextDocument(onDocument),
    vscode.workspace.onDidChangeWorkspaceFolders(afterPause),
    overview.view.onDidChangeVisibility(() => overview.refreshAfter(0)),
    vscode.commands.registerCommand("hors.showOverview", async () => {
      await offer();
      await vscode.commands.executeCommand(`${viewId}.focus`);
      overview.refreshAfter(0);
    }),
  );
  // Ctrl+T asks only a server that runs, so it cannot wait for the first scheme to be opened.
  vscode.workspace.findFiles(schemeFiles, "**/node_modules/**", 1).then(
    (found) => (found.length > 0 ? server.client() : undefined),
    (error: unknown) => server.log.warn(`Cannot search the workspace: ${String(error)}`),
  );
}
