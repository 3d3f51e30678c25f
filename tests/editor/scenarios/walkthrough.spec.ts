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

test("the walkthrough leads to a property and to a view of it", async ({ editor }) => {
  const step = (title: string) => editor.page.locator(".getting-started-step", { hasText: title });
  await editor.run("Welcome: Open Walkthrough...");
  await editor.choose("HORS", "Get Started with HORS Workbench");
  await step("Prove a property").locator(".step-title").click();
  await step("Prove a property").getByText("Open a Scheme with a Property").click();
  await expect(editor.property).toHaveText("Property satisfied");
  await editor.screenshot("walkthrough-property");

  await step("See what it means").locator(".step-title").click();
  await step("See what it means").getByText("Show the Rewriting").click();
  await expect(editor.activeTab).toHaveText(/^Rewriting/);
  await editor.screenshot("walkthrough-views");
  await editor.activeTab.click({ button: "middle" });
  await expect(editor.page.locator(".tab", { hasText: "Rewriting" })).toHaveCount(0);
});
