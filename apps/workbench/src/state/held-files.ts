// The user's files, which stay in this page's memory.
import { MAX_FILE_BYTES } from "@penstock/market-data";
import { InputError } from "@penstock/numerics";
import { signal } from "@preact/signals";
import type { HeldFile } from "../worker/task.js";
import { isMentioned } from "./inputs.js";

export const heldFiles = signal<ReadonlyMap<string, HeldFile>>(new Map());
/** Why the last file could not even be opened or saved. */
export const fileTrouble = signal<string | undefined>(undefined);

let nextId = 0;

export async function bytesOf(file: File): Promise<Uint8Array<ArrayBuffer>> {
  if (file.size > MAX_FILE_BYTES) {
    throw new InputError(
      `${file.name} is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB. Split it, or keep fewer columns.`,
    );
  }
  const buffer = await file.arrayBuffer().catch(() => {
    throw new InputError(`Cannot read ${file.name}. If it is a folder, give the files in it.`);
  });
  return new Uint8Array(buffer);
}

/**
 * Copies files, so that a later change on disk cannot reach a run, and returns their names. A name that another file
 * already has gains a number, unless it is among those that are being replaced.
 * Files that are no longer named are let go.
 */
export async function hold(files: readonly File[], replaced: readonly string[] = []): Promise<string[]> {
  const contents = await Promise.all(files.map(bytesOf));
  const added = new Map<string, HeldFile>();
  const isTaken = async (name: string, bytes: Uint8Array): Promise<boolean> => {
    const other =
      added.get(name) ?? (replaced.includes(name) || !isMentioned(name) ? undefined : heldFiles.value.get(name));
    if (!other || other.blob.size !== bytes.length) return other !== undefined;
    return new Uint8Array(await other.blob.arrayBuffer()).some((byte, i) => byte !== bytes[i]);
  };
  for (const [i, file] of files.entries()) {
    let name = file.name;
    for (let n = 2; await isTaken(name, contents[i]); n++) name = file.name.replace(/(\.[^.]*)?$/, ` (${n})$1`);
    added.set(name, { id: nextId++, blob: new Blob([contents[i]]) });
  }
  heldFiles.value = new Map([...[...heldFiles.value].filter(([name]) => isMentioned(name)), ...added]);
  return [...added.keys()];
}

/** Does something with files, and tells the user if it fails. */
export async function withFiles(work: () => Promise<void>): Promise<void> {
  fileTrouble.value = undefined;
  await work().catch((error: Error) => {
    fileTrouble.value = error.message;
  });
}

export function save(name: string, blob: Blob): void {
  const href = URL.createObjectURL(new Blob([blob], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
