// Fills dist/ with what the .vsix runs: the extension, its views, the server, and their notices.
import { buildSync } from "esbuild";
import { copyFileSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { npmNotices } from "./notices";

const serverBuild = "../headless/cli/target";

rmSync("dist", { recursive: true, force: true });
const { metafile } = buildSync({
  entryPoints: ["src/extension.ts"],
  outdir: "dist",
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
  minify: true,
  keepNames: true,
  metafile: true,
});

buildSync({
  entryPoints: ["src/views/page/main.ts", "src/views/page/main.css"],
  outdir: "dist/views",
  bundle: true,
  target: "chrome122",
  minify: true,
});

copyFileSync(`${serverBuild}/hors.jar`, "dist/hors.jar");
const runtime = process.env.HORS_RUNTIME;
// A .vsix cannot hold the symbolic links among the runtime's licences.
if (runtime) cpSync(runtime, "dist/runtime", { recursive: true, dereference: true });
writeFileSync(
  "dist/THIRD-PARTY.txt",
  [
    "Libraries in the server, hors.jar",
    readFileSync(`${serverBuild}/THIRD-PARTY.txt`, "utf8").trim(),
    "Libraries in the extension's scripts",
    ...npmNotices(Object.keys(metafile.inputs)),
  ].join("\n\n") + "\n",
);
