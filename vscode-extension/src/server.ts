import * as vscode from "vscode";
import {
  DidChangeConfigurationNotification,
  LanguageClient,
  type MessageSignature,
  NotificationType,
  State,
} from "vscode-languageclient/node";
import { linkToPreview } from "./explanations";
import { findJava, type Java, JavaError } from "./java";
import { showBeside } from "./newFiles";
import {
  type Difference,
  isHorsDocument,
  languages,
  type OrderChain,
  type Status,
} from "./protocol";
import { javaSettings, serverSettings } from "./settings";

const statusNotification = new NotificationType<Status>("hors/status");
const chainNotification = new NotificationType<OrderChain>("hors/orderChain");
const differenceNotification = new NotificationType<Difference>("hors/difference");

/** A request that a restart cuts short is no news to the user, so it goes to the log alone. */
class Client extends LanguageClient {
  override handleFailedRequest<T>(
    type: MessageSignature,
    token: vscode.CancellationToken | undefined,
    error: unknown,
    defaultValue: T,
    notify = true,
    throwOnCancel?: boolean,
  ): T {
    return super.handleFailedRequest(
      type,
      token,
      error,
      defaultValue,
      notify && this.isRunning(),
      throwOnCancel,
    );
  }
}

/** The language server's process. It starts with the first document that needs it. */
export class Server {
  readonly log = vscode.window.createOutputChannel("HORS Workbench", { log: true });

  private readonly changed = new vscode.EventEmitter<void>();
  /** Fires when the server starts or stops, and after each analysis. */
  readonly onDidChange = this.changed.event;

  private readonly chains = new vscode.EventEmitter<OrderChain>();
  /** Fires when the user has pressed "Show why". */
  readonly onOrderChain = this.chains.event;

  private readonly differences = new vscode.EventEmitter<Difference>();
  readonly onDifference = this.differences.event;

  private readonly statuses = new Map<string, Status>();
  /** The latest launch. Each waits for the one before, so two servers never run at once. */
  private launch: Promise<LanguageClient | undefined> | undefined;
  private down = false;

  constructor(private readonly context: vscode.ExtensionContext) {
    const startFor = (document: vscode.TextDocument): void => {
      if (isHorsDocument(document)) void this.client();
    };
    context.subscriptions.push(
      this.log,
      this.changed,
      this.chains,
      this.differences,
      vscode.workspace.onDidOpenTextDocument(startFor),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => this.statuses.delete(uri.toString())),
      vscode.workspace.onDidChangeConfiguration((change) => this.reconfigure(change)),
    );
    vscode.workspace.textDocuments.forEach(startFor);
  }

  /** Whether the server failed to start, or ended. */
  get isDown(): boolean {
    return this.down;
  }

  /** The result of the document's latest analysis. */
  status(uri: vscode.Uri): Status | undefined {
    return this.statuses.get(uri.toString());
  }

  /** The client once it runs, or nothing if it cannot, in which case the user has been told why. */
  async client(): Promise<LanguageClient | undefined> {
    const client = await (this.launch ??= this.start());
    return client?.isRunning() ? client : undefined;
  }

  async restart(): Promise<void> {
    this.launch = this.stop().then(() => this.start());
    await this.launch;
  }

  async stop(): Promise<void> {
    const client = await this.launch;
    // The client logs a server that does not answer, and kills it.
    await client?.dispose().catch(() => undefined);
  }

  private async start(): Promise<LanguageClient | undefined> {
    this.reset({ down: false });
    try {
      const java = await findJava(javaSettings(), this.context.asAbsolutePath("dist/runtime"));
      const client = this.createClient(java);
      await client.start();
      return client;
    } catch (error) {
      this.reset({ down: true });
      this.log.error(String(error));
      // The client reports its own failures.
      if (error instanceof JavaError) void explain(error);
      return undefined;
    }
  }

  private createClient(java: Java): LanguageClient {
    const args = [...java.args, "-jar", this.context.asAbsolutePath("dist/hors.jar"), "lsp"];
    this.log.info(`Starting the server on Java ${java.version}: ${java.command} ${args.join(" ")}`);
    const client: Client = new Client(
      "hors",
      "HORS Workbench",
      // Not in the workspace, whose files must have no say in how the JVM starts.
      { command: java.command, args, options: { env: java.env, cwd: this.context.extensionPath } },
      {
        documentSelector: Object.values(languages).map((language) => ({ language })),
        middleware: {
          handleDiagnostics: (uri, diagnostics, next) => {
            next(uri, isEditable(uri) ? diagnostics.map(linkToPreview) : []);
          },
          window: {
            // A request with a selection leads to a place; one without opens a new file.
            showDocument: (params) =>
              params.selection === undefined
                ? showBeside(params)
                : showPlace(params.uri, client.protocol2CodeConverter.asRange(params.selection)),
          },
          provideCodeActions: (document, range, context, token, next) =>
            isEditable(document.uri) ? next(document, range, context, token) : [],
        },
        initializationOptions: () => ({
          ...serverSettings(),
          statusNotifications: true,
          views: true,
        }),
        outputChannel: this.log,
      },
    );
    client.onNotification(statusNotification, (status) => {
      this.statuses.set(status.uri, status);
      this.changed.fire();
    });
    client.onNotification(chainNotification, (chain) => this.chains.fire(chain));
    client.onNotification(differenceNotification, (texts) => this.differences.fire(texts));
    client.onDidChangeState(({ newState }) => {
      if (newState !== State.Running) this.reset({ down: newState !== State.Starting });
    });
    return client;
  }

  private reset({ down }: { down: boolean }): void {
    this.down = down;
    this.statuses.clear();
    this.changed.fire();
  }

  private async reconfigure(change: vscode.ConfigurationChangeEvent): Promise<void> {
    if (this.launch === undefined) return;
    if (change.affectsConfiguration("hors.java")) {
      await this.restart();
    } else if (change.affectsConfiguration("hors")) {
      const client = await this.client();
      await client?.sendNotification(DidChangeConfigurationNotification.type, {
        settings: serverSettings(),
      });
    }
  }
}

/** False for the old side of a diff (`git:`) and the like, whose problems nobody can mend. */
function isEditable({ scheme }: vscode.Uri): boolean {
  return (
    ["file", "untitled", "vscode-notebook-cell"].includes(scheme) ||
    vscode.workspace.fs.isWritableFileSystem(scheme) === true
  );
}

async function explain(error: JavaError): Promise<void> {
  if (await vscode.window.showErrorMessage(error.message, "Open Settings")) {
    await vscode.commands.executeCommand("workbench.action.openSettings", "hors.java");
  }
}

/** Selects a range, and leaves its file unsaved if it is so. */
async function showPlace(uri: string, selection: vscode.Range): Promise<{ success: boolean }> {
  await vscode.window.showTextDocument(vscode.Uri.parse(uri), { selection });
  return { success: true };
}
