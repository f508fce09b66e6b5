import { clamp, type RunControl } from "@penstock/numerics";
import type { Problem } from "../problem/problem.js";
import { fillLog, valueAtEnd } from "./backward-pass.js";
import { noteSlopes, type Slopes } from "./curve-shape.js";
import { DecisionLog } from "./decision-log.js";
import { marginalValues } from "./marginal-values.js";
import type { Tangents } from "./meter-cash.js";
import { levelSlack } from "./rounding.js";
import { StepCash } from "./step-cash.js";
import type { ValueFunction } from "./value-function.js";

/** The notes kept at one time: 80 MB. Past that, they are computed again when the forward pass needs them. */
const MOST_LOGGED = 10_000_000;

export interface Plan {
  powerMW: Float64Array;
  /** At the end of each step. */
  levelMWh: Float64Array;
  marginalValuePerMWh: Float64Array;
  /** No plan makes more of the grid's cash, less the cost of discharge, plus the worth of the final level. */
  upperBound: number;
}

/** The steps before `end` whose notes fit in memory together, and the value function at `end`. */
interface Block {
  end: number;
  value: ValueFunction;
}

/** The best plan for piecewise-linear cash: carries the value function back from the last step, then follows it forward. */
export function exactPlan(problem: Problem, control: RunControl, tangents?: Tangents, mostLogged = MOST_LOGGED): Plan {
  const count = problem.hours.length;
  const cash = new StepCash(problem, tangents);
  const log = new DecisionLog(count, mostLogged);
  const value = valueAtEnd(problem);
  const blocks: Block[] = [];
  for (let end = count; end > 0; end = fillLog(problem, cash, value, log, { end, stop: 0, mostLogged }, control)) {
    blocks.unshift({ end, value: value.clone() });
  }

  const [powerMW, levelMWh] = [new Float64Array(count), new Float64Array(count)];
  const slopes = { after: new Float64Array(count), before: new Float64Array(count) };
  blocks.forEach(({ end, value }, i) => {
    const stop = i > 0 ? blocks[i - 1].end : 0;
    if (i > 0) fillLog(problem, cash, value, log, { end, stop, mostLogged: Infinity }, { signal: control.signal });
    followLog(problem, cash, log, stop, end, { powerMW, levelMWh }, slopes);
  });
  return {
    powerMW,
    levelMWh,
    marginalValuePerMWh: marginalValues(problem, levelMWh, slopes),
    upperBound: value.corners().value[0] + value.error,
  };
}

function followLog(
  { startMWh, minMWh, maxMWh, battery }: Problem,
  cash: StepCash,
  log: DecisionLog,
  from: number,
  to: number,
  { powerMW, levelMWh }: Pick<Plan, "powerMW" | "levelMWh">,
  slopes: Slopes,
): void {
  const slack = levelSlack(battery);
  let level = from > 0 ? levelMWh[from - 1] : startMWh;
  for (let t = from; t < to; t++) {
    cash.moveTo(t);
    log.decide(t, level * cash.kept, cash.curve);
    level = clamp(log.level, minMWh[t], maxMWh[t]);
    levelMWh[t] = level;
    powerMW[t] = cash.powerFor(log.released);
    noteSlopes(cash.curve, log.released, slack, slopes, t);
  }
}
