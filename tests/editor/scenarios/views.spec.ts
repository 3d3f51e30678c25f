import { existsSync, readFileSync } from "node:fs";
import * as path from "node:path";
import type { Editor } from "../harness/editor";
import { root } from "../harness/project";
import { paperExample } from "../harness/samples";
import { expect, test } from "../harness/test";
import { View } from "../harness/view";

const example = (name: string): string => readFileSync(path.join(root, "examples", name), "utf8");

/** Set LARGE_SCHEME to the path of a .hrs file to see that in the screenshots in its place. */
function largeScheme(): string {
  if (process.env.LARGE_SCHEME) return readFileSync(process.env.LARGE_SCHEME, "utf8");
  const rule = (i: number): string => `F${i} k x -> br (k x) (F${(i + 1) % 240} (G k) (a x)).\n`;
  return `S -> F0 b e.\nG k x -> k (k x).\n${Array.from({ length: 240 }, (_, i) => rule(i)).join("")}`;
}

async function focusText(editor: Editor): Promise<void> {
  await editor.page.locator(".editor-group-container").first().locator(".tab.active").click();
  await expect(editor.pane).toHaveClass(/\bfocused\b/);
}

test.beforeEach(({ editor }) => editor.run("View: Close Primary Side Bar"));
test.afterEach(({ editor }) => editor.run("View: Toggle Primary Side Bar Visibility"));

test("the tree unfolds, leads to its source, and follows the text", async ({ editor }) => {
  await editor.open("tree.hrs", paperExample);
  const view = await View.open(editor, "Show the Value Tree");
  await expect(view.label("2.1")).toHaveText("a");
  await view.inspect("tree");

  await view.label("2.2.1.1.1.1").click();
  await expect(view.label("2.2.1.1.1.1.1")).toHaveText("h");
  await view.press("ArrowUp", "f");
  await expect(view.label("2.2.1.1.1.1")).toHaveText("…");

  await view.label("2.1").click();
  await focusText(editor);
  await expect(editor.selection).toHaveText("Ln 1, Col 9 (1 selected)");
  await editor.page.keyboard.insertText("oops(");
  await expect(view.notice).toContainText("The file has errors");
  await expect(view.label("2.1")).toHaveText("a");
  for (let i = 0; i < "oops(".length; i++) await editor.page.keyboard.press("Backspace");
  await editor.page.keyboard.insertText("'<script>&'");
  await expect(view.label("2.1")).toHaveText("<script>&");
  await expect(view.notice).toBeEmpty();

  await view.button("Save SVG").click();
  await expect(editor.page.locator(".quick-input-box input")).toHaveValue(/tree-tree\.svg$/);
  await editor.page.keyboard.press("Enter");
  const saved = editor.file("tree-tree.svg");
  await expect
    .poll(() => existsSync(saved) && readFileSync(saved, "utf8"))
    .toContain(">&lt;script&gt;&amp;</text>");

  await editor.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await view.button("Copy TikZ").click();
  await expect
    .poll(() => editor.page.evaluate(() => navigator.clipboard.readText()))
    .toContain("\\begin{tikzpicture}");
  await view.close();
});

test("a slow node gets more steps; the picture pans, zooms and loads nothing", async ({
  editor,
}) => {
  const twice = (depth: number): string => (depth === 0 ? "I" : `(T ${twice(depth - 1)})`);
  await editor.open(
    "slow.hrs",
    `S -> br (${twice(17)} late) L.\nT f x -> f (f x).\nI x -> x.\nL -> L.\n`,
  );
  const view = await View.open(editor, "Show the Value Tree");
  await expect(view.label("1")).toHaveText("?");
  await view.press("ArrowDown", "ArrowDown", "m");
  await expect(view.label("1")).toHaveText("late");
  await expect(view.label("2")).toHaveText("?");

  const box = async () => (await view.label("").boundingBox()) ?? { x: 0, y: 0, width: 0 };
  const before = await box();
  await editor.page.mouse.move(before.x, before.y + 200);
  await editor.page.mouse.down();
  await editor.page.mouse.move(before.x, before.y + 300, { steps: 3 });
  await editor.page.mouse.up();
  await expect.poll(async () => (await box()).y).toBeCloseTo(before.y + 100, 0);
  await view.press("+");
  await expect.poll(async () => (await box()).width / before.width).toBeCloseTo(1.25, 1);

  const policy = view.frame.locator('meta[http-equiv="Content-Security-Policy"]');
  await expect(policy).toHaveAttribute("content", /^default-src 'none'/);
  await expect(policy).not.toHaveAttribute("content", /unsafe|http|\*/);
  await view.close();
});

test("the graph shows a violation, and keeps in step with the editor", async ({ editor }) => {
  await editor.open("graph.hrs", paperExample);
  const view = await View.open(editor, "Show the Computation Graph");
  await expect(view.picture).toContainText("z (order 0) is bound by λz");
  await expect(view.picture.locator(".arrow.fault, .arrow.expected")).toHaveCount(2);
  await expect(view.frame.getByRole("list", { name: "Legend" })).toContainText("to its binder");

  await focusText(editor);
  await editor.goTo("z).");
  await expect(view.selected).toHaveText("z");
  await view.inspect("graph");

  await view.frame.locator(".item.terminal > text", { hasText: /^g$/ }).click();
  await focusText(editor);
  await expect(editor.selection).toHaveText("Ln 2, Col 12 (1 selected)");
  await editor.page.keyboard.press("Backspace");
  await editor.page.keyboard.insertText("'_%$'");
  await expect(view.picture).toContainText("_%$");
  await view.close();
});

test("the stepper goes both ways, and finds where collapse is needed", async ({ editor }) => {
  await editor.open("walk.hrs", example("unsafe-walk.hrs"));
  const view = await View.open(editor, "Step Through the Automaton");
  const title = view.frame.locator(".heading").first();
  await expect(title).toHaveText("Step 1, at the root: lambda (L)");
  await view.press("ArrowRight", "ArrowRight", "ArrowLeft");
  await expect(title).toHaveText("Step 2, at the root: application (A)");
  await view.button("To terminal").click();
  await expect(title).toHaveText("Step 4, at the root: terminal (S)");
  await view.press("ArrowRight");
  await expect(view.notice).toHaveText("Choose a branch, from 1 to 2.");
  await view.button("2").click();
  await expect(title).toHaveText("Step 5, at path 2: lambda (L)");
  await view.press("ArrowLeft", "1");
  await expect(title).toHaveText("Step 5, at path 1: lambda (L)");

  await view.button("To differing collapse").click();
  await expect(view.picture).toContainText("After collapse");
  await expect(view.picture).toContainText("Stack: not safe");
  await view.inspect("stepper");
  await view.close();
});

test("the stepper runs a hand-written automaton, and follows its text", async ({ editor }) => {
  await editor.open("brackets.pda", example("brackets.pda"));
  const view = await View.open(editor, "Step Through the Automaton");
  await view.press("t", "1", "t", "1", "t");
  await expect(view.picture).toContainText("State choose, with bracket on top.");
  await expect(view.picture).toContainText("Line 13: choose bracket -> emit next");
  await view.inspect("automaton");

  await focusText(editor);
  await editor.goTo("next open");
  await editor.page.keyboard.insertText("the");
  await expect(view.picture).toContainText("emit thenext");
  await view.close();
});

test("each view of a large scheme is legible", async ({ editor }) => {
  const text = largeScheme();
  await editor.open("large.hrs", text);
  const rule = [...text.matchAll(/^[A-Z]\w*(?= .*->)/gm)][150]?.[0] ?? "";
  const graph = await View.open(editor, "Show the Computation Graph");
  await expect(graph.picture).toContainText("Cut: this shows");
  await focusText(editor);
  await editor.page.keyboard.press("Control+g");
  const line = text.split("\n").findIndex((candidate) => candidate.startsWith(`${rule} `)) + 1;
  await editor.choose(`:${line}`, `line ${line}`);
  await expect(graph.selected).toContainText(`${rule} = λ`);
  await graph.inspect("large-graph");
  await graph.close();

  const tree = await View.open(editor, "Show the Value Tree");
  await tree.inspect("large-tree");
  await tree.close();

  const stepper = await View.open(editor, "Step Through the Automaton");
  await stepper.press("t", "2", "t", "1", "t", "1", "t");
  await expect(stepper.picture).toContainText("more");
  await stepper.inspect("large-stepper");
  await stepper.close();
});

test("the rewriting takes the redex that is clicked, and survives a reload", async ({ editor }) => {
  await editor.open(
    "rewrite.hrs",
    "S -> T I (I e).\nT f x -> br (f (f x)) (T (T f) x).\nI x -> a x.\n",
  );
  const view = await View.open(editor, "Show the Rewriting");
  const redexes = view.frame.locator('.item[data-kind="redex"] > text');
  await view.press("ArrowRight");
  await expect(redexes).toHaveText(["T", "I"]);
  await redexes.last().click();
  await expect(redexes).toHaveText(["T"]);
  await view.press("t", "t", "t", "t", "ArrowLeft", "ArrowRight");
  await expect(view.frame.locator(".frame")).toHaveCount(7);
  await view.inspect("rewriting");

  await editor.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await view.button("Copy LaTeX").click();
  await expect
    .poll(() => editor.page.evaluate(() => navigator.clipboard.readText()))
    .toContain(String.raw`$T\;I\;(\underline{I\;e})$`);

  const before = (await view.picture.textContent()) ?? "";
  await editor.reload();
  await expect(view.picture).toHaveText(before);
  await view.press("Home");
  await expect(redexes).toHaveText(["S"]);
  await view.close();
});
