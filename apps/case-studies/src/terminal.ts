import { fstatSync, writeFileSync } from "node:fs";
import type { RunControl } from "@penstock/numerics";
import { fileError } from "./files/file-error.js";

/** Work that ends sooner than this shows no progress. */
const QUIET_MS = 700;
/** How often progress is shown: redrawn on a terminal, or as a new line in a log. */
const EVERY_MS = { terminal: 100, log: 3000 };

/** Users' text stays text: a control character in a file cannot drive the terminal. */
const harmless = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");

let hasOutputFailed = false;

/** Neither stream's failure may end a run, which still has files to write. */
export function watchStreams(): void {
  process.stderr.on("error", () => {});
  process.stdout.on("error", onOutputError);
}

function onOutputError(error: unknown): void {
  // A reader such as `head` may close the pipe early, which is no fault.
  if (!hasOutputFailed && (error as NodeJS.ErrnoException).code !== "EPIPE") {
    printNote(`error: ${(fileError(error, "write", "standard output") as Error).message}`);
    process.on("exit", () => {
      process.exitCode ||= 2;
    });
  }
  hasOutputFailed = true;
}

/** Resolves once the text has been taken, or has failed. */
async function writeOutput(text: string): Promise<void> {
  try {
    // The stream would not notice a disk that takes only a part of the text.
    if (fstatSync(process.stdout.fd).isFile()) writeFileSync(process.stdout.fd, text);
    else await new Promise<void>((done, fail) => process.stdout.write(text, (error) => (error ? fail(error) : done())));
  } catch (error) {
    onOutputError(error);
  }
}

/** A line on standard output. */
export function print(text: string): void {
  void writeOutput(`${harmless(text)}\n`);
}

/** JSON on standard output. Each piece waits for the one before it, so a slow reader costs no memory. */
export async function printChunks(chunks: Iterable<string>): Promise<void> {
  for (const chunk of chunks) {
    await writeOutput(chunk);
    if (hasOutputFailed) return;
  }
}

/** A line on standard error. */
export function printNote(text: string): void {
  process.stderr.write(`${harmless(text)}\n`);
}

/** Breaks prose at spaces to fit the terminal. */
export function wrap(text: string): string {
  const width = Math.max(20, Math.min(process.stdout.columns || 100, 100));
  return text.replace(new RegExp(`(?=.{${width + 1}})(.{1,${width}}) `, "g"), "$1\n");
}

/** Runs work whose progress goes to standard error once it has taken a while. */
export async function withProgress<T>(label: string, work: (control: RunControl) => T | Promise<T>): Promise<T> {
  const { isTTY } = process.stderr;
  let due = performance.now() + QUIET_MS;
  let isShown = false;
  const onProgress = (done: number): void => {
    const now = performance.now();
    if (now < due) return;
    due = now + (isTTY ? EVERY_MS.terminal : EVERY_MS.log);
    isShown = true;
    const line = `${label}… ${Math.floor(100 * done)}%`;
    process.stderr.write(isTTY ? `\r\x1b[K${line}` : `${line}\n`);
  };
  try {
    return await work({ onProgress });
  } finally {
    if (isShown && isTTY) process.stderr.write("\r\x1b[K");
  }
}
