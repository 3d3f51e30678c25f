import { readFileSync } from "node:fs";
import { expect, test } from "../harness/test";

test("the installed extension lists its libraries and their licences", ({ editor }) => {
  const notices = readFileSync(editor.server.installed("dist/THIRD-PARTY.txt"), "utf8");
  expect(notices).toMatch(/Eclipse Public License[^]*org\.eclipse\.xtext/);
  expect(notices).toMatch(/vscode-languageclient [\d.]+ \(MIT\)/);
});
