import { dispatchGrid, type GridOptions, type GridSeries } from "@penstock/grid-dispatch";
import type { BenchCase, Contender } from "../case.js";
import { GRID_UNIT, gridProgramme } from "../peers/grid-programme.js";
import { clarabel, scaled } from "../peers/solvers.js";

/** Its level stays far from both bounds for years, so the whole horizon is one arc. */
const boundless: GridOptions = { battery: { energyMWh: 1e9, startMWh: 5e8, leakPerHour: 0 }, end: "start" };

function direct(series: GridSeries, options: GridOptions = {}, name = "dispatchGrid"): Contender {
  return { name, run: () => dispatchGrid(options, series).cost };
}

function besideClarabel(span: string, days: number, target?: BenchCase["target"]): BenchCase {
  return {
    title: `Grid dispatch, ${span} of half-hours, beside Clarabel`,
    target,
    prepare: async (market) => ({
      subject: direct(market(days, 30)),
      peer: scaled(GRID_UNIT, await clarabel(gridProgramme(market(days, 30)))),
      // Clarabel's own tolerance, on its gap and on each row, is 1e-8.
      agreement: 1e-7,
    }),
  };
}

function growth(
  title: string,
  days: number,
  shorterDays: number,
  ceiling: number,
  options: GridOptions = {},
): BenchCase {
  return {
    title,
    target: { ceiling },
    prepare: (market) => ({
      subject: direct(market(days, 30), options),
      peer: direct(market(shorterDays, 30), options, `${shorterDays} days`),
      agreement: null,
    }),
  };
}

export const cases: BenchCase[] = [
  besideClarabel("a month", 31, { floor: 10, aim: 100 }),
  besideClarabel("a year", 365),
  growth("Grid dispatch, a year of half-hours", 365, 31, 15),
  growth("Grid dispatch, ten years of half-hours", 3650, 365, 15),
  growth("Grid dispatch, ten years without meeting a bound", 3650, 365, 15, boundless),
];
