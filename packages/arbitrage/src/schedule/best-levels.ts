import { checkpoint, InfeasibleError, type PriceSeries, type RunControl } from "@penstock/numerics";
import type { Battery } from "../battery.js";
import { DecisionLog } from "./decision-log.js";
import { StepTerms } from "./step-terms.js";
import { ValueFunction } from "./value-function.js";

/** The curves kept at one time: 64 MB. Past that, they are computed again when the forward pass needs them. */
const MOST_LOGGED = 2 ** 23;
const STEPS_PER_CHECKPOINT = 4096;

/** The steps before `end` whose curves fit in memory together, and the value function at `end`. */
interface Block {
  end: number;
  value: ValueFunction;
}

/**
 * Carries the value function back from the last step, then follows it forward from the start.
 *
 * @returns The level after each step, and the optimum that the value function promised.
 */
export function bestLevels(
  battery: Battery,
  { hours, price }: PriceSeries,
  control: RunControl,
  mostLogged = MOST_LOGGED,
): { levelMWh: Float64Array; optimum: number } {
  const count = price.length;
  const terms = new StepTerms(battery);
  const log = new DecisionLog(count);

  /** Steps `value` back from `end` until the log is full, and returns the step that it reached. */
  const fillLog = (value: ValueFunction, end: number, stop: number, report: RunControl): number => {
    log.dropCurves();
    let t = end;
    while (t > stop && log.size < mostLogged) {
      t--;
      const isSimple = value.isSimple(terms.moveTo(hours[t], price[t]));
      if (!isSimple) log.noteCurve(t, value.curve, terms);
      if (!value.stepBack(terms)) throw infeasible(battery, hours);
      if (isSimple) log.noteTargets(t, value.chargeTo, value.dischargeTo);
      if (t % STEPS_PER_CHECKPOINT === 0) checkpoint(report, 1 - t / count);
    }
    return t;
  };

  const value = new ValueFunction(battery);
  const blocks: Block[] = [];
  for (let end = count; end > 0; end = fillLog(value, end, 0, control)) blocks.unshift({ end, value: value.clone() });
  const optimum = value.settleAt(battery.startMWh);
  if (optimum === null) throw infeasible(battery, hours);

  const levelMWh = new Float64Array(count);
  let level = battery.startMWh;
  let t = 0;
  for (const block of blocks) {
    if (t > 0) fillLog(block.value, block.end, t, { signal: control.signal });
    for (; t < block.end; t++) {
      terms.moveTo(hours[t], price[t]);
      level = Math.min(Math.max(log.bestLevel(t, level * terms.kept, terms), battery.minMWh), battery.energyMWh);
      levelMWh[t] = level;
    }
  }
  return { levelMWh, optimum };
}

/** Says which limit cannot be met, by following the highest and the lowest level that the store can reach. */
function infeasible(battery: Battery, hours: ArrayLike<number>): InfeasibleError {
  const { minMWh, energyMWh, startMWh, end } = battery;
  const terms = new StepTerms(battery);
  let lowest = startMWh;
  let highest = startMWh;
  for (let t = 0; t < hours.length; t++) {
    const { kept, rise, fall } = terms.moveTo(hours[t], 0);
    lowest = Math.max(lowest * kept - fall, minMWh);
    highest = Math.min(highest * kept + rise, energyMWh);
    if (highest < minMWh) {
      return new InfeasibleError(
        `No plan is feasible: self-discharge takes the level below minMWh (${minMWh}) in step ${t + 1}, even at full charge. Raise chargeMW or lower minMWh.`,
      );
    }
  }
  const target = typeof end === "object" && "levelMWh" in end ? end.levelMWh : startMWh;
  const [from, to] = [lowest, highest].map((level) => Number(level.toPrecision(8)));
  return new InfeasibleError(
    `The store cannot reach its final level of ${target} MWh: it can end only between ${from} and ${to} MWh. Change end, raise the power limits or use a longer period.`,
  );
}
