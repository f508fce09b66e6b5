import { InputError } from "@penstock/numerics";
import { unzipSync, ZipPassThrough } from "fflate";
import { MAX_UNPACKED_BYTES } from "../limits.js";
import { quote } from "../text/wording.js";
import type { DataFile } from "./sheet.js";

/** The files in a zip archive, by path. Their stated sizes are checked first, and their checksums after. */
export function unzip({ name, bytes }: DataFile): Record<string, Uint8Array> {
  const paths: string[] = [];
  let total = 0;
  const list = (entry: { name: string; originalSize: number }): boolean => {
    // A damaged directory can claim billions of entries, each of which takes at least 46 bytes.
    if (46 * paths.push(entry.name) > bytes.length) throw damaged(name);
    total += entry.originalSize;
    return false;
  };
  let parts: Record<string, Uint8Array>;
  let checksums: number[];
  try {
    unzipSync(bytes, { filter: list });
    parts = total > MAX_UNPACKED_BYTES ? {} : unzipSync(bytes, { filter: (entry) => !entry.name.endsWith("/") });
    checksums = statedChecksums(bytes, paths.length);
  } catch {
    throw damaged(name);
  }
  if (total > MAX_UNPACKED_BYTES) throw tooLarge(name);
  const spoilt = paths.find((path, i) => Object.hasOwn(parts, path) && checksum(parts[path]) !== checksums[i]);
  if (spoilt !== undefined) throw damaged(name, `: ${quote(spoilt)} fails its checksum`);
  return parts;
}

/** The contents of a gzip file. The platform's decoder checks the checksum. */
export async function gunzip({ name, bytes }: DataFile): Promise<Uint8Array> {
  const packed = new Blob([bytes as Uint8Array<ArrayBuffer>]).stream();
  const reader = packed.pipeThrough(new DecompressionStream("gzip")).getReader();
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  for (let total = 0; total <= MAX_UNPACKED_BYTES; ) {
    const { value } = await reader.read().catch(() => Promise.reject(damaged(name)));
    if (!value) return new Uint8Array(await new Blob(pieces).arrayBuffer());
    pieces.push(value);
    total += value.length;
  }
  await reader.cancel();
  throw tooLarge(name);
}

function damaged(name: string, detail = ""): InputError {
  return new InputError(`${name} is a damaged workbook or archive${detail}. Download or save it again.`);
}

function tooLarge(name: string): InputError {
  return new InputError(
    `${name} unpacks to more than the limit of ${MAX_UNPACKED_BYTES / 2 ** 20} MiB. Split it, or save it as CSV.`,
  );
}

/** The CRC-32 of each entry in the central directory, which the unpacker reads past. */
function statedChecksums(bytes: Uint8Array, count: number): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [short, long] = [
    (at: number): number => view.getUint16(at, true),
    (at: number): number => view.getUint32(at, true),
  ];
  let end = bytes.length - 22;
  while (long(end) !== 0x06054b50) end--;
  const isZip64 = end >= 20 && long(end - 20) === 0x07064b50;
  let at = isZip64 ? long(long(end - 12) + 48) : long(end + 16);
  return Array.from({ length: count }, () => {
    const stated = long(at + 16);
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32);
    return stated;
  });
}

/** The library offers its CRC-32 only as part of packing a file. */
function checksum(bytes: Uint8Array): number {
  const entry = new ZipPassThrough("");
  entry.ondata = (): void => {};
  entry.push(bytes, true);
  return entry.crc >>> 0;
}
