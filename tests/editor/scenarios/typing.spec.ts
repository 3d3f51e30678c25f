import { readdirSync, readFileSync } from "node:fs";
import * as path from "node:path";
import { root } from "../harness/project";
import { expect, test } from "../harness/test";

const unindented = (text: string): string => text.replace(/^[ \t]+/gm, "");

test("Enter starts a new line while a proposal is shown, and Tab accepts it", async ({
  editor,
}) => {
  const { keyboard } = editor.page;
  const proposals = editor.pane.locator(".suggest-widget.visible .monaco-list-row.focused");
  await editor.open("enter.hrs", "");
  await expect(editor.status).toHaveText("Invalid");
  for (const line of ["%BEGING", "S -> Far a. Far f -> f"]) {
    await keyboard.type(line);
    await expect(async () => {
      if (!(await proposals.isVisible())) await keyboard.press("Control+Space");
      await expect(proposals).toBeVisible({ timeout: 5_000 });
    }).toPass();
    await keyboard.press("Enter");
  }
  // What closes itself, or spans lines, has come out doubled.
  const rest = "/* a\n'b */ (\n'(' (";
  await keyboard.type(`${rest}Fa`);
  await editor.pressUntil(["Control+Space"], proposals.filter({ hasText: "Far" }));
  await keyboard.press("Tab");
  await keyboard.type(" f\n)).");
  expect(unindented(await editor.save())).toBe(
    `%BEGING\nS -> Far a. Far f -> f\n${rest}Far f\n)).`,
  );
});

test("a new InfSat file may start with a comment", async ({ editor }) => {
  await editor.open("comment.inf", "");
  await editor.page.keyboard.type("(*");
  await expect(editor.language).toHaveText("InfSat Scheme");
  await expect(editor.status).toHaveText("Invalid");
  await editor.page.keyboard.type(" `a`\nb *)\n");
  expect(unindented(await editor.save())).toBe("(* `a`\nb *)\n");
});

// These take minutes, and meet no key that the tests above leave out.
if (process.env.TYPE_EXAMPLES !== undefined) {
  const folder = path.join(root, "examples");
  const examples = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(
    (name) => /\.(hrs|hors|pda|inf)$/.test(name) && !name.split(path.sep).includes("target"),
  );
  for (const name of examples) {
    test(`typing ${name} key by key gives its text`, async ({ editor }) => {
      const text = readFileSync(path.join(folder, name), "utf8");
      await editor.open(name.replaceAll(path.sep, "-"), "");
      for (const line of text.split(/(?<=\n)/)) {
        await editor.page.keyboard.type(line.replace(/\n$/, ""));
        // An .inf file gets its language from its first line, which a robot could outrun.
        await expect(editor.status).toBeVisible();
        // Time for a proposal to appear, where the line ends in a word.
        if (/\w\n$/.test(line)) await editor.page.waitForTimeout(300);
        if (line.endsWith("\n")) await editor.page.keyboard.press("Enter");
      }
      expect(unindented(await editor.save())).toBe(unindented(text));
    });
  }
}
