import { expect, test } from "../harness/test";

// The faulty rule comes last, so that its menu hides nothing.
const scheme = `// The example from Blum's paper
S -> H a.
F f -> f (f (F h)).
H z -> F (g z).
`;

test("the picture for the docs, light and dark", async ({ editor }) => {
  const lens = editor.pane.locator(".codelens-decoration").first();
  await editor.run("View: Toggle Primary Side Bar Visibility");
  await editor.open("example.hrs", scheme);
  await editor.run("HORS: Convert to PDA");
  await editor.expectActive("example.pda");
  await editor.run("Notifications: Clear All Notifications");
  // Past the opening comment, which is wider than half the window.
  await expect(lens).toContainText("automaton");
  for (let line = 0; line < 11; line++) await editor.page.keyboard.press("Control+ArrowDown");
  await editor.switchTo("example.hrs");
  await editor.run("Problems: Focus on Problems View");
  await editor.switchTo("example.hrs");
  await editor.goTo("g z");

  for (const theme of ["light", "dark"] as const) {
    await editor.useTheme(theme);
    await expect(lens).toContainText(/order 2/i);
    await expect(editor.pane.locator(".view-lines")).toContainText("ord 0");
    await editor.showQuickFix("Rewrite as a safe scheme");
    await editor.screenshot(`editor-${theme}`);
    await editor.page.keyboard.press("Escape");
  }
  await editor.run("View: Toggle Panel Visibility");
  await editor.run("View: Toggle Primary Side Bar Visibility");
});
