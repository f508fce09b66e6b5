import type { RunControl } from "@penstock/numerics";

/** Work that ends sooner than this shows no progress. */
const QUIET_MS = 700;
/** How often progress is shown: redrawn on a terminal, or as a new line in a log. */
const EVERY_MS = { terminal: 100, log: 3000 };

/** Users' text stays text: a control character in a file cannot drive the terminal. */
const harmless = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");

/** A line on standard output. */
export function print(text: string): void {
  process.stdout.write(`${harmless(text)}\n`);
}

/** A long text on standard output. Each piece waits for the one before it, so a slow reader costs no memory. */
export async function printChunks(chunks: Iterable<string>): Promise<void> {
  for (const chunk of chunks) {
    if (await new Promise((done) => process.stdout.write(chunk, done))) return;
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
