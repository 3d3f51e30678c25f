import { inhomogeneousScheme, paperExample, safeScheme } from "../harness/samples";
import { expect, test } from "../harness/test";

test("hover gives the type and the order", async ({ editor }) => {
  await editor.open("hover.hrs", inhomogeneousScheme);
  await editor.goTo("Twice e a");
  const hover = await editor.hover("o -> (o -> o) -> o");
  await expect(hover).toContainText(/order 2/i);
});

test("rename changes every use", async ({ editor }) => {
  await editor.open("rename.hrs", safeScheme);
  await editor.goTo("F x");
  const input = editor.pane.locator(".rename-box input");
  await editor.pressUntil(["F2"], input);
  await input.fill("Grow");
  await input.press("Enter");
  await expect.poll(() => editor.save()).toBe(safeScheme.replaceAll("F", "Grow"));
});

test("inlay hints show what a violation needs, or orders, or types, or nothing", async ({
  editor,
}) => {
  await editor.open("hints.hrs", inhomogeneousScheme);
  const lines = editor.pane.locator(".view-lines");
  await expect(lines).toContainText("Twice x: ord 0 f: ord 1 ->");
  editor.configure({ "hors.inlayHints.show": "orders" });
  await expect(lines).toContainText("Twice x f: ord 1 ->");
  editor.configure({ "hors.inlayHints.show": "types" });
  await expect(lines).toContainText("o -> o");
  editor.configure({ "hors.inlayHints.enabled": false });
  await expect(lines).toContainText("Twice x f ->");
});

test("hover explains a marked term, and its code leads to a page", async ({ editor }) => {
  await editor.open("explain.hrs", paperExample);
  await expect(editor.errors).toHaveCount(1);
  await editor.goTo("g z");
  const hover = await editor.hover("captures");
  await editor.screenshot("hover");
  await hover.getByRole("link", { name: "not-incrementally-bound" }).click();
  const page = editor.page.frameLocator("iframe.webview.ready").frameLocator("#active-frame");
  await expect(page.getByRole("heading")).toHaveText("not-incrementally-bound");
  await editor.screenshot("explanation");
  await editor.page.locator(".tab.active").last().click({ button: "middle" });
  await expect(editor.page.locator("iframe.webview")).toHaveCount(0);
});
