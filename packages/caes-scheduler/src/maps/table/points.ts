import { InputError } from "@penstock/numerics";
import * as z from "zod";

export const MOST_ROWS = 100_000;
/** Rows at one operating point are averaged, unless they differ by more than this share. */
const MOST_SCATTER = 0.05;

/** A machine's measured or computed operating points, one for each index, in any order. */
export interface MachineTable {
  readonly flowKgS: number[];
  /** Pressure ratio across the whole train. */
  readonly ratio: number[];
  /** Electricity used or made per mass of air. */
  readonly specificEnergyJPerKg: number[];
}

/** A place on a map: a flow in kg/s and a pressure ratio. */
export interface Place {
  readonly flow: number;
  readonly ratio: number;
}

/** A place and its specific energy, in J/kg. */
export interface Point extends Place {
  readonly energy: number;
}

/** The least and greatest value that each column may hold. */
export const COLUMN_LIMITS = {
  flowKgS: { low: 0, high: 1e6 },
  ratio: { low: 1, high: 1e7 },
  specificEnergyJPerKg: { low: 1, high: 1e8 },
};

function column(name: keyof MachineTable) {
  return z.array(z.number().min(COLUMN_LIMITS[name].low).max(COLUMN_LIMITS[name].high)).max(MOST_ROWS);
}

/** The columns of a `MachineTable`. */
export const tableSchema = z.object({
  flowKgS: column("flowKgS"),
  ratio: column("ratio"),
  specificEnergyJPerKg: column("specificEnergyJPerKg"),
});

/**
 * A table's distinct points, by rising flow and then ratio, so that nothing depends on the order of its rows.
 *
 * @param name What messages call the table.
 */
export function tablePoints({ flowKgS, ratio, specificEnergyJPerKg }: MachineTable, name: string): Point[] {
  if (ratio.length !== flowKgS.length || specificEnergyJPerKg.length !== flowKgS.length) {
    throw new InputError(
      `${name} has ${flowKgS.length} flows, ${ratio.length} ratios and ${specificEnergyJPerKg.length} specific ` +
        "energies. Give one of each for every operating point.",
    );
  }
  const rows = flowKgS.map((flow, i) => ({ flow, ratio: ratio[i], energy: specificEnergyJPerKg[i] }));
  rows.sort((a, b) => a.flow - b.flow || a.ratio - b.ratio || a.energy - b.energy);
  const points: Point[] = [];
  for (let first = 0, end = 0; first < rows.length; first = end) {
    const { flow, ratio, energy } = rows[first];
    let sum = 0;
    while (rows[end]?.flow === flow && rows[end].ratio === ratio) sum += rows[end++].energy;
    if (rows[end - 1].energy > energy * (1 + MOST_SCATTER)) {
      throw new InputError(
        `${name} gives both ${energy} and ${rows[end - 1].energy} J/kg at ${flow} kg/s and a pressure ratio of ` +
          `${ratio}. Keep the right row, and give each machine its own table.`,
      );
    }
    points.push({ flow, ratio, energy: sum / (end - first) });
  }
  return points;
}
