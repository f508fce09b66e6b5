import type { Command as Program } from "commander";

/** One word after `penstock`. */
export interface Command {
  readonly name: string;
  /** One line for `--help`. */
  readonly summary: string;
  /** Adds the command's arguments, options and action. */
  define(program: Program): void;
}

/** Ends a command's `--help` with command lines to try, each given without the leading "penstock". */
export function addExamples(program: Program, examples: readonly string[]): void {
  program.addHelpText("after", `\nExamples:\n${examples.map((line) => `  penstock ${line}`).join("\n")}`);
}
