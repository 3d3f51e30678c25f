import assert from "node:assert/strict";
import { test } from "node:test";
import { findJava, type Host, JavaError } from "../src/java";

const java8 = 'java version "1.8.0_392"\nJava(TM) SE Runtime Environment';
const java11 = 'openjdk version "11.0.22" 2024-01-16';
const java17 = 'openjdk version "17.0.15" 2025-04-15';
const java26 = 'openjdk version "26-ea" 2026-03-17';

/** A machine whose programs are the keys of `programs`, each printing its value. */
function machine(
  env: NodeJS.ProcessEnv,
  programs: Record<string, string>,
  platform: NodeJS.Platform = "linux",
): Host {
  return {
    platform,
    env,
    heapOptions: [],
    userHome: "/home/me",
    run: (name) => Promise.resolve(programs[name] ?? ""),
  };
}

async function found(host: Host, home = ""): Promise<string> {
  return (await findJava({ home, options: [] }, "/extension/runtime", host)).command;
}

async function assertRefused(search: Promise<unknown>, message: RegExp): Promise<void> {
  await assert.rejects(search, JavaError);
  await assert.rejects(search, { message });
}

test("takes the setting, then JAVA_HOME, then PATH", async () => {
  const programs = { "/set/bin/java": java17, "/jdk/bin/java": java26, "/usr/bin/java": java17 };
  const PATH = "/sbin:/usr/bin";
  const both = machine({ JAVA_HOME: "/jdk", PATH }, programs);
  assert.equal(await found(both, "/set"), "/set/bin/java");
  assert.equal(await found(both), "/jdk/bin/java");
  assert.equal(await found(machine({ PATH }, programs)), "/usr/bin/java");
});

test("a bundled runtime comes after the setting and a recent JAVA_HOME, and before PATH", async () => {
  const bundled = "/extension/runtime/bin/java";
  const programs = {
    [bundled]: java17,
    "/jdk/bin/java": java26,
    "/old/bin/java": java11,
    "/usr/bin/java": java26,
  };
  const withHome = (JAVA_HOME: string): Host => machine({ JAVA_HOME, PATH: "/usr/bin" }, programs);
  assert.equal(await found(withHome(""), "/jdk"), "/jdk/bin/java");
  assert.equal(await found(withHome("/jdk")), "/jdk/bin/java");
  assert.equal(await found(withHome("/old")), bundled);
  assert.equal(await found(withHome("")), bundled);
  await assertRefused(found(withHome(""), "/old"), /is Java 11/);
});

test("passes over an old Java, and the macOS stub that is none", async () => {
  const host = machine(
    { JAVA_HOME: "/old", PATH: "/usr/bin:/opt/bin" },
    {
      "/old/bin/java": java11,
      "/usr/bin/java": "Unable to locate a Java Runtime.",
      "/opt/bin/java": java17,
    },
    "darwin",
  );
  assert.equal(await found(host), "/opt/bin/java");
});

test("the setting may start with ~, name the program, or name a macOS bundle", async () => {
  const bundled = "/Library/17.jdk/Contents/Home/bin/java";
  const host = machine({}, { "/home/me/jdk/bin/java": java17, [bundled]: java17 }, "darwin");
  assert.equal(await found(host, "~/jdk/"), "/home/me/jdk/bin/java");
  assert.equal(await found(host, " /home/me/jdk/bin/java "), "/home/me/jdk/bin/java");
  assert.equal(await found(host, "/Library/17.jdk"), bundled);
});

test("on Windows, reads quoted folders and variables in any case", async () => {
  const java = "C:\\Program Files\\jdk\\bin\\java.exe";
  for (const env of [
    { Path: 'C:\\Windows;"C:\\Program Files\\jdk\\bin"' },
    { Java_Home: '"C:\\Program Files\\jdk\\"' },
  ]) {
    assert.equal(await found(machine(env, { [java]: java17 }, "win32")), java);
  }
});

test("never runs a program by a relative path", async () => {
  const host = machine({ JAVA_HOME: ".", PATH: ":.:bin" }, { java: java17, "bin/java": java17 });
  await assertRefused(found(host), /found none/);
  await assertRefused(found(host, "."), /absolute path/);
});

test("says what to do when there is no Java", async () => {
  await assertRefused(found(machine({}, {})), /Java 17 or newer.*Install one.*hors\.java\.home/);
});

test("names a Java that is too old", async () => {
  const host = machine({ PATH: "/usr/bin" }, { "/usr/bin/java": java8 });
  await assertRefused(found(host), /but \/usr\/bin\/java is Java 8\. Install one/);
});

test("reports a wrong setting, and does not run another Java in its place", async () => {
  const host = machine({ PATH: "/usr/bin" }, { "/usr/bin/java": java17, "/old/bin/java": java11 });
  await assertRefused(found(host, "/gone"), /none in \/gone\. Set hors\.java\.home/);
  await assertRefused(found(host, "/old"), /is Java 11\. Set hors\.java\.home/);
});
