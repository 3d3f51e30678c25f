import assert from "node:assert/strict";
import { test } from "node:test";
import { npmNotices } from "../scripts/notices";

test("each bundled package is listed once, with its licence's name and text", () => {
  const notices = npmNotices([
    "src/extension.ts",
    "node_modules/vscode-languageclient/lib/node/main.js",
    "node_modules/vscode-languageclient/lib/common/api.js",
    "node_modules/@eslint/js/src/index.js",
  ]);
  assert.deepEqual(
    notices.map((notice) => /^--- (\S+) [\d.]+ \((.*)\)/.exec(notice)?.slice(1)),
    [
      ["@eslint/js", "MIT"],
      ["vscode-languageclient", "MIT"],
    ],
  );
  for (const notice of notices) assert.match(notice, /Permission is hereby granted/);
});
