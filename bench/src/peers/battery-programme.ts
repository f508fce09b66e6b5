import type { Battery } from "@penstock/arbitrage";
import type { PriceSeries } from "@penstock/numerics";
import type { Highs, ModelData } from "highs";

/**
 * A store with a free end and no self-discharge or wear, as a linear programme over charge, discharge and level. With
 * `binaries`, each step with a negative price also chooses a direction; no other step needs to.
 */
export function batteryProgramme(
  highs: Highs,
  battery: Battery,
  { hours, price }: PriceSeries,
  binaries: boolean,
): ModelData {
  const columns: { cost: number; upper: number; integer: 0 | 1 }[] = [];
  const column = (cost: number, upper: number, integer: 0 | 1 = 0): number =>
    columns.push({ cost, upper, integer }) - 1;
  const rowLower: number[] = [];
  const rowUpper: number[] = [];
  const matrix = { starts: [0], indices: [] as number[], values: [] as number[] };
  const row = (lower: number, upper: number, indices: number[], values: number[]): void => {
    rowLower.push(lower);
    rowUpper.push(upper);
    matrix.indices.push(...indices);
    matrix.starts.push(matrix.values.push(...values));
  };

  for (let t = 0, before = -1; t < price.length; t++) {
    const charge = column(-price[t] * hours[t], battery.chargeMW);
    const discharge = column(price[t] * hours[t], battery.dischargeMW);
    const level = column(0, battery.energyMWh);
    const flows = [-battery.chargeEfficiency * hours[t], hours[t] / battery.dischargeEfficiency, 1];
    if (t === 0) row(battery.startMWh, battery.startMWh, [charge, discharge, level], flows);
    else row(0, 0, [before, charge, discharge, level], [-1, ...flows]);
    before = level;
    if (!binaries || price[t] >= 0) continue;
    const isCharging = column(0, 1, 1);
    row(-Infinity, 0, [charge, isCharging], [1, -battery.chargeMW]);
    row(-Infinity, battery.dischargeMW, [discharge, isCharging], [1, battery.dischargeMW]);
  }

  const size = { numCols: columns.length, numRows: rowLower.length };
  return {
    ...size,
    sense: highs.constants.objectiveSense.maximize,
    colCost: columns.map(({ cost }) => cost),
    colLower: columns.map(() => 0),
    colUpper: columns.map(({ upper }) => upper),
    rowLower,
    rowUpper,
    matrix: { format: "csr", ...size, ...matrix },
    ...(binaries && { integrality: columns.map(({ integer }) => integer) }),
  };
}
