// The most profitable plan for a constant-efficiency store when all prices are known. In a step of h hours, with
// charge c and discharge d at the grid and never both,
//
//   level′ = level · (1 − selfDischarge)^h + η_c · c · h − d · h / η_d,    profit = price · (d − c) · h − wear · d · h.
//
// With a site or a tariff, the sales are replaced by the fall in the site's bill. Dynamic programming on
// piecewise-linear value functions solves either exactly.
import { InputError, type PriceSeries, parseOptions, type RunControl } from "@penstock/numerics";
import type { BatteryOptions } from "../battery.js";
import { batteryKeys } from "../battery-keys.js";
import { couplingKey } from "../coupled/keys.js";
import { checkSizes } from "../problem/check-sizes.js";
import { resolveProblem, type StepSeries } from "../problem/resolve-problem.js";
import { type SiteAccount, settlePlan } from "../problem/settle-plan.js";
import { bestPlan } from "./best-plan.js";

/** An optimal plan. Money is in the currency of the prices. */
export interface BatterySchedule {
  /** Sales less purchases and wear. With a site or a tariff, the fall in the bill less wear. */
  profit: number;
  /** What `end: {valuePerMWh}` gives for the final level, and otherwise 0. The plan maximises `profit + endValue`. */
  endValue: number;
  /** No plan's `profit + endValue` is higher. It meets the plan's up to rounding, or within 0.05% with a price impact. */
  upperBound: number;
  method: "exact";
  /** The energy that discharging took from the store, in units of its usable capacity. */
  cycles: number;
  /** With a site, a tariff or a price impact, as are the site's `steps`. */
  site?: SiteAccount;
  /** Sizes that suggest a wrong unit, if there are any. */
  warnings?: string[];
  steps: {
    /** At the grid connection, or at the site's side of the meter. Positive is discharge. */
    powerMW: Float64Array;
    /** At the end of the step. */
    levelMWh: Float64Array;
    /** The cost of wear. */
    operatingCost: Float64Array;
    /** What one more MWh in the store after the step would add; where no more fits, what one less would cost. */
    marginalValuePerMWh: Float64Array;
    /** From here on, the columns of `SiteSteps`. */
    loadMW?: Float64Array;
    /** Before curtailment. */
    generationMW?: Float64Array;
    curtailedMW?: Float64Array;
    /** Positive is export. */
    gridMW?: Float64Array;
    /** The same with no store. */
    gridWithoutMW?: Float64Array;
    importPrice?: Float64Array;
    exportPrice?: Float64Array;
  };
}

/**
 * The exact optimum for known prices, at any step lengths. It never charges and discharges in one step, and where
 * acting gains nothing it idles.
 *
 * @throws InputError for a warranty, a peak charge or reserves, which need `optimiseBattery`.
 * @throws InfeasibleError if the load cannot be served, or a limit on the level cannot be met.
 * @example scheduleBattery({ energyMWh: 4 }, { hours: [1, 1], price: [20, 120] }).profit // 88.3
 */
export function scheduleBattery(options: BatteryOptions, prices: StepSeries, control?: RunControl): BatterySchedule;
/** The same on plain prices, with no clock for periods or windows. */
export function scheduleBattery(options: BatteryOptions, prices: PriceSeries, control?: RunControl): BatterySchedule;
export function scheduleBattery(
  options: BatteryOptions,
  prices: StepSeries,
  control: RunControl = {},
): BatterySchedule {
  const battery = parseOptions(batteryKeys, options);
  const key = couplingKey(battery);
  if (key)
    throw new InputError(
      `${key} ties the steps together, which scheduleBattery cannot solve. Use await optimiseBattery(options, series).`,
    );
  const problem = resolveProblem(battery, prices);
  const warnings = checkSizes(problem);
  const { powerMW, levelMWh, marginalValuePerMWh, upperBound } = bestPlan(problem, control);
  const { profit, cycles, site, steps } = settlePlan(problem, powerMW);
  const { end } = battery;
  const endValue =
    typeof end === "object" && "valuePerMWh" in end ? end.valuePerMWh * levelMWh[levelMWh.length - 1] : 0;
  const { operatingCost, ...atMeter } = steps;
  return {
    profit,
    endValue,
    upperBound: Math.max(upperBound + (site?.billWithout ?? 0), profit + endValue),
    method: "exact",
    cycles,
    ...(site && { site }),
    ...(warnings.length > 0 && { warnings }),
    steps: { powerMW, levelMWh, operatingCost, marginalValuePerMWh, ...atMeter },
  };
}
