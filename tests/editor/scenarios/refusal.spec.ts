import { expect, test } from "../harness/test";

const cyclic = "S -> F g e.\nF f x ->\n  br (f x) (F (F f)\n    (F (k x) x)).\n";

test("a refusal shows why, and offers a CPDA that opens beside the scheme", async ({ editor }) => {
  const { page } = editor;
  const cursor = page.locator('.statusbar-item[id="status.editor.selection"]');
  const toast = page.locator(".notifications-toasts");
  await editor.open("cyclic.hrs", cyclic);
  await editor.run("HORS: Convert to PDA");
  await expect(editor.notifications).toHaveText([/^[^.]{20,199}\.$/]);
  await editor.screenshot("refusal");

  await toast.getByRole("button", { name: "Show why" }).click();
  const links = page.locator(".part.panel").getByRole("treeitem");
  await expect(links).toHaveText([/ord\(x\) ≥ ord\(f\)/, /ord\(f\) > /, / ≥ ord\(x\)/]);
  // VS Code loses a click that comes while it draws a new list for the second time.
  for (const [link, place] of [
    [links.first(), /\b4\b.*\b12\b.*\b3\b/],
    [links.last(), /\b3\b.*\b19\b.*\b3\b/],
  ] as const) {
    await expect(async () => {
      await link.click();
      await expect(cursor).toHaveText(place, { timeout: 5_000 });
    }).toPass();
  }
  await editor.screenshot("chain");
  await editor.run("View: Toggle Panel Visibility");

  await editor.run("HORS: Rewrite as a Safe Scheme");
  await toast.getByRole("button", { name: "Convert to CPDA" }).click();
  await editor.expectActive("cyclic.pda");
  await expect(editor.pane).toContainText("%BEGINCPDA");
  await expect(page.locator(".editor-group-container .tabs-container")).toHaveText([
    /^\s*cyclic\.hrs\s*$/,
    /^\s*cyclic\.pda\s*$/,
  ]);
  await editor.screenshot("beside");
});
