import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { type DataFile, MAX_FILE_BYTES } from "@penstock/market-data";
import { InputError } from "@penstock/numerics";
import { fileError } from "./file-error.js";

/** Text, workbooks, zip archives, OMIE's numbered endings, or no ending at all. */
const DATA_FILE = /\.(csv|tsv|tab|txt|dat|xlsx|xlsm|xls|zip|\d+)$|^[^.]*$/i;
/** Hidden files, and the lock files that Excel and Windows leave. */
const CLUTTER = /^(\.|~\$|desktop\.ini$|thumbs\.db$)/i;

const filesRead = new Set<string>();

/** Whether this run took a file as input, which it must then not overwrite. */
export function wasRead(path: string): boolean {
  return filesRead.has(realpathSync(path));
}

export function readInput(path: string): DataFile {
  try {
    const stats = statSync(path);
    if (stats.size > MAX_FILE_BYTES) {
      throw new InputError(`${path} is larger than ${MAX_FILE_BYTES / 2 ** 20} MB. Split it into several files.`);
    }
    const bytes = readFileSync(path);
    if (stats.isFile()) filesRead.add(realpathSync(path));
    return { name: path, bytes };
  } catch (error) {
    throw fileError(error, "read", path);
  }
}

/** The files named, and the data files directly inside the folders named. */
export function readDataFiles(paths: readonly string[]): { files: DataFile[]; warnings: string[] } {
  const warnings: string[] = [];
  const files = paths.flatMap((path) => {
    const entries = entriesOf(path);
    if (!entries) return readInput(path);
    const taken = entries.filter((name) => DATA_FILE.test(name) && !isFolder(join(path, name)));
    if (taken.length === 0)
      throw new InputError(`The folder ${path} holds no CSV, text or xlsx file. Name the files themselves.`);
    const skipped = entries.filter((name) => !taken.includes(name));
    if (skipped.length > 0)
      warnings.push(`In ${path}, these were not read: ${skipped.join(", ")}. Name any that is data.`);
    return taken.map((name) => readInput(join(path, name)));
  });
  return { files, warnings };
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

function entriesOf(path: string): string[] | null {
  try {
    return isFolder(path)
      ? readdirSync(path)
          .filter((name) => !CLUTTER.test(name))
          .sort()
      : null;
  } catch (error) {
    throw fileError(error, "read", path);
  }
}
