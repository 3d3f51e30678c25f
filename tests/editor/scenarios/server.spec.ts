import { safeScheme } from "../harness/samples";
import { expect, test } from "../harness/test";

test("Restart starts a new server, and Show the Log shows it", async ({ editor }) => {
  const starts = (): number => editor.server.serverLog().match(/^started$/gm)?.length ?? 0;
  await editor.open("restart.hrs", safeScheme);
  await expect(editor.status).toHaveText("Safe, order 1");
  const before = starts();

  await editor.run("HORS: Restart the Server");
  await expect.poll(starts).toBe(before + 1);
  await editor.page.keyboard.type("F -> ");
  await expect(editor.status).toHaveText("Invalid");
  await expect(editor.notifications).toHaveCount(0);

  await editor.run("HORS: Show the Log");
  await expect(editor.page.getByLabel("Output Section").locator("select")).toHaveValue(
    "HORS Workbench",
  );
  await editor.run("View: Toggle Panel Visibility");
});
