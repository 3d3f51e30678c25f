import { inhomogeneousScheme, safeScheme } from "../harness/samples";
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

test("inlay hints show inferred types until they are switched off", async ({ editor }) => {
  await editor.open("hints.hrs", inhomogeneousScheme);
  const lines = editor.pane.locator(".view-lines");
  await expect(lines).toContainText("o -> o");
  editor.configure({ "hors.inlayHints.enabled": false });
  await expect(lines).not.toContainText("o -> o");
});
