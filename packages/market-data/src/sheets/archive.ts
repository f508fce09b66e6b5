import { InputError } from "@penstock/numerics";
import { unzipSync } from "fflate";
import { MAX_UNPACKED_BYTES } from "../limits.js";
import type { DataFile } from "./sheet.js";

/** The files in a zip archive, by path. Their stated sizes are checked first, and none can unpack beyond its own. */
export function unzip({ name, bytes }: DataFile): Record<string, Uint8Array> {
  let total = 0;
  const addUp = ({ originalSize }: { originalSize: number }): boolean => {
    total += originalSize;
    return false;
  };
  try {
    unzipSync(bytes, { filter: addUp });
    if (total <= MAX_UNPACKED_BYTES) return unzipSync(bytes, { filter: (entry) => !entry.name.endsWith("/") });
  } catch {
    throw new InputError(`${name} is a damaged workbook or zip archive. Download or save it again.`);
  }
  throw new InputError(
    `${name} unpacks to more than the limit of ${MAX_UNPACKED_BYTES / 2 ** 20} MiB. Split it, or save it as CSV.`,
  );
}
