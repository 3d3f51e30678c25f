import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { safeScheme } from "../harness/samples";
import { expect, test } from "../harness/test";

test.use({ hasJava: false });

test("without a recent Java one message says what to do, and doing it is enough", async ({
  editor,
}) => {
  const old = editor.file("jdk");
  const ran = editor.file("ran");
  fs.mkdirSync(`${old}/bin`, { recursive: true });
  const script = `#!/bin/sh\n: > '${ran}'\necho 'openjdk version "11.0.2"' >&2\n`;
  fs.writeFileSync(`${old}/bin/java`, script, { mode: 0o755 });

  await test.step("the workspace cannot choose the program", async () => {
    fs.mkdirSync(editor.file(".vscode"));
    const settings = { "hors.java.home": old, "editor.lineNumbers": "off" };
    fs.writeFileSync(editor.file(".vscode/settings.json"), JSON.stringify(settings));
    // The line numbers go once VS Code has read these settings.
    await editor.open("notes.txt", "Some text");
    await expect(editor.pane.locator(".line-numbers")).toHaveCount(0);
    await editor.open("first.hrs", safeScheme);
    await expect(editor.notifications).toHaveText([
      /Java 17 or newer, but found none.*Install one/,
    ]);
    await expect(editor.status).toHaveText("HORS: stopped");
    expect(fs.existsSync(ran)).toBe(false);
  });

  await test.step("a second file brings no second message", async () => {
    await editor.run("Notifications: Clear All Notifications");
    await editor.open("second.hrs", safeScheme);
    editor.configure({ "hors.java.home": old });
    await expect(editor.notifications).toHaveText([/is Java 11\. Set hors\.java\.home/]);
    expect(fs.existsSync(ran)).toBe(true);
  });

  await test.step("the right setting starts the server", async () => {
    const java = execFileSync("sh", ["-c", "command -v java"], { encoding: "utf8" }).trim();
    editor.configure({ "hors.java.home": java });
    await expect(editor.status).toHaveText("Safe, order 1");
  });
});
