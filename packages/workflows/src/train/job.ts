import { fitExamplePlant, fitNetworks, fitStageNetworks, type NetworkFit } from "@penstock/caes-scheduler";
import { InputError } from "@penstock/numerics";
import type { Asked } from "../frame/asked.js";
import { readNamedFile } from "../frame/data/named-files.js";
import type { Presentation } from "../frame/page/presentation.js";
import { readMachineTable } from "./machine-files.js";
import { presentTraining } from "./page.js";

interface Options {
  side?: "compressor" | "turbine";
  seed: number;
  energyUnit?: string;
}

export async function answer({ data, options, outputFolder, host }: Asked<Options>): Promise<Presentation> {
  const { side, seed, energyUnit } = options;
  if (data.length === 0 && energyUnit !== undefined) {
    throw new InputError("--energy-unit describes a table. Name the table's file, or leave the option out.");
  }
  const file = data.length === 0 ? null : await readNamedFile(host, data[0]);
  const table = file && (await readMachineTable(file, energyUnit, "--energy-unit"));
  const fit = (): NetworkFit[] => {
    if (table) return [fitNetworks({ side, seed }, table, host)];
    if (side) return [fitStageNetworks({ side, seed }, host)];
    const { compressor, turbine } = fitExamplePlant({ seed }, host);
    return [compressor, turbine];
  };
  const started = performance.now();
  const fits = fit();
  return presentTraining({ table: file?.name ?? null, seed, solveMs: performance.now() - started, fits }, outputFolder);
}
