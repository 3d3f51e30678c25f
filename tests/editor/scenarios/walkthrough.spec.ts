import { expect, test } from "../harness/test";

test("the walkthrough opens an example, which can be converted unsaved", async ({ editor }) => {
  await editor.run("Welcome: Open Walkthrough...");
  await editor.choose("HORS", "Get Started with HORS Workbench");
  await editor.page.locator(".getting-started-step").getByText("Open an Example").click();
  await expect(editor.status).toHaveText("Unsafe, order 2");
  await expect(editor.errors).toHaveCount(1);
  await editor.screenshot("walkthrough");

  await editor.run("HORS: Convert to PDA");
  await expect(editor.status).toHaveText("Automaton, order 2");
});
