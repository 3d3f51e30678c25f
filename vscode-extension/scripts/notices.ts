import { readdirSync, readFileSync } from "node:fs";

/** The name, version, licence and licence text of each npm package that owns one of the files. */
export function npmNotices(bundledFiles: readonly string[]): string[] {
  const folders = bundledFiles.flatMap(
    (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  return [...new Set(folders)].map(notice).sort();
}

function notice(folder: string): string {
  const manifest = JSON.parse(readFileSync(`${folder}/package.json`, "utf8")) as {
    name: string;
    version: string;
    license?: string;
  };
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (manifest.license === undefined || file === undefined) {
    throw new Error(`${manifest.name} is bundled, but does not state its licence`);
  }
  const text = readFileSync(`${folder}/${file}`, "utf8").trim().replaceAll("\r\n", "\n");
  return `--- ${manifest.name} ${manifest.version} (${manifest.license})\n\n${text}`;
}
