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
    await editor.page.locator(`.tab[data-resource-name="${name}"]`).click();
    await editor.expectActive(name);
    await expect(editor.language).toHaveText(language);
    await expect(editor.status).toBeHidden();
  }
});

test("the user's choice of language wins, either way", async ({ editor }) => {
  await editor.open("chosen.inf", grammar);
  await expect(editor.language).toHaveText("InfSat Scheme");
  await editor.chooseLanguage("Plain Text");
  await expect(editor.status).toBeHidden();

  await editor.open("notes.txt", grammar.replace("F e", "Missing e"));
  await editor.chooseLanguage("InfSat Scheme");
  await expect(editor.errors).toHaveCount(1);

  await editor.page.locator('.tab[data-resource-name="chosen.inf"]').click();
  await editor.expectActive("chosen.inf");
  await expect(editor.language).toHaveText("Plain Text");
});
