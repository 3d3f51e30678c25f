import { execFile, type ExecFileException } from "node:child_process";
import * as os from "node:os";
import * as path from "node:path";
import { promisify } from "node:util";

const oldestVersion = 17;

/** The settings `hors.java.*`. */
export interface JavaSettings {
  readonly home: string;
  readonly options: readonly string[];
}

/** The machine on which Java is sought. */
export interface Host {
  readonly platform: NodeJS.Platform;
  readonly env: NodeJS.ProcessEnv;
  /** The heap sizes that the user's environment asks for. */
  readonly heapOptions: readonly string[];
  readonly userHome: string;
  /** What the program printed, which is empty if there is no such program. */
  run(program: string, args: readonly string[]): Promise<string>;
}

/** A JVM that starts, ready for `-jar`. */
export interface Java {
  readonly command: string;
  readonly args: readonly string[];
  readonly env: NodeJS.ProcessEnv;
  readonly version: number;
}

/** No usable Java. The message tells the user what to do. */
export class JavaError extends Error {}

/**
 * Standard output carries the protocol, and the JVM logs there by default. These come after the
 * user's options, so that they win.
 */
const serverOptions = [
  "-Xlog:all=off:stdout",
  "-Xlog:all=warning:stderr",
  "-XX:+DisplayVMOutputToStderr",
  "-Dfile.encoding=UTF-8",
  "-Dhors.javaOptions=hors.java.options",
];

/**
 * The server takes only its heap size from these. They can turn logging on in ways that no option
 * undoes, or pick a second garbage collector, which stops the JVM.
 */
const optionVariables = ["JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"];

/** Async, because `execFile` throws for some bad paths and rejects for others. */
async function execute(program: string, args: readonly string[], env: NodeJS.ProcessEnv) {
  return await promisify(execFile)(program, args, { env, timeout: 60_000 });
}

export function thisHost(inherited: NodeJS.ProcessEnv = process.env): Host {
  const env = Object.fromEntries(
    Object.entries(inherited).filter(([name]) => !optionVariables.includes(name.toUpperCase())),
  );
  return {
    platform: process.platform,
    env,
    heapOptions: optionVariables.flatMap(
      (name) => inherited[name]?.match(/-Xmx\d+[kmgt]?/gi) ?? [],
    ),
    userHome: os.homedir(),
    async run(program, args) {
      // A run that fails has output too, unless the program could not start.
      const { stdout = "", stderr = "" } = await execute(program, args, env).catch(
        (error: unknown) => error as Partial<ExecFileException>,
      );
      return stderr + stdout;
    },
  };
}

/**
 * The Java of the setting if there is one, else the first recent one of JAVA_HOME, the runtime that
 * some packages hold in the folder `bundled`, and PATH.
 */
export async function findJava(
  settings: JavaSettings,
  bundled: string,
  host: Host = thisHost(),
): Promise<Java> {
  const home = settings.home.trim();
  let tooOld: string | undefined;
  for (const command of candidates(home, bundled, host)) {
    const version = parseVersion(await host.run(command, ["-version"]));
    if (version === undefined) continue;
    if (version >= oldestVersion) {
      await checkOptions(command, settings.options, host);
      const args = [...host.heapOptions, ...settings.options, ...serverOptions];
      return { command, args, env: host.env, version };
    }
    tooOld ??= `${command} is Java ${version}`;
  }
  const [missing, remedy] = home
    ? [`there is none in ${home}`, "Set hors.java.home to the absolute path of one, or clear it."]
    : ["found none in JAVA_HOME or on PATH", "Install one, or set hors.java.home to its folder."];
  throw new JavaError(
    `HORS Workbench needs Java ${oldestVersion} or newer, but ${tooOld ?? missing}. ${remedy}`,
  );
}

function candidates(home: string, bundled: string, host: Host): string[] {
  const windows = host.platform === "win32";
  const paths = windows ? path.win32 : path.posix;
  const java = windows ? "java.exe" : "java";
  const variable = (name: string): string =>
    Object.entries(host.env).find(([key]) => (windows ? key.toUpperCase() : key) === name)?.[1] ??
    "";
  const unquote = (text: string): string => text.replace(/^"(.*)"$/, "$1");
  const inHome = (text: string): string[] => {
    const folder = unquote(text).replace(/^~(?=$|[\\/])/, () => host.userHome);
    if (folder === "") return [];
    // People also give the program itself, or the bundle that holds a JDK on macOS.
    return [
      paths.join(folder, "bin", java),
      ...(host.platform === "darwin" ? [paths.join(folder, "Contents/Home/bin", java)] : []),
      ...(paths.basename(folder) === java ? [folder] : []),
    ];
  };
  const onPath = variable("PATH")
    .split(paths.delimiter)
    .map((folder) => paths.join(unquote(folder), java));
  const all = home
    ? inHome(home)
    : [...inHome(variable("JAVA_HOME")), ...inHome(bundled), ...onPath];
  // A relative path could name a program inside the workspace.
  return [...new Set(all)].filter((program) => paths.isAbsolute(program));
}

/** The major version in the output of `java -version`, where Java 8 calls itself 1.8. */
function parseVersion(output: string): number | undefined {
  const major = /^\S+ version "(?:1\.)?(\d+)/m.exec(output)?.[1];
  return major === undefined ? undefined : Number(major);
}

/** Without this, a mistyped option would show as a server that crashes five times. */
async function checkOptions(command: string, options: readonly string[], host: Host) {
  const output = await host.run(command, [...options, "-version"]);
  if (parseVersion(output) === undefined) {
    const reason = output.trim().split(/\r?\n/).slice(0, 2).join(" ");
    throw new JavaError(
      `Java does not start with hors.java.options. Correct the setting. ${reason}`,
    );
  }
}
