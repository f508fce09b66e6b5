import { InputError } from "@penstock/numerics";
import { MAX_FILE_BYTES } from "../limits.js";
import { decodeText } from "../text/decode-text.js";
import type { DataFile, Sheet } from "./sheet.js";

/** The sheets of a delimited file, a workbook or a zip archive of those. Each parser is loaded when first needed. */
export async function openSheets(file: DataFile, isPacked = false): Promise<Sheet[]> {
  const { name, bytes } = file;
  if (bytes.length > MAX_FILE_BYTES) {
    throw new InputError(
      `${name} is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB. Split it into several files.`,
    );
  }
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8) return openZip(file, isPacked);
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf) {
    throw new InputError(`${name} is an old or password-protected workbook. Save it as plain xlsx or CSV.`);
  }
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) throw new InputError(`${name} is compressed with gzip. Unpack it first.`);
  const text = decodeText(bytes);
  const start = text.slice(0, 2000).trimStart();
  if (!/\S/.test(text)) throw new InputError(`${name} is empty. Download or save it again.`);
  if (start.includes("\0") || /^(%PDF|<[?!]|<html|<table|\{\s*"|\[\s*[{[])/i.test(start)) {
    throw new InputError(`${name} is not CSV, TSV or xlsx. Download or save it in one of those forms.`);
  }
  return [(await import("./delimited.js")).openDelimited(name, text)];
}

/** Whether a file's name shows that it only keeps data company, as in a downloaded folder. */
export function isCompanion(name: string): boolean {
  return /(^|[/\\])(\.[^./\\]|~\$|readme|licen[cs]e|thumbs\.db|desktop\.ini)[^/\\]*$|\.(md|pdf|png|jpe?g|docx?)$/i.test(
    name,
  );
}

async function openZip(file: DataFile, isPacked: boolean): Promise<Sheet[]> {
  const parts = (await import("./archive.js")).unzip(file);
  if ("xl/workbook.xml" in parts) return (await import("./workbook.js")).openWorkbook(file.name, parts);
  if ("mimetype" in parts || "[Content_Types].xml" in parts) {
    throw new InputError(`${file.name} is not an xlsx workbook. Save it as xlsx or CSV.`);
  }
  const members = Object.entries(parts).filter(([path]) => !isCompanion(path));
  // One workbook at most, and no archive within an archive, so that the limit on unpacking holds.
  if (
    isPacked ||
    members.length === 0 ||
    members.filter(([, bytes]) => bytes[0] === 0x50 && bytes[1] === 0x4b).length > 1
  ) {
    throw new InputError(
      `${file.name} must hold CSV files or one workbook. Unpack it, and give the files that you need.`,
    );
  }
  const sheets: Sheet[] = [];
  for (const [path, bytes] of members)
    sheets.push(...(await openSheets({ name: `${file.name}/${path}`, bytes }, true)));
  return sheets;
}
