import { readSync } from "node:fs";
import { isatty } from "node:tty";
import { type DataFile, MAX_FILE_BYTES } from "@penstock/market-data";
import { InputError } from "@penstock/numerics";
import { fileError } from "./file-error.js";

const NAME = "standard input";

let file: DataFile | undefined;

/** The file that "-" stands for. It can be read only once, so it is kept for any other series that names it. */
export function readStandardInput(): DataFile {
  if (file) return file;
  if (isatty(0)) throw new InputError('"-" reads standard input, but nothing is piped in. Pipe a file in, or name it.');
  const buffer = Buffer.alloc(2 ** 16);
  const pieces: Buffer[] = [];
  for (let total = 0, count = readSome(buffer); count > 0; count = readSome(buffer)) {
    pieces.push(Buffer.from(buffer.subarray(0, count)));
    total += count;
    if (total > MAX_FILE_BYTES) {
      throw new InputError(
        `Standard input is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB. Split it into several files.`,
      );
    }
  }
  file = { name: NAME, bytes: Buffer.concat(pieces) };
  return file;
}

/** A pipe that does not block says EAGAIN until its writer is ready, and Windows ends one with an error. */
function readSome(buffer: Buffer): number {
  for (;;) {
    try {
      return readSync(0, buffer);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw fileError(error, "read", NAME);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}
