import { clamp } from "@penstock/numerics";
import * as z from "zod";
import type { MachineMap, Range } from "../machine-map.js";
import { middle } from "../range.js";
import { ENERGY_UNITS } from "./energy-unit.js";
import { edgeExtent, edgeFlows, edgeRatio } from "./outline.js";
import { type MachineTable, type Place, tablePoints, tableSchema } from "./points.js";
import { Surface } from "./surface.js";
import { traceOutline } from "./trace-outline.js";

const { flowKgS, ratio, specificEnergyJPerKg } = tableSchema.shape;

/** The keys of a `table` map: a file, or the three columns. */
export const tableMapSchema = z.strictObject({
  kind: z.literal("table").describe("Operating points, interpolated"),
  file: z
    .string()
    .optional()
    .meta({ description: "A table of flow, pressure ratio and specific energy", examples: ["machine.csv"] }),
  energyUnit: z
    .enum(ENERGY_UNITS)
    .optional()
    .meta({ description: "Unit of the file's specific energy, if its header gives none", examples: ["kJ/kg"] }),
  flowKgS: flowKgS.optional().meta({ description: "In place of a file: flows, in kg/s", examples: [[2, 2, 8, 8]] }),
  ratio: ratio.optional().meta({ description: "Pressure ratio at each of those", examples: [[39, 71, 39, 71]] }),
  specificEnergyJPerKg: specificEnergyJPerKg
    .optional()
    .meta({ description: "Specific energy at each of those, in J/kg", examples: [[530e3, 635e3, 475e3, 570e3]] }),
});

/**
 * The map that is linear between a table's points. Its envelope is their outline.
 *
 * @param name What messages call the table.
 */
export function tableMap(table: MachineTable, name: string): MachineMap {
  const points = tablePoints(table, name);
  const surface = new Surface(points, name);
  const { lower, upper } = traceOutline(points, surface);
  const flows = edgeFlows(lower);
  const ratioRange = (flow: number): Range => ({ low: edgeRatio(lower, flow), high: edgeRatio(upper, flow) });
  const inside = (flow: number, ratio: number): Place => ({
    flow: clamp(flow, flows.low, flows.high),
    ratio: clamp(ratio, edgeRatio(lower, flow), edgeRatio(upper, flow)),
  });
  return {
    flowKgS: flows,
    ratioRange,
    specificEnergy: (flow, ratio) => surface.at(inside(flow, ratio)),
    enclose(box) {
      const { low, high } = box.ratio;
      if (low > edgeExtent(upper, box.flowKgS).high || high < edgeExtent(lower, box.flowKgS).low) return null;
      return surface.enclose(box, inside(middle(box.flowKgS), middle(box.ratio)));
    },
  };
}
