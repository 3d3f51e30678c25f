import { mkdirSync, writeFileSync } from "node:fs";
import { paperExample } from "../harness/samples";
import { expect, test } from "../harness/test";

const onlyA = "%BEGINA\nq a -> q.\n%ENDA\n";

test("the overview and Ctrl+T know the files that are not open", async ({ editor }) => {
  const { page } = editor;
  const cursor = page.locator('.statusbar-item[id="status.editor.selection"]');
  mkdirSync(editor.file("z-folder"));
  writeFileSync(editor.file("z-folder/paper.hrs"), paperExample);
  writeFileSync(editor.file("z-folder/forever.hrs"), `S -> a Forever.\nForever -> S.\n${onlyA}`);
  await editor.open("a-fails.hrs", `S -> b S.\n${onlyA}`);
  await expect(editor.status).toContainText("Syntactically safe");

  await editor.run("HORS: Show the Schemes of the Workspace");
  const pane = page.locator(".pane", { has: page.getByLabel(/^Schemes Section/) });
  const row = (name: string) => pane.getByRole("treeitem").filter({ hasText: name });
  await expect(row("a-fails.hrs")).toContainText("order 0 · safe · property violated");
  // The files of earlier scenarios may fill the view, which draws only the rows in sight.
  await page.keyboard.press("End");
  await expect(row("forever.hrs")).toContainText("order 0 · safe · property satisfied");
  await editor.screenshot("overview");

  await page.keyboard.press("Home");
  await editor.switchTo("a-fails.hrs");
  await editor.goTo("b S");
  await page.keyboard.press("Delete");
  await page.keyboard.type("a");
  await expect(row("a-fails.hrs")).toContainText("satisfied");
  await pane.getByLabel(/^Schemes Section/).click();

  await page.keyboard.press("Control+t");
  await editor.choose("#forev", "Forever");
  await editor.expectActive("forever.hrs");
  await expect(cursor).toHaveText(/\b2\b.*\b1\b/);
});
