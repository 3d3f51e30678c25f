// These tests start the real Java of this machine.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { findJava, thisHost } from "../src/java";

/** Gives what the JVM wrote to standard error. */
async function assertStartsSilently(env: NodeJS.ProcessEnv, options: string[]): Promise<string> {
  const java = await findJava({ home: "", options }, "", thisHost({ ...process.env, ...env }));
  const run = spawnSync(java.command, [...java.args, "-version"], { env: java.env });
  assert.equal(run.status, 0, run.stderr.toString());
  assert.equal(run.stdout.toString(), "");
  return run.stderr.toString();
}

for (const variable of ["JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"]) {
  test(`${variable} neither writes to the protocol stream nor stops the JVM`, async () => {
    await assertStartsSilently({ [variable]: "-Xlog:gc -XX:+PrintGCDetails -XX:+UseG1GC" }, [
      "-XX:+UseSerialGC",
    ]);
  });
}

test("logging options in the setting stay off the protocol stream", async () => {
  await assertStartsSilently({}, ["-Xlog:gc", "-verbose:class", "-XX:+PrintCommandLineFlags"]);
});

test("an option that Java refuses is reported in Java's words", () =>
  assert.rejects(findJava({ home: "", options: ["-Xmx4gigs"] }, ""), {
    message: /hors\.java\.options.*-Xmx4gigs/,
  }));

test("the setting may name the program itself, though no folder lies below it", async () => {
  const { command } = await findJava({ home: "", options: [] }, "");
  assert.equal((await findJava({ home: command, options: [] }, "")).command, command);
});

test("JAVA_TOOL_OPTIONS sets the heap, unless the setting does", async () => {
  const env = { JAVA_TOOL_OPTIONS: "-Xlog:gc -Xmx64m" };
  const show = "-XX:+PrintCommandLineFlags";
  assert.match(await assertStartsSilently(env, [show]), /MaxHeapSize=67108864/);
  assert.match(await assertStartsSilently(env, [show, "-Xmx128m"]), /MaxHeapSize=134217728/);
});
