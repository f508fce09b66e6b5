import { checkSeries, InputError } from "@penstock/numerics";
import type { Grid } from "./schema.js";

/** Nearly thirty years of five-minute steps. */
const MOST_STEPS = 3_000_000;

/** Demand and weather over consecutive steps. Plain and typed arrays both serve. */
export interface GridSeries {
  /** The length of each step, in hours. Steps may differ in length. */
  readonly hours: ArrayLike<number>;
  /** Mean demand in each step, MW. */
  readonly demandMW: ArrayLike<number>;
  /** Wind power on offer, MW, before `fleet.wind` multiplies it. None if left out. */
  readonly windMW?: ArrayLike<number>;
  /** Solar power on offer, MW, before `fleet.solar` multiplies it. None if left out. */
  readonly solarMW?: ArrayLike<number>;
}

/** A scenario and its series as the numbers of the optimal control problem. */
export interface Problem {
  readonly hours: Float64Array;
  readonly demandMW: Float64Array;
  readonly windAvailableMW: Float64Array;
  readonly solarAvailableMW: Float64Array;
  readonly marginMW: number;
  /** The weighted cost of each control squared, α·C_M + β·C_E, and of the imbalance squared, γ. */
  readonly cost: Readonly<Record<keyof Grid["costs"] | "balance", number>>;
  /** A cost per MW squared that stands for the problem's scale: the gentlest one that is not lost beside the others. */
  readonly costScale: number;
  /** Infinite where there is no limit. */
  readonly limits: Readonly<Required<Grid["limits"]>>;
  readonly battery: Grid["battery"];
  /** Undefined if the final level is free. */
  readonly endMWh: number | undefined;
  readonly warnings: string[];
}

/** Checks the series, and combines them with the scenario. */
export function poseProblem(scenario: Grid, series: GridSeries): Problem {
  const { hours, demandMW, windMW, solarMW }: Partial<GridSeries> = series ?? {};
  if (hours && hours.length > MOST_STEPS) {
    throw new InputError(`There are ${hours.length} steps, and the most is ${MOST_STEPS}; use a shorter period.`);
  }
  const count = checkSeries({ hours, demandMW, ...(windMW && { windMW }), ...(solarMW && { solarMW }) });

  const { weights, costs, limits, battery, end, fleet } = scenario;
  const weigh = (name: keyof typeof costs): number =>
    weights.money * costs[name].money + weights.emissions * costs[name].emissions;
  const cost = {
    charge: weigh("charge"),
    discharge: weigh("discharge"),
    gas: weigh("gas"),
    wind: weigh("wind"),
    solar: weigh("solar"),
    balance: weights.balance,
  };
  const warnings: string[] = [];
  if (weights.balance === 0) warnings.push("weights.balance is 0, so nothing that has a cost runs to meet demand.");
  const demand = new Float64Array(series.demandMW);
  if (scenario.marginMW > 0 && demand.every((power) => power < scenario.marginMW)) {
    warnings.push(
      `marginMW (${scenario.marginMW}) is above all demand. The defaults suit Great Britain; scale them to yours.`,
    );
  }
  return {
    hours: new Float64Array(series.hours),
    demandMW: demand,
    windAvailableMW: windMW ? available("Wind", windMW, fleet.wind, warnings) : new Float64Array(count),
    solarAvailableMW: solarMW ? available("Solar", solarMW, fleet.solar, warnings) : new Float64Array(count),
    marginMW: scenario.marginMW,
    cost,
    costScale: scaleOf(cost),
    limits: {
      chargeMW: limits.chargeMW ?? Infinity,
      dischargeMW: limits.dischargeMW ?? Infinity,
      gasMW: limits.gasMW ?? Infinity,
    },
    battery,
    endMWh: end === "free" ? undefined : end === "start" ? battery.startMWh : end.levelMWh,
    warnings,
  };
}

/** Metered output dips below zero when idle plant draws power. There is then nothing on offer. */
function available(name: string, meteredMW: ArrayLike<number>, fleet: number, warnings: string[]): Float64Array {
  const offered = new Float64Array(meteredMW.length);
  let negative = 0;
  for (let t = 0; t < offered.length; t++) {
    if (meteredMW[t] < 0) negative++;
    else offered[t] = fleet * meteredMW[t];
  }
  if (negative > 0)
    warnings.push(`${name} is negative in ${negative} of ${offered.length} steps, and counts as 0 there.`);
  return offered;
}

function scaleOf({ charge, discharge, gas, balance }: Problem["cost"]): number {
  const steepest = Math.max(charge, discharge, balance);
  if (steepest === 0) return 1;
  const gentlest = Math.min(...[charge, discharge, gas, balance].filter((cost) => cost > 0));
  return Math.max(gentlest, 1e-10 * steepest);
}
