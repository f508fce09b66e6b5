import { fitExamplePlant, fitNetworks, fitStageNetworks, type NetworkFit } from "@penstock/caes-scheduler";
import { InputError, type RunControl } from "@penstock/numerics";
import { Option } from "commander";
import { addExamples, type Command } from "../frame/command.js";
import { numberFrom } from "../frame/flags.js";
import { readMachineTable } from "../frame/machine-files.js";
import { addOutputOptions, type OutputFlags, outputFolder, publish } from "../frame/output/publish.js";
import { withProgress } from "../frame/output/terminal.js";
import { readInput } from "../frame/read-files.js";
import { presentTraining } from "../pages/train.js";

interface Flags extends OutputFlags {
  side?: "compressor" | "turbine";
  seed: number;
  energyUnit?: string;
}

export const trainCommand: Command = {
  name: "train",
  summary: "fit neural networks to a compressor's or turbine's map",
  define(program) {
    program
      .argument("[table]", "flow, pressure ratio and specific energy; without it, a synthetic model of stages")
      .addOption(new Option("--side <train>", "which train this is").choices(["compressor", "turbine"]))
      .option("--energy-unit <unit>", "of specific energy, if the table's header gives none: J/kg, kJ/kg, Wh/kg…")
      .option(
        "--seed <number>",
        "chooses the held-out points and the first weights",
        numberFrom(0, 2 ** 32 - 1, { whole: true }),
        1,
      );
    addOutputOptions(program);
    addExamples(program, [
      "train machine.csv --side compressor --out maps",
      "schedule --scenario caes --set 'compressor.map={kind: network, file: maps/compressor.json}'",
    ]);
    program.action(train);
  },
};

async function train(path: string | undefined, flags: Flags): Promise<void> {
  const { side, seed, energyUnit } = flags;
  if (path === undefined && energyUnit !== undefined) {
    throw new InputError("--energy-unit describes a table. Name the table's file, or leave the option out.");
  }
  const table = path === undefined ? null : await readMachineTable(readInput(path), energyUnit, "--energy-unit");
  const fit = (control: RunControl): NetworkFit[] => {
    if (table) return [fitNetworks({ side, seed }, table, control)];
    if (side) return [fitStageNetworks({ side, seed }, control)];
    const { compressor, turbine } = fitExamplePlant({ seed }, control);
    return [compressor, turbine];
  };
  const started = performance.now();
  const fits = await withProgress("Training", fit);
  const training = { table: path ?? null, seed, solveMs: performance.now() - started, fits };
  await publish("train", presentTraining(training, outputFolder("train", flags)), flags);
}
