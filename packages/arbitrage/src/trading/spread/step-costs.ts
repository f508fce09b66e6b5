// What each move of the level costs in one step at a site. The cost is piecewise linear in the store's power, with
// corners where the meter turns round or meets a limit, so it is found from its value at those powers.
import type { TradeTable } from "../../adaptive/plan/trade-table.js";
import type { Battery } from "../../battery.js";
import { bestGridMW, gridCash, leastPowerMW, mostPowerMW } from "../../problem/meter.js";
import type { Problem } from "../../problem/problem.js";
import { resolveProblem } from "../../problem/resolve-problem.js";
import { mapSeries } from "../store-series.js";

/** The chords, on each side of idle, that stand for the square of a price impact. */
const CHORDS = 4;

/** One step at the meter. Write into `step`'s columns, and then call `find`. */
export class StepCosts {
  readonly step: Problem;
  /** The import beyond which the month's peak rises. */
  paidPeakMW = Infinity;
  /** What a MWh imported beyond that, and one beyond the site's limit, are taken to cost. */
  peakPerMWh = 0;
  breachPerMWh = 0;
  /** The corners, by rising move of the level. */
  count = 0;
  readonly powerMW = new Float64Array(16);
  readonly moveMWh = new Float64Array(16);
  readonly cost = new Float64Array(16);
  private readonly hull = new Int32Array(16);

  constructor(private readonly battery: Battery) {
    const constants = mapSeries({ ...battery, windows: undefined, tariff: undefined }, () => 0);
    const shared = Object.entries(resolveProblem(constants, { hours: [1], price: [0] }));
    const own = shared.map(([key, column]) => [key, column instanceof Float64Array ? column.slice() : column]);
    this.step = Object.fromEntries(own);
  }

  /** Sets the site's load and generation from the difference between them, which is all that a forecast gives. */
  setNetLoad(netMW: number): void {
    const { loadMW, generationMW, curtailableMW, exportLimitMW } = this.step;
    loadMW[0] = Math.max(netMW, 0);
    generationMW[0] = Math.max(-netMW, 0);
    curtailableMW[0] = Math.max(-netMW - (this.battery.site?.curtail === false ? exportLimitMW[0] : 0), 0);
  }

  find(): void {
    const { step, battery, powerMW } = this;
    const hours = step.hours[0];
    const limitMW = step.importLimitMW[0];
    const net = step.loadMW[0] - step.generationMW[0];
    const cut = net + step.curtailableMW[0];
    const [least, most] = [Math.min(leastPowerMW(step, 0), 0), Math.max(mostPowerMW(step, 0), 0)];
    const freeMW = Math.min(limitMW, this.paidPeakMW);
    this.count = 0;
    this.insert(most);
    this.insert(0);
    this.insert(least);
    this.insertBetween(net, least, most);
    this.insertBetween(net + step.exportLimitMW[0], least, most);
    this.insertBetween(net - limitMW, least, most);
    this.insertBetween(net - this.paidPeakMW, least, most);
    if (step.exportPrice[0] < 0 || step.importPrice[0] < 0) {
      this.insertBetween(cut, least, most);
      this.insertBetween(cut - freeMW, least, most);
    }
    for (let k = 1; battery.priceImpactPerMW && k < CHORDS; k++) {
      this.insert((most * k) / CHORDS);
      this.insert((least * k) / CHORDS);
    }

    // Generation is not cut for the sake of imports that would raise the peak.
    step.importLimitMW[0] = freeMW;
    for (let i = 0; i < this.count; i++) {
      const power = powerMW[i];
      const gridMW = bestGridMW(step, 0, power);
      const perHour =
        battery.wearCostPerMWh * Math.max(power, 0) +
        this.breachPerMWh * Math.max(-gridMW - limitMW, 0) +
        this.peakPerMWh * Math.max(-gridMW - this.paidPeakMW, 0);
      this.cost[i] = perHour * hours - gridCash(step, 0, gridMW);
      this.moveMWh[i] = -hours * (power > 0 ? power / battery.dischargeEfficiency : power * battery.chargeEfficiency);
    }
    step.importLimitMW[0] = limitMW;
  }

  /** Writes the costs' convex hull as one outcome, since the planner needs a convex cost. Idle stays a corner. */
  write(table: TradeTable, bandMWh: number, weight: number): void {
    const { moveMWh, cost, hull } = this;
    const slope = (a: number, b: number): number => (cost[b] - cost[a]) / (moveMWh[b] - moveMWh[a]);
    let size = 0;
    for (let i = 0; i < this.count; i++) {
      while (size > 1 && slope(hull[size - 2], hull[size - 1]) >= slope(hull[size - 1], i)) size--;
      hull[size++] = i;
    }
    table.startOutcome(weight);
    for (let k = 0; k < size - 1; k++) {
      const perMWh = slope(hull[k], hull[k + 1]);
      table.addCorner(moveMWh[hull[k]] / bandMWh, perMWh);
      if (moveMWh[hull[k]] < 0 && moveMWh[hull[k + 1]] > 0) table.addCorner(0, perMWh);
    }
    table.addCorner(moveMWh[hull[size - 1]] / bandMWh, Infinity);
  }

  private insertBetween(power: number, least: number, most: number): void {
    if (power > least && power < most) this.insert(power);
  }

  /** Keeps the powers falling, and leaves out one that only rounding sets apart from another. */
  private insert(power: number): void {
    const { powerMW, battery } = this;
    const rounding = 1e-9 * (battery.chargeMW + battery.dischargeMW);
    let place = 0;
    while (place < this.count && powerMW[place] > power + rounding) place++;
    if (place < this.count && powerMW[place] >= power - rounding) {
      if (power === 0) powerMW[place] = 0;
      return;
    }
    for (let i = this.count++; i > place; i--) powerMW[i] = powerMW[i - 1];
    powerMW[place] = power;
  }
}
