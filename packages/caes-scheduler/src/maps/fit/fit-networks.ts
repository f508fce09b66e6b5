import { checkSeries, controlForPart, InputError, parseOptions, type RunControl } from "@penstock/numerics";
import * as z from "zod";
import { sampleTrain } from "../stages/sample-train.js";
import { exampleStages, trainKeys } from "../stages/schema.js";
import { type MachineTable, tablePoints, tableSchema } from "../table/points.js";
import { Surface } from "../table/surface.js";
import { traceOutline } from "../table/trace-outline.js";
import { fitMachine, type NetworkFit } from "./fit-machine.js";

const LEAST_POINTS = 12;

const seed = z
  .int()
  .min(0)
  .max(2 ** 32 - 1)
  .default(1)
  .describe("Chooses the held-out points and the first weights");
const tableFitSchema = z.strictObject({ side: trainKeys.side.optional(), seed });
const stageFitSchema = z.strictObject({ ...trainKeys, seed });

/** `seed` (default 1) fixes the training. `side`, if given, is stored so that the other train refuses the networks. */
export type TableFitOptions = z.input<typeof tableFitSchema>;

/** A train: its `side`, its design flow and its `stages`, which are the example plant's by default; and a `seed`. */
export type StageFitOptions = z.input<typeof stageFitSchema>;

/**
 * Trains the networks of Schäfer et al. on a machine's operating points: one of 25 neurons for specific energy, and four
 * of 12 for the envelope that the points mark out. A fifth of the points are held out to measure the error.
 *
 * @throws InputError if the table is wrong or has too few points.
 */
export function fitNetworks(
  options: TableFitOptions,
  table: Readonly<Record<keyof MachineTable, ArrayLike<number>>>,
  control: RunControl = {},
): NetworkFit {
  const settings = parseOptions(tableFitSchema, options);
  const columns = { flowKgS: table?.flowKgS, ratio: table?.ratio, specificEnergyJPerKg: table?.specificEnergyJPerKg };
  checkSeries(columns);
  const lists = Object.fromEntries(Object.entries(columns).map(([name, values]) => [name, Array.from(values)]));
  const points = tablePoints(parseOptions(tableSchema, lists), "The table");
  if (points.length < LEAST_POINTS) {
    throw new InputError(
      `Training needs at least ${LEAST_POINTS} distinct points, but the table has ${points.length}. ` +
        "Add points, or use it directly as a map of kind table.",
    );
  }
  const outline = traceOutline(points, new Surface(points, "The table"));
  return fitMachine({ points, outline }, settings, control);
}

/**
 * The same networks for a train of stages, with the pressure split between them optimised at each operating point.
 *
 * @example fitStageNetworks({ side: "compressor" }).heldOut.specificEnergy.max
 */
export function fitStageNetworks(options: StageFitOptions, control: RunControl = {}): NetworkFit {
  const { side, designKgS, stages = exampleStages(side), seed } = parseOptions(stageFitSchema, options);
  const samples = sampleTrain({ side, designKgS, stages }, controlForPart(control, 0, 0.2));
  return fitMachine(samples, { side, seed }, controlForPart(control, 0.2, 1));
}
