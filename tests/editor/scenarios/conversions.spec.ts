import { readFileSync } from "node:fs";
import { tree } from "../harness/project";
import { inhomogeneousScheme, paperExample } from "../harness/samples";
import { expect, test } from "../harness/test";

test("the quick fix Convert to PDA opens the new automaton", async ({ editor }) => {
  await editor.open("twice.hrs", inhomogeneousScheme);
  await expect(editor.warnings).not.toHaveCount(0);
  await editor.goTo("Twice x f");
  await editor.quickFix("Convert to PDA");

  await editor.expectActive("twice.pda");
  await expect(editor.status).toHaveText("Automaton, order 2");
  expect(await editor.save()).toContain("%BEGINPDA");
  expect(tree(editor.file("twice.pda"))).toBe(tree(editor.file("twice.hrs")));
});

for (const { name, scheme, fault, verdict } of [
  {
    name: "sorted",
    scheme: inhomogeneousScheme,
    fault: "Twice x f",
    verdict: "Incrementally bound",
  },
  { name: "paper", scheme: paperExample, fault: "g z", verdict: "Unsafe" },
]) {
  test(`Rewrite as a safe scheme clears the marks of ${name}.hrs, and one undo restores it`, async ({
    editor,
  }) => {
    const file = editor.file(`${name}.hrs`);
    const marks = editor.errors.or(editor.warnings);
    await editor.open(`${name}.hrs`, scheme);
    const before = tree(file);
    await expect(marks).not.toHaveCount(0);
    await editor.goTo(fault);
    await editor.quickFix("Rewrite as a safe scheme");

    await expect(editor.status).toHaveText("Safe, order 2");
    await expect(marks).toHaveCount(0);
    await editor.save();
    expect(tree(file)).toBe(before);

    await editor.page.keyboard.press("Control+z");
    await expect(editor.status).toHaveText(`${verdict}, order 2`);
    await expect(marks).not.toHaveCount(0);
    expect(await editor.save()).toBe(scheme);
  });
}

test("an unsafe scheme gets homogeneous types, and then a compact PDA", async ({ editor }) => {
  const file = editor.file("closure.hrs");
  await editor.open("closure.hrs", "S -> F c.\nF x -> G (K x).\nK x f -> f x.\nG k -> k a.\n");
  const before = tree(file);
  await expect(editor.warnings).not.toHaveCount(0);
  await editor.goTo("K x f");
  await editor.quickFix("Make the types homogeneous");

  await expect(editor.warnings).toHaveCount(0);
  expect(await editor.save()).toContain("K f x -> f x.");
  expect(tree(file)).toBe(before);

  await editor.run("HORS: Convert to a Compact PDA");
  await editor.expectActive("closure.pda");
  expect(await editor.save()).toContain("// Source: closure.hrs\n// Construction: the compact PDA");
  expect(tree(editor.file("closure.pda"))).toBe(before);
});

test("a hand-written automaton becomes a safe scheme", async ({ editor }) => {
  await editor.open(
    "counter.pda",
    `%BEGINPDA
order 1.
start up z.
up _ -> emit br more down.
more _ -> push1 x; emit a up.
down x -> pop1; emit b down.
down z -> emit e.
%ENDPDA
`,
  );
  await expect(editor.status).toHaveText("Automaton, order 1");
  await editor.quickFix("Convert to scheme");

  await editor.expectActive("counter.hrs");
  await expect(editor.status).toContainText("Safe");
  await editor.save();
  expect(tree(editor.file("counter.hrs"), 5)).toBe("br (a (br (a (br ... ...)) (b e))) e");
});

test("the title button and the palette convert too, and overwrite nothing", async ({ editor }) => {
  await editor.open("both.hrs", paperExample);
  await editor.page.locator(".editor-actions").getByLabel("Convert to CPDA").click();
  await editor.expectActive("both.pda");
  const collapsible = await editor.save();
  expect(collapsible).toContain("%BEGINCPDA");

  await editor.switchTo("both.hrs");
  await editor.run("HORS: Convert to PDA");
  await expect(editor.activeTab).toHaveAttribute("data-resource-name", /^both.+\.pda$/);
  await expect(editor.pane).toContainText("%BEGINPDA");
  expect(readFileSync(editor.file("both.pda"), "utf8")).toBe(collapsible);
});

test("a conversion that cannot be made says why", async ({ editor }) => {
  await editor.open("broken.hrs", "S -> Missing a.\n");
  await editor.run("HORS: Rewrite as a Safe Scheme");
  await expect(editor.notifications).toHaveText([/error/]);
});

test("a long conversion can be cancelled, and leaves no file and no error", async ({ editor }) => {
  const { page } = editor;
  const size = 20_000;
  const rules = Array.from(
    { length: size },
    (_, i) => `H${i} z -> br (F${i} (g z)) (H${(i + 1) % size} z).\nF${i} f -> f (f (F${i} h)).\n`,
  );
  await editor.open("long.hrs", `S -> H0 a.\n${rules.join("")}`);
  await expect(editor.status).toContainText("Unsafe");
  await editor.run("HORS: Convert to PDA");
  const progress = page.locator('.statusbar-item[id="status.progress"]', { hasText: "Convert to" });
  await progress.click();
  await page.locator(".notifications-center").getByRole("button", { name: "Cancel" }).click();
  await expect(progress).toBeHidden();

  // The hover's answer follows that of the conversion, and a dialog would keep the keys from it.
  await editor.switchTo("long.hrs");
  await editor.hover("start symbol");
  await expect(page.locator(".monaco-dialog-box")).toHaveCount(0);
  await expect(page.locator(".tabs-container .tab")).toHaveCount(1);
});
