import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "@penstock/numerics";
import { fileError } from "./file-error.js";
import { wasRead } from "./read-files.js";

/**
 * Writes files under a folder. Each goes to a hidden file first, and only when all are written are they renamed into
 * place, so a run that fails leaves earlier results whole.
 */
export function writeFiles(folder: string, files: Readonly<Record<string, Iterable<string>>>): void {
  const drafts = new Map<string, string>();
  let target = folder;
  try {
    for (const [name, chunks] of Object.entries(files)) {
      target = join(folder, name);
      refuseToReplace(target);
      mkdirSync(dirname(target), { recursive: true });
      const draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
      drafts.set(target, draft);
      writeChunks(draft, chunks);
    }
    for (const [path, draft] of drafts) {
      target = path;
      renameSync(draft, target);
    }
  } catch (error) {
    for (const draft of drafts.values()) rmSync(draft, { force: true });
    throw fileError(error, "write", target);
  }
}

function writeChunks(path: string, chunks: Iterable<string>): void {
  const file = openSync(path, "w");
  try {
    for (const chunk of chunks) writeFileSync(file, chunk);
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

function refuseToReplace(path: string): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (!existing) return;
  if (existing.isDirectory()) throw new InputError(`Cannot write ${path}: it is a folder. Choose another --out.`);
  if (wasRead(path))
    throw new InputError(`${path} is an input of this run and would be replaced. Choose another --out.`);
}
