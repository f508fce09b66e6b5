import { inspectMarket } from "@penstock/market-data";
import { addExamples, type Command } from "../frame/command.js";
import { addDataOptions, type DataFlags, ROLES, readOptions } from "../frame/data.js";
import { addOutputOptions, type OutputFlags, publish } from "../frame/output/publish.js";
import { readDataFiles } from "../frame/read-files.js";
import { presentInspection } from "../pages/inspection.js";

export const inspectCommand: Command = {
  name: "inspect",
  summary: "show how data files are understood: layout, zone, steps, columns, units and gaps",
  define(program) {
    program.argument("<data...>", "market files, or folders of them");
    addDataOptions(program, ROLES);
    addOutputOptions(program, { writesByDefault: false });
    addExamples(program, [
      "inspect prices.csv",
      'inspect ercot/ --where "Settlement Point=HB_HOUSTON" --from 2024-06-01',
    ]);
    program.action(run);
  },
};

async function run(paths: readonly string[], flags: DataFlags & OutputFlags): Promise<void> {
  const { files, warnings } = readDataFiles(paths);
  const inspection = await inspectMarket(files, readOptions(flags));
  await publish(null, presentInspection({ ...inspection, warnings: [...warnings, ...inspection.warnings] }), flags);
}
