import { inhomogeneousScheme, safeScheme } from "../harness/samples";
import { expect, test } from "../harness/test";

test("a mark appears while typing, and goes when the fault is fixed", async ({ editor }) => {
  await editor.open("typing.hrs", safeScheme);
  await expect(editor.status).toHaveText("Safe, order 1");
  await expect(editor.errors).toHaveCount(0);

  await editor.goTo(" e.");
  await editor.page.keyboard.type("oo");
  await expect(editor.errors).toHaveCount(1);
  await expect(editor.status).toHaveText("Invalid");

  await editor.page.keyboard.press("Backspace");
  await editor.page.keyboard.press("Backspace");
  await expect(editor.errors).toHaveCount(0);
  await expect(editor.status).toHaveText("Safe, order 1");
});

test("hors.require takes effect at once", async ({ editor }) => {
  await editor.open("require.hors", inhomogeneousScheme);
  await expect(editor.status).toHaveText("Incrementally bound, order 2");
  await expect(editor.warnings).not.toHaveCount(0);
  await expect(editor.errors).toHaveCount(0);

  editor.configure({ "hors.require": "safe" });
  await expect(editor.errors).not.toHaveCount(0);
  await expect(editor.warnings).toHaveCount(0);

  editor.configure({ "hors.require": "typed" });
  await expect(editor.pane.locator(".squiggly-info")).not.toHaveCount(0);
  await expect(editor.errors).toHaveCount(0);
});
