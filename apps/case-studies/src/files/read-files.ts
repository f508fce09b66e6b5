import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { type DataFile, MAX_FILE_BYTES } from "@penstock/market-data";
import { InputError } from "@penstock/numerics";
import { fileError } from "./file-error.js";
import { readStandardInput } from "./standard-input.js";

/** Tables, workbooks, archives of them, and OMIE's numbered endings. */
const TABLE = /\.(csv|tsv|tab|dat|xlsx|xlsm|xls|zip|\d+)$/i;
/** A table or a note. */
const TEXT = /\.txt$|^[^.]*$/i;
/** Beside tables these are mostly settings, or the download that the tables were made from. */
const RAW = /\.(json|xml|gz)$/i;
/** Hidden files, and the lock files that Excel and Windows leave. */
const CLUTTER = /^(\.|~\$|desktop\.ini$|thumbs\.db$)/i;

const filesRead = new Set<string>();

/** Whether this run took a file as input, which it must then not overwrite. */
export function wasRead(path: string): boolean {
  return filesRead.has(realpathSync(path));
}

/** A path that a scenario file names is looked for beside that file first. */
function locate(name: string, namedIn?: string): string {
  const nearby = namedIn === undefined ? name : resolve(dirname(namedIn), name);
  return existsSync(nearby) ? nearby : name;
}

/** What `--scenario` means: a file if there is one or if it looks like a path, and else a built-in scenario's name. */
export function scenarioFrom(source: string): DataFile | string {
  return /[./\\]/.test(source) || (existsSync(source) && !isFolder(source)) ? readFile(source) : source;
}

export function readFile(name: string, namedIn?: string): DataFile {
  if (name === "-") return readStandardInput();
  const path = locate(name, namedIn);
  try {
    const stats = statSync(path);
    if (stats.size > MAX_FILE_BYTES) {
      throw new InputError(`${path} is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB. Split it into several files.`);
    }
    const bytes = readFileSync(path);
    if (stats.isFile()) filesRead.add(realpathSync(path));
    return { name: path, bytes };
  } catch (error) {
    throw fileError(error, "read", path);
  }
}

/** The data files directly inside a folder, or undefined if this is no folder. */
export function readFolder(name: string, namedIn?: string): { files: DataFile[]; warnings: string[] } | undefined {
  const path = locate(name, namedIn);
  const entries = entriesOf(path);
  if (!entries) return undefined;
  const files = entries.filter((entry) => !isFolder(join(path, entry)));
  const endings = [TEXT, files.some((entry) => TABLE.test(entry)) ? TABLE : RAW];
  const taken = files.filter((entry) => endings.some((ending) => ending.test(entry)) && !isOwn(join(path, entry)));
  if (taken.length === 0)
    throw new InputError(`The folder ${path} holds no CSV, text, xlsx, JSON or XML file. Name the files themselves.`);
  const skipped = entries.filter((entry) => !taken.includes(entry));
  return {
    files: taken.map((entry) => readFile(join(path, entry))),
    warnings:
      skipped.length > 0 ? [`In ${path}, these were not read: ${skipped.join(", ")}. Name any that is data.`] : [],
  };
}

/** A result or a policy that was stored among the data is not more data. */
function isOwn(path: string): boolean {
  try {
    return /\.json$/i.test(path) && readFileSync(path).subarray(0, 200).includes('"formatVersion"');
  } catch {
    return false;
  }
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
