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

  await editor.run("HORS: Build a Compact PDA");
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

test("the lens and the palette leave whole files, and overwrite nothing", async ({ editor }) => {
  const { page } = editor;
  await editor.open("both.hrs", paperExample);
  await editor.pane.locator(".codelens-decoration").getByText("More…").click();
  await editor.choose("CPDA", "Convert to CPDA");
  await editor.expectActive("both.pda");
  const collapsible = readFileSync(editor.file("both.pda"), "utf8");
  expect(collapsible).toContain("%ENDCPDA");

  // The palette puts the commands that were last used first, so no other may match a whole title.
  await editor.switchTo("both.hrs");
  const rows = page.locator(".quick-input-widget .monaco-list-row");
  await page.keyboard.press("F1");
  for (const title of ["HORS: Convert to CPDA", "HORS: Convert to PDA"]) {
    await page.locator(".quick-input-box input").fill(`>${title}`);
    await expect(rows.filter({ has: page.locator(".highlight") })).toHaveText([
      new RegExp(`^${title}`),
    ]);
  }
  await page.keyboard.press("Enter");
  await editor.expectActive("both-2.pda");
  expect(readFileSync(editor.file("both-2.pda"), "utf8")).toContain("%ENDPDA");
  expect(readFileSync(editor.file("both.pda"), "utf8")).toBe(collapsible);
});

test("an automaton keeps its scheme's property, follows its edits, and leads back", async ({
  editor,
}) => {
  const { page } = editor;
  await editor.open("trip.hrs", `${paperExample}%BEGINSPEC\nreachable: EF a.\n%ENDSPEC\n`);
  await expect(editor.status).toHaveText("Syntactically unsafe, order 2");
  await expect(editor.warnings).toHaveCount(1);
  await page.locator(".editor-actions").getByLabel("Convert to PDA").click();
  await editor.expectActive("trip.pda");
  await expect(editor.notifications).toContainText(["trip.hrs itself is unchanged"]);
  await expect(editor.property).toHaveText("Property satisfied");

  await editor.switchTo("trip.hrs");
  await editor.goTo("a.");
  await page.keyboard.type("b");
  await editor.switchTo("trip.pda");
  await expect(editor.warnings).toHaveCount(1);
  await editor.goTo("trip.hrs");
  await editor.quickFix("Convert again");
  await expect(editor.property).toHaveText("Property violated");
  await editor.expectActive("trip.pda");

  const automaton = await editor.save();
  await editor.goTo(/\w+ -> emit g /.exec(automaton)?.[0] ?? "");
  await editor.hover("stands for g z, in line 2 of trip.hrs");
  await page.keyboard.press("F12");
  await editor.expectActive("trip.hrs");
  await expect(editor.selection).toHaveText(/^Ln 2, Col 11/);

  await editor.run("Notifications: Clear All Notifications");
  await editor.quickFix("Rewrite as a safe scheme");
  await expect(editor.notifications).toContainText(["2 of 3 rules changed"]);
  await page.getByRole("button", { name: "Show the difference" }).click();
  await expect(page.locator(".monaco-diff-editor")).toContainText("Dummy");
  await editor.screenshot("difference");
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
