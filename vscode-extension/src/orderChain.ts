import * as vscode from "vscode";
import type { OrderChain } from "./protocol";
import type { Server } from "./server";
import { Source } from "./views/source";

const viewId = "hors.orderChain";
const revealCommand = "hors.revealChainLink";

/** Lists the chain of orders behind "Show why" in the panel. A click selects a link's place. */
export function registerOrderChain(context: vscode.ExtensionContext, server: Server): void {
  const changed = new vscode.EventEmitter<undefined>();
  let shown: { chain: OrderChain; source: Source } | undefined;
  const view = vscode.window.createTreeView<vscode.TreeItem>(viewId, {
    treeDataProvider: {
      onDidChangeTreeData: changed.event,
      getChildren: () => shown?.chain.links.map(row) ?? [],
      getTreeItem: (item) => item,
    },
  });

  async function show(chain: OrderChain): Promise<void> {
    const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(chain.uri));
    if (document.version !== chain.version) return;
    shown?.source.dispose();
    shown = { chain, source: new Source(document.uri) };
    view.message = `${shown.source.name}: ${chain.conclusion}`;
    changed.fire(undefined);
    await vscode.commands.executeCommand("setContext", "hors.hasOrderChain", true);
    await vscode.commands.executeCommand(`${viewId}.focus`);
  }

  /** The places are those of one version of the text. */
  function forget(document: vscode.TextDocument): void {
    if (!shown?.source.is(document)) return;
    if (document.version === shown.chain.version && !document.isClosed) return;
    shown.source.dispose();
    shown = undefined;
    void vscode.commands.executeCommand("setContext", "hors.hasOrderChain", false);
  }

  context.subscriptions.push(
    changed,
    view,
    server.onOrderChain(show),
    view.onDidChangeVisibility(() => shown?.source.mark(undefined)),
    vscode.workspace.onDidChangeTextDocument(({ document }) => forget(document)),
    vscode.workspace.onDidCloseTextDocument(forget),
    vscode.commands.registerCommand(revealCommand, async (index: number) => {
      const link = shown?.chain.links[index];
      if (!shown || !link) return;
      const { source, chain } = shown;
      await source.select(link.range, chain.version);
      // The selection of an editor without the focus is hard to see.
      source.mark(link.range);
    }),
  );
}

function row(link: OrderChain["links"][number], index: number): vscode.TreeItem {
  const item = new vscode.TreeItem(link.relation);
  item.description = `line ${link.range.start.line + 1}: ${link.reason}`;
  item.tooltip = link.reason;
  item.command = { title: "Show the Place", command: revealCommand, arguments: [index] };
  return item;
}
