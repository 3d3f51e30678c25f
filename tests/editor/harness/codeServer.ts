import { expect } from "@playwright/test";
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";

export type Settings = Record<string, unknown>;

/** These keep the window still, and stop it from reaching outward. */
const baseSettings: Settings = {
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.tips.enabled": false,
  "workbench.reduceMotion": "on",
  "workbench.enableExperiments": false,
  "workbench.editor.enablePreview": false,
  "workbench.welcomePage.walkthroughs.openOnInstall": false,
  "workbench.colorTheme": "Default Light Modern",
  "window.commandCenter": false,
  "window.title": "HORS Workbench",
  "breadcrumbs.enabled": false,
  "chat.commandCenter.enabled": false,
  "chat.disableAIFeatures": true,
  "editor.cursorBlinking": "solid",
  "editor.minimap.enabled": false,
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "files.autoSave": "off",
  "git.enabled": false,
  "json.schemaDownload.enable": false,
  "remote.autoForwardPorts": false,
  "telemetry.telemetryLevel": "off",
};

/** The launcher of the code-server to drive, if it is not the one that npm installed. */
const launcher = process.env.CODE_SERVER;
const codeServer: [string, ...string[]] = launcher
  ? [launcher]
  : [process.execPath, require.resolve("code-server/out/node/entry.js")];

/** A launcher may expect the Node.js beside it. */
const searchPath = [
  ...(launcher ? [path.dirname(launcher)] : []),
  ...(process.env.PATH ?? "").split(path.delimiter),
].filter(fs.existsSync);

/** A VS Code with the packaged extension installed, in a temporary folder of its own. */
export class CodeServer {
  private readonly home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "hors-")));
  /** Its name has a space and Cyrillic, so that every scenario tests URIs. */
  readonly workspace = path.join(this.home, "my схемы");
  private process: ChildProcess | undefined;
  private output = "";

  /** The JAVA_HOME whose server writes `serverLog`. */
  readonly javaHome = path.join(this.home, "java");

  /** Installs the package and starts, and gives the address of the workspace. */
  async start(vsix: string, hasJava: boolean): Promise<string> {
    fs.mkdirSync(this.workspace);
    this.writeSettings("User", baseSettings);
    this.configure({});
    this.writeRecordingJava();
    const env = {
      ...process.env,
      JAVA_HOME: hasJava ? this.javaHome : "",
      PATH: hasJava ? searchPath.join(path.delimiter) : this.pathWithoutJava(),
      // A JVM that obeyed this would write its log into the protocol stream, and fail every test.
      JAVA_TOOL_OPTIONS: "-Xlog:gc",
      EXTENSIONS_GALLERY: "{}",
      XDG_CONFIG_HOME: this.home,
      XDG_DATA_HOME: this.home,
      // Inside the terminal of a VS Code, this would hand the folder to that one.
      VSCODE_IPC_HOOK_CLI: undefined,
      // Without this, VS Code replaces the environment with that of a login shell.
      VSCODE_CLI: "1",
    };
    const [program, ...command] = [
      ...codeServer,
      `--user-data-dir=${this.home}/data`,
      `--extensions-dir=${this.home}/extensions`,
    ];
    execFileSync(program, [...command, "--install-extension", vsix], {
      env,
      stdio: "pipe",
    });

    const flags = [
      "--bind-addr=127.0.0.1:0",
      "--auth=none",
      "--disable-telemetry",
      "--disable-update-check",
      "--disable-workspace-trust",
      "--disable-proxy",
    ];
    // In a process group of its own, so that its extension host and JVM end with it.
    this.process = spawn(program, [...command, ...flags], { env, detached: true });
    process.once("exit", () => this.kill());
    for (const stream of [this.process.stdout, this.process.stderr]) {
      stream?.on("data", (chunk: Buffer) => (this.output += chunk.toString()));
    }
    const listening = /http:\/\/127\.0\.0\.1:\d+\//;
    await expect.poll(() => this.output).toMatch(listening);
    return `${String(listening.exec(this.output))}?folder=${encodeURIComponent(this.workspace)}`;
  }

  /** Replaces the machine's settings, the only ones outside the workspace that VS Code watches. */
  configure(settings: Settings): void {
    this.writeSettings("Machine", settings);
  }

  private writeSettings(folder: string, settings: Settings): void {
    const file = path.join(this.home, "data", folder, "settings.json");
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, JSON.stringify(settings));
  }

  /** The path of a file that the .vsix installed. */
  installed(file: string): string {
    const extensions = path.join(this.home, "extensions");
    const folder = fs.readdirSync(extensions).find((name) => name.startsWith("hors-workbench."));
    return path.join(extensions, folder ?? "", file);
  }

  /** The line "started" for each start of the language server, and all its standard error. */
  serverLog(): string {
    return fs.readFileSync(path.join(this.javaHome, "log"), "utf8");
  }

  /**
   * A JAVA_HOME that runs the Java on PATH and keeps the server's log. VS Code's own output
   * channels stay empty here, since they need a native module that is not compiled.
   */
  private writeRecordingJava(): void {
    const java = execFileSync("sh", ["-c", "command -v java"], { encoding: "utf8" }).trim();
    const log = path.join(this.javaHome, "log");
    const script = `#!/usr/bin/env bash
[ "\${!#}" = lsp ] || exec '${java}' "$@"
echo started >> '${log}'
exec '${java}' "$@" 2>> '${log}'
`;
    fs.mkdirSync(`${this.javaHome}/bin`, { recursive: true });
    fs.writeFileSync(`${this.javaHome}/bin/java`, script, { mode: 0o755 });
    fs.writeFileSync(log, "");
  }

  /** A folder of links to every other program on PATH, since a launcher may need any of them. */
  private pathWithoutJava(): string {
    const links = path.join(this.home, "bin");
    fs.mkdirSync(links);
    const taken = new Set(["java"]);
    for (const folder of searchPath) {
      for (const name of fs.readdirSync(folder).filter((name) => !taken.has(name))) {
        fs.symlinkSync(path.resolve(folder, name), path.join(links, name));
        taken.add(name);
      }
    }
    return links;
  }

  async stop(): Promise<void> {
    const running = this.kill();
    if (running) await once(running, "exit");
    fs.rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  private kill(): ChildProcess | undefined {
    const running = this.process;
    this.process = undefined;
    if (running?.pid === undefined || running.exitCode !== null || running.signalCode)
      return undefined;
    process.kill(-running.pid, "SIGKILL");
    return running;
  }
}
