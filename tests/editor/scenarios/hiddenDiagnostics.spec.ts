import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { inhomogeneousScheme, paperExample, safeScheme } from "../harness/samples";
import { expect, test } from "../harness/test";

test("the setting hors.allow, and the comment that a fix writes, drop a warning", async ({
  editor,
}) => {
  await editor.open("allow.hrs", inhomogeneousScheme);
  await expect(editor.warnings).not.toHaveCount(0);
  editor.configure({ "hors.allow": ["not-homogeneous"] });
  await expect(editor.warnings).toHaveCount(0);
  editor.configure({});
  await expect(editor.warnings).not.toHaveCount(0);

  await editor.goTo("Twice x");
  await editor.quickFix("hors-allow");
  await expect(editor.warnings).toHaveCount(0);
  expect(await editor.save()).toBe(`/* hors-allow: not-homogeneous */\n${inhomogeneousScheme}`);
  await expect(editor.status).toContainText("Incrementally bound");
});

test("the old side of a diff has hovers but no problems", async ({ editor }) => {
  const git = (...args: string[]): void => {
    execFileSync("git", args, { cwd: editor.server.workspace, stdio: "pipe" });
  };
  fs.writeFileSync(editor.file("diff.hrs"), paperExample);
  git("init");
  git("add", "diff.hrs");
  fs.rmSync(editor.file("diff.hrs"));
  editor.configure({ "git.enabled": true, "diffEditor.useInlineViewWhenSpaceIsLimited": false });
  await editor.open("diff.hrs", safeScheme);
  // The palette has two commands of this name, and one of them opens all files.
  await editor.page.locator(".editor-actions").getByLabel("Open Changes").click();

  const old = editor.page.locator(".monaco-diff-editor .editor.original");
  await old.locator(".view-line", { hasText: "H z" }).click();
  await expect(async () => {
    await editor.page.keyboard.press("Control+Home");
    await editor.page.keyboard.press("Control+k");
    await editor.page.keyboard.press("Control+i");
    await expect(editor.page.locator(".monaco-hover:visible")).toContainText("start symbol", {
      timeout: 5_000,
    });
  }).toPass();
  await expect(editor.page.locator('.statusbar-item[id="status.problems"]')).toHaveText(
    /^\s*0\s+0\s*$/,
  );
  await expect(old.locator(".squiggly-error")).toHaveCount(0);
  fs.rmSync(editor.file(".git"), { recursive: true });
});
