// The most profitable plan for a constant-efficiency store when all prices are known. In a step of h hours, with
// charge c and discharge d at the grid and never both,
//
//   level′ = level · (1 − selfDischarge)^h + η_c · c · h − d · h / η_d,    profit = price · (d − c) · h − wear · d · h.
//
// Dynamic programming on piecewise-linear value functions solves it exactly, so there is no stopping rule.
import { checkSeries, type PriceSeries, parseOptions, type RunControl } from "@penstock/numerics";
import { type Battery, type BatteryOptions, batterySchema } from "../battery.js";
import { bestLevels } from "./best-levels.js";
import { marginalValues } from "./marginal-values.js";
import { levelResolution, StepTerms } from "./step-terms.js";

/** An optimal plan. Money is in the currency of the prices. */
export interface BatterySchedule {
  /** Sales less purchases and wear. */
  profit: number;
  /** What `end: {valuePerMWh}` gives for the final level, and otherwise 0. The plan maximises `profit + endValue`. */
  endValue: number;
  /** No plan's `profit + endValue` is higher. It comes from the value function, and meets the plan's up to rounding. */
  upperBound: number;
  method: "exact";
  /** The energy that discharging took from the store, in units of its usable capacity. */
  cycles: number;
  steps: {
    /** At the grid connection. Positive is discharge. */
    powerMW: Float64Array;
    /** At the end of the step. */
    levelMWh: Float64Array;
    /** The cost of wear. */
    operatingCost: Float64Array;
    /** What one more MWh in the store after the step would add; where no more fits, what one less would cost. */
    marginalValuePerMWh: Float64Array;
  };
}

/**
 * The exact optimum for known prices, at any step lengths. It never charges and discharges in one step, and where
 * acting gains nothing it idles.
 *
 * @throws InfeasibleError if the final level cannot be reached or the minimum cannot be held.
 * @example scheduleBattery({ energyMWh: 4 }, { hours: [1, 1], price: [20, 120] }).profit // 88.3
 */
export function scheduleBattery(
  options: BatteryOptions,
  prices: PriceSeries,
  control: RunControl = {},
): BatterySchedule {
  const battery = parseOptions(batterySchema, options);
  checkSeries({ hours: prices?.hours, price: prices?.price });
  const series = { hours: asFloat64(prices.hours), price: asFloat64(prices.price) };

  const { levelMWh, optimum } = bestLevels(battery, series, control);
  const { powerMW, operatingCost, profit, deliveredMWh } = tradesBetween(battery, series, levelMWh);
  const { end } = battery;
  const endValue =
    typeof end === "object" && "valuePerMWh" in end ? end.valuePerMWh * levelMWh[levelMWh.length - 1] : 0;
  return {
    profit,
    endValue,
    upperBound: Math.max(optimum, profit + endValue),
    method: "exact",
    cycles: deliveredMWh && deliveredMWh / battery.dischargeEfficiency / (battery.energyMWh - battery.minMWh),
    steps: { powerMW, levelMWh, operatingCost, marginalValuePerMWh: marginalValues(battery, series, levelMWh) },
  };
}

/** One array type keeps the solver's loops on their fastest path, whatever callers pass. */
function asFloat64(values: ArrayLike<number>): Float64Array {
  return values instanceof Float64Array ? values : Float64Array.from(values);
}

interface Trades {
  powerMW: Float64Array;
  operatingCost: Float64Array;
  profit: number;
  deliveredMWh: number;
}

/** The power that takes the store from each level to the next. Rounding is removed from idle and full power. */
function tradesBetween(battery: Battery, { hours, price }: PriceSeries, levelMWh: Float64Array): Trades {
  const resolution = levelResolution(battery);
  const terms = new StepTerms(battery);
  const powerMW = new Float64Array(levelMWh.length);
  const operatingCost = new Float64Array(levelMWh.length);
  let profit = 0;
  let deliveredMWh = 0;
  for (let t = 0; t < levelMWh.length; t++) {
    const { kept, rise, fall } = terms.moveTo(hours[t], price[t]);
    const move = levelMWh[t] - kept * (t > 0 ? levelMWh[t - 1] : battery.startMWh);
    if (move > resolution && rise > 0) powerMW[t] = -battery.chargeMW * (move > rise - resolution ? 1 : move / rise);
    else if (move < -resolution && fall > 0) {
      powerMW[t] = battery.dischargeMW * (-move > fall - resolution ? 1 : -move / fall);
      operatingCost[t] = battery.wearCostPerMWh * powerMW[t] * hours[t];
      deliveredMWh += powerMW[t] * hours[t];
    }
    profit += price[t] * powerMW[t] * hours[t] - operatingCost[t];
  }
  return { powerMW, operatingCost, profit, deliveredMWh };
}
