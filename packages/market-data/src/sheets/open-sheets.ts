import { InputError } from "@penstock/numerics";
import { MAX_FILE_BYTES } from "../limits.js";
import { toUtf8 } from "../text/decode-text.js";
import { type DataFile, rowsOf, type Sheet } from "./sheet.js";

const HIDDEN_FILE = /(^|[/\\])(\.[^./\\]|~\$|thumbs\.db|desktop\.ini)[^/\\]*$/i;
const NOTES =
  /(^|[/\\])(readme|licen[cs]e)([-_. ][^/\\]*)?$(?<!\.(csv|tsv|xlsx|json|xml|zip|gz))|\.(md|pdf|png|jpe?g|docx?)$/i;

/**
 * The sheets of a delimited, JSON or XML file, a workbook, or an archive of those. The contents tell which it is, and
 * each parser is loaded when first needed.
 */
export async function openSheets(file: DataFile, isPacked = false): Promise<Sheet[]> {
  const { name, bytes } = file;
  if (bytes.length > MAX_FILE_BYTES) {
    throw new InputError(
      `${name} is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB. Split it into several files.`,
    );
  }
  if (isZip(bytes)) return openZip(file, isPacked);
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) {
    if (isPacked) throw nested(name);
    return openSheets({ name, bytes: await (await import("./archive.js")).gunzip(file) }, true);
  }
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf) {
    throw new InputError(`${name} is an old or password-protected workbook. Save it as plain xlsx or CSV.`);
  }
  const text = toUtf8(bytes);
  const start = new TextDecoder().decode(text.subarray(0, 2000)).trimStart();
  if (!start && !text.some((byte, i) => byte > 32 && i >= 2000)) {
    throw new InputError(`${name} is empty. Download or save it again.`);
  }
  if (start.includes("\0") || /^(%PDF|<!doctype html|<html|<table)/i.test(start)) {
    throw new InputError(`${name} is not CSV, TSV, xlsx, JSON or XML. Download or save it in one of those forms.`);
  }
  if (/^(<[?!]|<[\w:.-]+(\s|>\s*<)|\{\s*["}]|\[\s*[{[\]])/.test(start)) {
    return (await import("../documents/open-document.js")).openDocument(name, text, start[0] === "<");
  }
  return [(await import("./delimited.js")).openDelimited(name, text)];
}

/** Whether a file's name shows that it only keeps data company, as in a downloaded folder. */
export function isCompanion(name: string): boolean {
  return HIDDEN_FILE.test(name) || NOTES.test(name);
}

function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;
}

/** One workbook at most, and no archive within an archive, so that the limit on unpacking holds. */
function nested(name: string): InputError {
  return new InputError(`${name} must hold CSV files or one workbook. Unpack it, and give the files that you need.`);
}

async function openZip(file: DataFile, isPacked: boolean): Promise<Sheet[]> {
  const parts = (await import("./archive.js")).unzip(file);
  if ("xl/workbook.xml" in parts) return (await import("../workbooks/open-workbook.js")).openWorkbook(file.name, parts);
  if ("mimetype" in parts || "[Content_Types].xml" in parts) {
    throw new InputError(`${file.name} is not an xlsx workbook. Save it as xlsx or CSV.`);
  }
  const members = Object.entries(parts).filter(([path]) => !HIDDEN_FILE.test(path));
  if (
    isPacked ||
    members.every(([path]) => NOTES.test(path)) ||
    members.filter(([, bytes]) => isZip(bytes)).length > 1
  ) {
    throw nested(file.name);
  }
  const sheets: Sheet[] = [];
  for (const [path, bytes] of members) {
    const name = `${file.name}/${path}`;
    if (NOTES.test(path)) sheets.push({ file: name, label: name, passedOver: "it is not a data file", ...rowsOf([]) });
    else sheets.push(...(await openSheets({ name, bytes }, true)));
  }
  return sheets;
}
