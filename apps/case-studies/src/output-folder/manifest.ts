// Which files in a folder Penstock wrote. Each run lists its own, with their SHA-256 digests, in a hidden file.
import { createHash } from "node:crypto";
import { closeSync, lstatSync, openSync, readFileSync, readSync } from "node:fs";
import { join } from "node:path";
import { unlistedFiles } from "./unlisted.js";

export const MANIFEST = ".penstock-files.json";

/** Each file's digest, by its name in the folder. */
export type Manifest = Record<string, string>;

export function manifestText(files: Manifest): string {
  return `${JSON.stringify({ formatVersion: 1, files }, null, 2)}\n`;
}

/** Policies and networks are made to be used by later runs, so none is ever removed, or missing for a moment. */
export function isSavedModel(name: string): boolean {
  return /(^|\/)(?!result\.json$)[^./][^/]*\.json$/.test(name);
}

/** Whether a name that was read from disk stays within its folder. */
export function isInside(name: string): boolean {
  return name.split("/").every((part) => /^[^\\:]+$/.test(part) && !/^\.+$/.test(part));
}

/** The files of earlier runs that are still there. Those about to be `replaced` are not looked into. */
export function earlierFiles(
  folder: string,
  replaced: readonly string[],
): Map<string, { digest: string; isChanged: boolean }> {
  const listed = Object.entries(readManifest(folder)).filter(
    ([name]) => isInside(name) && lstatSync(join(folder, name), { throwIfNoEntry: false })?.isFile(),
  );
  const hasChanged = (name: string, digest: string): boolean =>
    (name === "result.json" || !replaced.includes(name)) && digestOf(join(folder, name)) !== digest;
  const files = new Map(listed.map(([name, digest]) => [name, { digest, isChanged: hasChanged(name, digest) }]));
  if (files.get("result.json")?.isChanged === false) return files;
  for (const name of unlistedFiles(folder)) files.set(name, { digest: digestOf(join(folder, name)), isChanged: false });
  return files;
}

function readManifest(folder: string): Manifest {
  try {
    return { ...JSON.parse(readFileSync(join(folder, MANIFEST), "utf8")).files };
  } catch {
    // With no list, files are known by their content alone.
    return {};
  }
}

function digestOf(path: string): string {
  const hash = createHash("sha256");
  const buffer = Buffer.allocUnsafe(2 ** 20);
  const file = openSync(path, "r");
  try {
    for (let size = readSync(file, buffer); size > 0; size = readSync(file, buffer))
      hash.update(buffer.subarray(0, size));
  } finally {
    closeSync(file);
  }
  return hash.digest("hex");
}
