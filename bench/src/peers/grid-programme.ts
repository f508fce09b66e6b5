import { type GridSeries, gridSchema } from "@penstock/grid-dispatch";
import type { ModelData } from "highs";

/** HiGHS is faster and more accurate with power in GW and the cost in thousands. */
export const GRID_UNIT = 1000;

/**
 * The default grid scenario as a quadratic programme with a diagonal Hessian. Charging and discharging cost the same
 * there, so one free column serves for both, which saves HiGHS a third of its time.
 */
export function gridProgramme({ hours, demandMW, windMW, solarMW }: Required<GridSeries>): ModelData {
  const { costs, weights, battery, fleet, marginMW } = gridSchema.parse({});
  const weigh = (name: keyof typeof costs): number =>
    weights.money * costs[name].money + weights.emissions * costs[name].emissions;
  const kept = (t: number): number => Math.exp(-battery.leakPerHour * hours[t]);
  const [colLower, colUpper, curvature, sides]: number[][] = [[], [], [], []];
  const matrix = { starts: [0], indices: [] as number[], values: [] as number[] };
  const numRows = 2 * hours.length;

  for (let t = 0; t < hours.length; t++) {
    const column = (cost: number, lower: number, upper: number, ...entries: [number, number][]): void => {
      curvature.push((2 * hours[t] * cost) / GRID_UNIT);
      colLower.push(lower);
      colUpper.push(upper);
      for (const [row, value] of entries.filter(([row, value]) => row < numRows && value !== 0)) {
        matrix.indices.push(row);
        matrix.values.push(value);
      }
      matrix.starts.push(matrix.values.length);
    };
    const [balance, level] = [2 * t, 2 * t + 1];
    const gainHours = (1 - kept(t)) / battery.leakPerHour;
    column(weigh("charge") * GRID_UNIT ** 2, -Infinity, Infinity, [balance, -1], [level, -gainHours]);
    column(weigh("gas") * GRID_UNIT ** 2, 0, Infinity, [balance, 1]);
    column(weigh("wind"), 0, 1, [balance, (fleet.wind * windMW[t]) / GRID_UNIT]);
    column(weigh("solar"), 0, 1, [balance, (fleet.solar * solarMW[t]) / GRID_UNIT]);
    column(weights.balance * GRID_UNIT ** 2, -Infinity, Infinity, [balance, 1]);
    column(0, 0, battery.energyMWh / GRID_UNIT, [level, 1], [level + 2, -kept(t + 1)]);
    sides.push((demandMW[t] + marginMW) / GRID_UNIT, t === 0 ? (kept(0) * battery.startMWh) / GRID_UNIT : 0);
  }

  const size = { numCols: curvature.length, numRows };
  const diagonal = [...curvature.keys()];
  return {
    ...size,
    colCost: new Float64Array(size.numCols),
    colLower,
    colUpper,
    rowLower: sides,
    rowUpper: sides,
    matrix: { format: "csc", ...size, ...matrix },
    hessian: {
      format: "triangular",
      dimension: size.numCols,
      starts: [...diagonal, size.numCols],
      indices: diagonal,
      values: curvature,
    },
  };
}
