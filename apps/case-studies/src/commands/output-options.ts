import { join } from "node:path";
import type { Command as Program } from "commander";
import type { Destination } from "../publish.js";

export interface OutputFlags {
  json?: boolean;
  out?: string;
}

/** @param isBrief A run then writes files only if `--out` asks. */
export function addOutputOptions(program: Program, isBrief = false): void {
  const fallback = isBrief ? "" : `; without --json the default is penstock-out/${program.name()}`;
  program
    .optionsGroup("Output:")
    .option("--json", "print the result alone, as JSON")
    .option("--out <folder>", `where to write the report, result.json and CSV tables${fallback}`);
}

export function destinationOf(command: string, { json, out }: OutputFlags, isBrief = false): Destination {
  return { json, folder: out ?? (json || isBrief ? undefined : join("penstock-out", command)) };
}
