import { readFileSync } from "node:fs";
import * as path from "node:path";
import { root } from "../harness/project";
import { expect, test } from "../harness/test";
import { View } from "../harness/view";

const scheme = readFileSync(path.join(root, "vscode-extension/walkthrough/property.hrs"), "utf8");

test("typing breaks a property, the counterexample shows why, and typing mends it", async ({
  editor,
}) => {
  const { page, property: status } = editor;
  const lens = editor.pane.locator(".codelens-decoration", { hasText: "property" });
  await editor.run("View: Close Primary Side Bar");
  await editor.open("file.hrs", scheme.replace(/\n\/\/ Change.*\n/, ""));
  await expect(status).toHaveText("Property satisfied");

  await editor.goTo("close k");
  await page.keyboard.press("Control+Shift+ArrowRight");
  await page.keyboard.type("read");
  await page.keyboard.press("Escape");
  await expect(status).toHaveText("Property violated");
  await expect(editor.errors).toHaveCount(1);

  await lens.getByText("Show the counterexample").click();
  const view = await View.onShow(editor);
  await expect(view.notice).toContainText("state busy has no transition for end");
  await expect(view.selected).toHaveText("end");
  await expect(view.frame.locator('[data-kind="state"] > text')).toHaveText([
    "idle",
    "busy",
    "busy",
    "busy",
  ]);
  await expect(view.frame.locator(".edge.fault")).toHaveCount(3);
  await view.label("state 1.1").click();
  await editor.switchTo("file.hrs");
  await expect(editor.selection).toHaveText("Ln 12, Col 19 (18 selected)");
  await view.label("1.1").click();
  await editor.switchTo("file.hrs");
  await expect(editor.selection).toHaveText("Ln 4, Col 19 (4 selected)");
  await expect(lens).toContainText("violated");
  await view.inspect("counterexample");

  await view.button("Step through").click();
  await expect(editor.activeTab).toHaveText(/^Rewriting/);
  await View.onShow(editor);
  await expect(view.notice).toContainText("On the way to node 1 of 4");
  await view.press("t", "ArrowRight");
  await expect(view.picture).toContainText(/call of \w+.*k = end/s);
  await view.inspect("calls");
  await view.press("End");
  await expect(view.notice).toContainText("The property is violated");

  await view.button("Traversal").click();
  await expect(editor.activeTab).toHaveText(/^Stepper/);
  await View.onShow(editor);
  await expect(view.notice).toContainText("Node 1 of 4");
  await expect(status).toHaveText("Property violated");
  await view.press("t", "t", "t");
  await expect(view.notice).toContainText("Node 3 of 4");
  await view.button("To rejected node").click();
  await expect(view.notice).toContainText("The property is violated");
  await editor.screenshot("counterexample-stepper");
  for (const left of [2, 1]) {
    await editor.activeTab.click({ button: "middle" });
    await expect(page.locator("iframe.webview")).toHaveCount(left);
  }

  await editor.switchTo("file.hrs");
  await page.keyboard.type("close");
  await page.keyboard.press("Escape");
  await expect(status).toHaveText("Property satisfied");
  await expect(lens).toHaveText("property · satisfied");
  await expect(editor.errors).toHaveCount(0);
  await expect(view.notice).toHaveText("The property is satisfied.");
  await view.close();

  editor.configure({ "hors.verification.when": "never" });
  await editor.switchTo("file.hrs");
  // Until the setting has arrived, an edit is still verified.
  await expect(async () => {
    await editor.goTo("%ENDG");
    await page.keyboard.insertText(`Unused${Date.now()} -> end. `);
    await expect(status).toHaveText("Property not verified", { timeout: 2_000 });
  }).toPass();
  await lens.getByText("Verify").click();
  await expect(status).toHaveText("Property satisfied");
  await editor.run("View: Toggle Primary Side Bar Visibility");
});

test("a first formula is offered, each has its verdict, and a loop is drawn", async ({
  editor,
}) => {
  const { page, property: status } = editor;
  const lenses = editor.pane.locator(".codelens-decoration", {
    hasText: / · (satisfied|violated)/,
  });
  await editor.run("View: Close Primary Side Bar");
  await editor.open("lock.hrs", "S -> br end (lock Work).\nWork -> br (unlock S) (work Work).\n");
  await expect(editor.status).toHaveText("Safe, order 0");
  await page.keyboard.press("Control+k");
  await page.keyboard.press("v");
  await page.getByRole("button", { name: "Add a formula" }).click();
  await expect(status).toHaveText("Property satisfied");

  await editor.switchTo("lock.hrs");
  await editor.goTo("%ENDSPEC");
  await page.keyboard.insertText("released: G (lock -> F unlock).\n");
  await expect(status).toHaveText("1 of 2 properties violated");
  await expect(lenses).toContainText(["productive · satisfied", "released · violated"]);

  await page.keyboard.press("Control+k");
  await page.keyboard.press("x");
  const view = await View.onShow(editor);
  await expect(view.notice).toContainText("released is violated");
  await expect(view.frame.locator(".arrow.fault")).toHaveCount(1);
  await view.inspect("loop");

  // With the focus in a view, a command is for the view's file.
  await view.press();
  await editor.run("HORS: Convert to PDA");
  await editor.expectActive("lock.pda");
  await expect(status).toHaveText("1 of 2 properties violated");
  await editor.activeTab.click({ button: "middle" });
  await page.locator(".tab", { hasText: "Tree" }).click({ button: "middle" });
  await editor.run("View: Toggle Primary Side Bar Visibility");
});
