import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { root, tree } from "../harness/project";
import { paperExample } from "../harness/samples";
import { expect, test as base } from "../harness/test";

// Only this scenario needs the larger package, so it is built here.
const test = base.extend({
  vsix: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const build = spawnSync("./package", ["vsix"], { cwd: root, encoding: "utf8" });
      base.skip(build.status === 3, build.stderr);
      expect(build.status, build.stderr).toBe(0);
      await use(path.join(root, build.stdout.trim()));
    },
    { scope: "worker" },
  ],
});

test.use({ hasJava: false });

test("with its own runtime the extension needs no Java, yet obeys the setting", async ({
  editor,
}) => {
  await editor.open("paper.hrs", paperExample);
  await expect(editor.status).toHaveText("Unsafe, order 2");
  await expect(editor.errors).not.toHaveCount(0);
  await editor.goTo("g z");
  await editor.quickFix("Convert to PDA");
  await editor.expectActive("paper.pda");
  await expect(editor.status).toHaveText("Automaton, order 2");
  await editor.save();
  expect(tree(editor.file("paper.pda"))).toBe(tree(editor.file("paper.hrs")));
  expect(fs.readdirSync(editor.server.installed("dist/runtime/legal"))).toContain("java.base");

  expect(editor.server.serverLog()).toBe("");
  editor.configure({ "hors.java.home": editor.server.javaHome });
  await expect.poll(() => editor.server.serverLog()).toContain("started");
  await expect(editor.status).toHaveText("Automaton, order 2");
});
