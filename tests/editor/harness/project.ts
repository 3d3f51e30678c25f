import { execFileSync } from "node:child_process";
import * as path from "node:path";

export const root = path.resolve(__dirname, "../../..");

/** Runs the command line, which judges what the editor made. Throws unless it exits with 0. */
export function hors(...args: string[]): string {
  const jar = path.join(root, "headless/cli/target/hors.jar");
  const options = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];
  return execFileSync("java", [...options, "-jar", jar, ...args], { encoding: "utf8" });
}

/** The top of the tree of a scheme or an automaton, as a term. */
export function tree(file: string, depth = 6): string {
  return hors("tree", "--format", "term", "--depth", String(depth), file).trim();
}
