// An output folder holds one whole run. A run claims the folder, writes drafts, and swaps them in all at once.
import { createHash } from "node:crypto";
import {
  closeSync,
  copyFileSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  rmdirSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { InputError } from "@penstock/numerics";
import { fileError } from "../files/file-error.js";
import { wasRead } from "../files/read-files.js";
import { withClaim } from "./claim.js";
import { earlierFiles, isSavedModel, MANIFEST, type Manifest, manifestText } from "./manifest.js";
import { draftPath, swap } from "./swap.js";
import { isKnownByContent, removeUnlistedDrafts } from "./unlisted.js";

/**
 * Replaces the earlier run in a folder by these files, or else changes nothing. It returns a warning for each file of
 * the earlier run that has to stay, and for each other file that was in the way.
 */
export async function writeFolder(
  folder: string,
  files: Readonly<Record<string, Iterable<string>>>,
): Promise<string[]> {
  try {
    mkdirSync(folder, { recursive: true });
    return await withClaim(folder, async ({ work, renew }) => {
      const earlier = earlierFiles(folder, Object.keys(files));
      for (const name of Object.keys(files)) refuseToReplace(folder, name);
      const backups = Object.keys(files)
        .filter((name) => !earlier.has(name) && isForeign(folder, name))
        .map((name) => ({ name, backup: draftBackup(folder, work, name) }));
      const isUpdate = Object.keys(files).some((name) => earlier.has(name) && wasRead(join(folder, name)));
      const manifest: Manifest = {};
      for (const [name, chunks] of Object.entries(files)) {
        manifest[name] = await writeDraft(draftPath(work, name), chunks, renew);
      }

      const left = [...earlier].filter(([name]) => !Object.hasOwn(files, name));
      const kept = left.flatMap(([name, { digest, isChanged }]) => {
        const reason = reasonToKeep(folder, name, isChanged);
        return reason ? [{ name, digest, reason }] : [];
      });
      const removed = left.map(([name]) => name).filter((name) => !kept.some((file) => file.name === name));
      for (const { name, digest } of kept) manifest[name] = digest;
      writeFileSync(draftPath(work, MANIFEST), manifestText(manifest), { flush: true });

      swap(folder, work, [...backups.map(({ backup }) => backup), ...Object.keys(files), MANIFEST], removed);
      removeUnlistedDrafts(folder);
      for (const name of removed) if (name.includes("/")) removeIfEmpty(dirname(join(folder, name)));
      // A job that updates its policy every few minutes need not hear each time of the policies beside it.
      const told = kept.filter(({ name }) => !(isUpdate && isSavedModel(name)));
      return [
        ...told.map(
          ({ name, reason }) => `${join(folder, name)} is from an earlier run. It was kept, since ${reason}.`,
        ),
        ...backups.map(
          ({ name, backup }) =>
            `${join(folder, name)} was not known as Penstock's, and is now ${join(folder, backup)}.`,
        ),
      ];
    });
  } catch (error) {
    throw fileError(error, "write", folder);
  }
}

function refuseToReplace(folder: string, name: string): void {
  const path = join(folder, name);
  const existing = statSync(path, { throwIfNoEntry: false });
  if (!existing) return;
  if (existing.isDirectory()) throw new InputError(`Cannot write ${path}: it is a folder. Choose another --out.`);
  // A saved model is replaced in one step, so a scheduled job may update it in place.
  if (wasRead(path) && !(isSavedModel(name) && isKnownByContent(folder, name))) {
    throw new InputError(`${path} is an input of this run and would be replaced. Choose another --out.`);
  }
}

function isForeign(folder: string, name: string): boolean {
  return Boolean(statSync(join(folder, name), { throwIfNoEntry: false })?.size) && !isKnownByContent(folder, name);
}

/** A script relies on a run to write its usual names, so a file in the way is kept under a free name, not refused. */
function draftBackup(folder: string, work: string, name: string): string {
  let backup = `${name}.bak`;
  for (let nth = 2; existsSync(join(folder, backup)); nth++) backup = `${name}.${nth}.bak`;
  copyFileSync(join(folder, name), draftPath(work, backup));
  return backup;
}

function reasonToKeep(folder: string, name: string, isChanged: boolean): string | undefined {
  if (wasRead(join(folder, name))) return "this run read it";
  if (isSavedModel(name)) return "other runs may need it";
  return isChanged ? "it has been edited" : undefined;
}

/** Returns the draft's digest. It yields between chunks, so that Ctrl-C is heard. */
async function writeDraft(path: string, chunks: Iterable<string>, renew: () => void): Promise<string> {
  const hash = createHash("sha256");
  const file = openSync(path, "wx");
  try {
    for (const chunk of chunks) {
      const bytes = Buffer.from(chunk);
      hash.update(bytes);
      writeFileSync(file, bytes);
      renew();
      await nextTurn();
    }
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
  return hash.digest("hex");
}

function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // It holds other files, or is gone already.
  }
}
