// A whole command as a contender: a new process for every run, as a user has it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import type { Contender } from "./case.js";
import { owned } from "./child.js";

export const THIS_CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));
const TELL_PEAK = fileURLToPath(new URL("tell-peak.cjs", import.meta.url));

export const commandIn = (checkout: string): string => resolve(checkout, "apps/case-studies/dist/penstock.js");

/** A new folder, which goes when this process does. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "penstock-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** @param field The path of its answer in result.json, such as "policies.adaptive.profit". */
export function wholeCommand(name: string, checkout: string, args: readonly string[], field: string): Contender {
  const out = scratchFolder();
  let peakMB = 0;
  let answer: number | undefined;
  return {
    name,
    peakMB: () => peakMB,
    async run() {
      const words = ["--require", TELL_PEAK, commandIn(checkout), ...args, "--out", out];
      const child = owned(spawn(process.execPath, words, { stdio: ["ignore", "ignore", "pipe"] }));
      const [said, [status]] = await Promise.all([text(child.stderr), once(child, "close")]);
      if (status !== 0) throw new Error(`penstock ${args.join(" ")} failed in ${checkout}:\n${said}`);
      peakMB = Number(said.trimEnd().split("\n").at(-1));
      const read = (): number =>
        field.split(".").reduce((part, key) => part[key], JSON.parse(readFileSync(join(out, "result.json"), "utf8")));
      answer ??= read();
      return answer;
    },
  };
}
