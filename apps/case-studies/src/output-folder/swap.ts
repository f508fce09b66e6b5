// Swapping drafts in. The earlier files are set aside, and a journal says how to put them back until the swap is done.
import {
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { fileError } from "../files/file-error.js";
import { isInside, isSavedModel } from "./manifest.js";

interface Entry {
  name: string;
  existed: boolean;
  hasDraft: boolean;
}

export const draftPath = (work: string, name: string): string => join(work, `new-${encodeURIComponent(name)}`);
const asidePath = (work: string, name: string): string => join(work, `old-${encodeURIComponent(name)}`);
const journalPath = (work: string): string => join(work, "journal");
const isThere = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

/** It is synchronous, so no signal's handler runs part-way. If it throws, `undoSwap` must follow. */
export function swap(folder: string, work: string, written: readonly string[], removed: readonly string[]): void {
  const entries = [...written, ...removed].map(
    (name): Entry => ({ name, existed: isThere(join(folder, name)), hasDraft: written.includes(name) }),
  );
  writeFileSync(`${journalPath(work)}.draft`, JSON.stringify(entries), { flush: true });
  renameSync(`${journalPath(work)}.draft`, journalPath(work));
  let target = folder;
  try {
    // A file that another program holds open fails here, before any new file is in place.
    for (const { name } of entries.filter(({ existed }) => existed)) {
      target = join(folder, name);
      (isSavedModel(name) ? copyFileSync : renameSync)(target, asidePath(work, name));
    }
    for (const name of written) {
      target = join(folder, name);
      mkdirSync(dirname(target), { recursive: true });
      renameSync(draftPath(work, name), target);
    }
  } catch (error) {
    throw fileError(error, "write", target);
  }
  rmSync(journalPath(work));
}

/** Puts back the files that an unfinished swap moved, whether this run or a killed one began it. It may be repeated. */
export function undoSwap(folder: string, work: string): void {
  if (!existsSync(journalPath(work))) return;
  const entries: Entry[] = JSON.parse(readFileSync(journalPath(work), "utf8"));
  for (const { name, existed, hasDraft } of entries.filter(({ name }) => isInside(name))) {
    const [target, aside] = [join(folder, name), asidePath(work, name)];
    const isPlaced = hasDraft && !isThere(draftPath(work, name));
    if (isPlaced && !existed) rmSync(target, { force: true });
    else if (isThere(aside) && (isPlaced || !isThere(target))) putBack(aside, target);
  }
  rmSync(journalPath(work));
}

/** Whatever made a rename fail may do so again. */
function putBack(aside: string, target: string): void {
  try {
    renameSync(aside, target);
  } catch {
    copyFileSync(aside, target);
  }
}
