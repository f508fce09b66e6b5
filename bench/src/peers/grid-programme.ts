import { type GridSeries, gridSchema } from "@penstock/grid-dispatch";
import { Programme, type Term } from "@penstock/programme";

/** Power in GW and the cost in thousands keep the numbers near 1, which suits a general solver's tolerances. */
export const GRID_UNIT = 1000;

/**
 * The default grid scenario as a quadratic programme with a diagonal Hessian. Charging and discharging cost the same
 * there, so one free column serves for both.
 */
export function gridProgramme({ hours, demandMW, windMW, solarMW }: Required<GridSeries>): Programme {
  const { costs, weights, battery, fleet, marginMW } = gridSchema.parse({});
  const weigh = (name: keyof typeof costs): number =>
    weights.money * costs[name].money + weights.emissions * costs[name].emissions;
  const kept = (t: number): number => Math.exp(-battery.leakPerHour * hours[t]);
  const programme = new Programme();
  let level: number | undefined;
  for (let t = 0; t < hours.length; t++) {
    const column = (cost: number, lower: number, upper: number): number =>
      programme.addColumn(lower, upper, { squareCost: (hours[t] * cost) / GRID_UNIT });
    const charge = column(weigh("charge") * GRID_UNIT ** 2, -Infinity, Infinity);
    const supply: Term[] = [
      [charge, -1],
      [column(weigh("gas") * GRID_UNIT ** 2, 0, Infinity), 1],
      [column(weigh("wind"), 0, 1), (fleet.wind * windMW[t]) / GRID_UNIT],
      [column(weigh("solar"), 0, 1), (fleet.solar * solarMW[t]) / GRID_UNIT],
      [column(weights.balance * GRID_UNIT ** 2, -Infinity, Infinity), 1],
    ];
    const demand = (demandMW[t] + marginMW) / GRID_UNIT;
    programme.addRow(demand, supply, demand);

    const before: Term[] = level === undefined ? [] : [[level, -kept(t)]];
    const start = level === undefined ? (kept(0) * battery.startMWh) / GRID_UNIT : 0;
    level = column(0, 0, battery.energyMWh / GRID_UNIT);
    programme.addRow(start, [...before, [charge, (kept(t) - 1) / battery.leakPerHour], [level, 1]], start);
  }
  return programme;
}
