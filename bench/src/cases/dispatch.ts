import { dispatchGrid, type GridOptions, type GridSeries } from "@penstock/grid-dispatch";
import { loadHighs } from "@penstock/programme";
import type { BenchCase, Contender } from "../case.js";
import { GRID_UNIT, gridProgramme } from "../peers/grid-programme.js";

/** Its level stays far from both bounds for years, so the whole horizon is one arc. */
const boundless: GridOptions = { battery: { energyMWh: 1e9, startMWh: 5e8, leakPerHour: 0 }, end: "start" };

function direct(series: GridSeries, options: GridOptions = {}, name = "dispatchGrid"): Contender {
  return { name, run: () => dispatchGrid(options, series).cost };
}

/** Building the programme is left out of HiGHS's time. */
async function general(series: Required<GridSeries>): Promise<Contender> {
  const highs = await loadHighs();
  const programme = gridProgramme(series);
  // By default it gives up once 4,000 columns are off their bounds.
  const options = { qp_nullspace_limit: programme.columns.cost.length };
  const run = (): number => GRID_UNIT * highs.solve(programme, { options }).cost;
  return { name: "HiGHS QP", run };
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
  {
    title: "Grid dispatch, a week of half-hours",
    prepare: async (market) => ({ subject: direct(market(7, 30)), peer: await general(market(7, 30)) }),
  },
  {
    // HiGHS needs minutes for each run of this case.
    title: "Grid dispatch, a month of half-hours",
    target: { floor: 50, aim: 1000 },
    prepare: async (market) => ({ subject: direct(market(31, 30)), peer: await general(market(31, 30)) }),
  },
  growth("Grid dispatch, a year of half-hours", 365, 31, 15),
  growth("Grid dispatch, ten years of half-hours", 3650, 365, 15),
  growth("Grid dispatch, ten years without meeting a bound", 3650, 365, 15, boundless),
];
