import { checkpoint, clamp, InputError, type RunControl } from "@penstock/numerics";
import { isoInstant, observationAt } from "../policy/market-series.js";
import type { Policy } from "../policy/policy.js";
import { levelAfter, powerToward } from "../policy/store-step.js";
import type { Trial } from "./trial.js";

/** What a store did in each step. */
export interface StoreSteps {
  /** At the grid connection. Positive is discharge. */
  powerMW: Float64Array;
  /** At the end of the step. */
  levelMWh: Float64Array;
  /** The cost of wear. */
  operatingCost: Float64Array;
}

/** Shows a policy one step at a time, and does as much of what it asks as the store allows. */
export function runPolicy(
  name: string,
  policy: Policy,
  { battery, market, corridor }: Trial,
  control: RunControl,
): StoreSteps {
  const count = market.price.length;
  const column = (): Float64Array => new Float64Array(count);
  const steps = { powerMW: column(), levelMWh: column(), operatingCost: column() };
  for (let t = 0, level = battery.startMWh; t < count; t++) {
    if (t % 256 === 0) checkpoint(control, t / count);
    const hours = market.hours[t];
    const wanted = policy.decide(observationAt(market, t), level);
    if (typeof wanted !== "number" || Number.isNaN(wanted)) {
      const when = isoInstant(market.startMs[t]);
      throw new InputError(`The policy "${name}" must return a power in MW, but at ${when} it returned ${wanted}.`);
    }
    const least = powerToward(battery, level, hours, corridor.high[t]);
    const most = powerToward(battery, level, hours, corridor.low[t]);
    const powerMW = clamp(wanted, least, most) + 0;
    level = clamp(levelAfter(battery, level, hours, powerMW), battery.minMWh, battery.energyMWh);
    steps.powerMW[t] = powerMW;
    steps.levelMWh[t] = level;
    steps.operatingCost[t] = battery.wearCostPerMWh * Math.max(powerMW, 0) * hours;
  }
  return steps;
}
