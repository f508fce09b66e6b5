// The licences of the libraries that a bundle holds.
import { readdirSync, readFileSync } from "node:fs";
import { readManifest } from "./workspace.mjs";

/** The folder of the installed library that a file belongs to, or an empty list for a file of our own. */
export const libraryOf = (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [];

export function noticesOf(folders) {
  const notices = [...new Set(folders)].map((folder) => {
    const { name, version, license } = readManifest(folder);
    const texts = readdirSync(folder).filter((file) => /^(licen[sc]e|copying|notice)/i.test(file));
    return [
      `${name} ${version} (${license})`,
      ...texts.map((file) => readFileSync(`${folder}/${file}`, "utf8").trim()),
    ].join("\n\n");
  });
  return `${notices.sort().join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}
