import { expect, test } from "../harness/test";

const grammar = "Grammar.\nS -> F e.\nF x -> b x (F (a x)).\nEnd.\n";

test("an .inf file is claimed only for a Grammar. line, and an .rs file never", async ({
  editor,
}) => {
  await editor.open("driver.inf", '[Version]\nSignature="$Windows NT$"\nGrammar.Files=1\n');
  await editor.open("main.rs", "fn main() {}\n");
  await editor.open("loop.INF", `(* A comment may come first. *)\n${grammar}`);
  await expect(editor.language).toHaveText("InfSat Scheme");
  await expect(editor.status).toHaveText("Safe, order 1");

  // The extension has seen the earlier two by now.
  for (const [name, language] of Object.entries({
    "driver.inf": "Plain Text",
    "main.rs": "Rust",
  })) {
    await editor.switchTo(name);
    await expect(editor.language).toHaveText(language);
    await expect(editor.status).toBeHidden();
  }
});

test("a lens gives the answer on finiteness, and leads to the cycle", async ({ editor }) => {
  await editor.open("ping.inf", "Grammar.\nS -> Ping.\nPing -> b e Pong.\nPong -> a Ping.\nEnd.\n");
  const lens = editor.pane.locator(".codelens-decoration", { hasText: "finiteness" });
  await expect(lens).toContainText("finiteness · infinite");
  await lens.getByText("Show the cycle").click();
  await editor.choose("adds", "Line 4");

  // The head of that rule is selected, and the new rule takes its name.
  await expect(editor.page.locator(".statusbar")).toContainText("Ln 4, Col 5 (4 selected)");
  await editor.page.keyboard.type("Pong -> e. Unused");
  await expect(lens).toHaveText("finiteness · finite");
});

test("the user's choice of language wins, either way", async ({ editor }) => {
  await editor.open("chosen.inf", grammar);
  await expect(editor.language).toHaveText("InfSat Scheme");
  await editor.chooseLanguage("Plain Text");
  await expect(editor.status).toBeHidden();

  await editor.open("notes.txt", grammar.replace("F e", "Missing e"));
  await editor.chooseLanguage("InfSat Scheme");
  await expect(editor.errors).toHaveCount(1);

  await editor.switchTo("chosen.inf");
  await expect(editor.language).toHaveText("Plain Text");
});

for (const { file, snippet, status, comment } of [
  { file: "new.hrs", snippet: "scheme", status: "Safe, order 1", comment: "// %BEGING" },
  { file: "new.pda", snippet: "automaton", status: "Automaton, order 1", comment: "// %BEGINPDA" },
]) {
  test(`the snippet for ${file} is valid, and a line can be commented out`, async ({ editor }) => {
    await editor.open(file, "");
    await editor.run("Snippets: Insert Snippet");
    await editor.choose(snippet, snippet);
    await expect(editor.status).toHaveText(status);

    await editor.page.keyboard.press("Escape");
    await editor.goTo("%BEGIN");
    await editor.page.keyboard.press("Control+/");
    await expect.poll(() => editor.save()).toContain(comment);
  });
}
