// These tests start the real Java of this machine.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { findJava, thisHost } from "../src/java";

async function assertStartsSilently(env: NodeJS.ProcessEnv, options: string[]): Promise<void> {
  const java = await findJava({ home: "", options }, thisHost({ ...process.env, ...env }));
  const run = spawnSync(java.command, [...java.args, "-version"], { env: java.env });
  assert.equal(run.status, 0, run.stderr.toString());
  assert.equal(run.stdout.toString(), "");
}

for (const variable of ["JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"]) {
  test(`${variable} neither writes to the protocol stream nor stops the JVM`, () =>
    assertStartsSilently({ [variable]: "-Xlog:gc -XX:+PrintGCDetails -XX:+UseG1GC" }, [
      "-XX:+UseSerialGC",
    ]));
}

test("logging options in the setting stay off the protocol stream", () =>
  assertStartsSilently({}, ["-Xlog:gc", "-verbose:class", "-XX:+PrintCommandLineFlags"]));

test("an option that Java refuses is reported in Java's words", () =>
  assert.rejects(findJava({ home: "", options: ["-Xmx4gigs"] }), {
    message: /hors\.java\.options.*-Xmx4gigs/,
  }));

test("the setting may name the program itself, though no folder lies below it", async () => {
  const { command } = await findJava({ home: "", options: [] });
  assert.equal((await findJava({ home: command, options: [] })).command, command);
});
