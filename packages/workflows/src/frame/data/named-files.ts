// From names to bytes, through the host.
import type { DataFile } from "@penstock/market-data";
import { InputError } from "@penstock/numerics";
import type { Host } from "../host.js";

export function isDataFile(value: unknown): value is DataFile {
  const file = value as Partial<DataFile> | null | undefined;
  return typeof file?.name === "string" && ArrayBuffer.isView(file.bytes);
}

/** @param namedIn The scenario file that names it. */
export async function readNamedFile(host: Host, source: DataFile | string, namedIn?: string): Promise<DataFile> {
  const file = typeof source === "string" ? await host.readFile?.(source, namedIn) : source;
  if (!file)
    throw new InputError(`Cannot read ${source}: no file of that name was supplied. Add it, or check the name.`);
  return file;
}

/** The files named, and the data files of the folders named. */
export async function readNamedFiles(
  host: Host,
  sources: readonly (DataFile | string)[],
  namedIn?: string,
): Promise<{ files: DataFile[]; warnings: string[] }> {
  const found = [];
  for (const source of sources) {
    const folder = typeof source === "string" ? await host.readFolder?.(source, namedIn) : undefined;
    found.push(folder ?? { files: [await readNamedFile(host, source, namedIn)], warnings: [] });
  }
  return { files: found.flatMap(({ files }) => files), warnings: found.flatMap(({ warnings }) => warnings) };
}
