import { CommanderError, Command as Program } from "commander";
import { commands } from "./commands/index.js";
import { exitStatusOf, explain } from "./failure.js";
import { print, printNote, watchStreams } from "./terminal.js";

declare const PENSTOCK_VERSION: string;

const program = new Program("penstock")
  .description("How to run an energy store, and what that is worth, from the market files you already have.")
  .version(PENSTOCK_VERSION)
  .showHelpAfterError("Add --help to see the options.")
  .exitOverride()
  .configureOutput({
    writeOut: (text) => print(text.replace(/\n$/, "")),
    writeErr: (text) => printNote(text.replace(/\n$/, "")),
  })
  .addHelpText(
    "after",
    `
Start with:
  penstock schedule prices.csv --set energyMWh=4
  penstock init battery > battery.yaml

Exit status: 0 done, 2 bad input, 3 infeasible or not converged, 1 a bug.`,
  );
const asked = commands.find(({ name }) => name === process.argv[2]);
for (const command of asked ? [asked] : commands) {
  command.define(program.command(command.name).description(command.summary));
}

export async function main(): Promise<void> {
  watchStreams();
  // Once all is written, Node need not wait for its compiler or take its heap apart.
  process.once("beforeExit", () => process.exit());
  try {
    if (process.argv.length === 2) program.help();
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else {
      const failure = explain(error);
      printNote(`error: ${failure.message}`);
      process.exitCode = exitStatusOf(failure);
    }
  }
}
