import { checkpoint, type RunControl } from "@penstock/numerics";
import type { LevelValue, Problem } from "../problem/problem.js";
import type { DecisionLog } from "./decision-log.js";
import { whyInfeasible } from "./infeasible.js";
import { StepCash } from "./step-cash.js";
import { ValueFunction } from "./value-function.js";

const STEPS_PER_CHECKPOINT = 4096;

/** The worth of each final level. */
export function valueAtEnd(problem: Problem): ValueFunction {
  const value = new ValueFunction(problem);
  if (!value.startAtEnd()) throw whyInfeasible(problem);
  return value;
}

/**
 * Steps `value` back from `end` to `stop`, or until the log holds `mostLogged` numbers. Before the first step, the
 * only level is the start.
 *
 * @returns The step that it reached.
 */
export function fillLog(
  problem: Problem,
  cash: StepCash,
  value: ValueFunction,
  log: DecisionLog,
  { end, stop, mostLogged }: { end: number; stop: number; mostLogged: number },
  control: RunControl,
): number {
  const { minMWh, maxMWh, startMWh } = problem;
  log.clear();
  let t = end;
  while (t > stop && log.size < mostLogged) {
    if (!cash.moveTo(--t)) throw whyInfeasible(problem);
    const isSimple = value.isSimple(cash);
    if (!isSimple) log.noteCurve(t, value.curve, cash.curve);
    if (!value.stepBack(cash, t > 0 ? minMWh[t - 1] : startMWh, t > 0 ? maxMWh[t - 1] : startMWh)) {
      throw whyInfeasible(problem);
    }
    if (isSimple) log.noteTargets(t, value.split.targets, cash.curve.last);
    if (t % STEPS_PER_CHECKPOINT === 0) checkpoint(control, 1 - t / minMWh.length);
  }
  return t;
}

/** The most that the steps can earn from each level that they could start on. A price impact is left out. */
export function valueAtStart(problem: Problem): LevelValue {
  const { minMWh, maxMWh, battery } = problem;
  const linear = { ...problem, battery: { ...battery, priceImpactPerMW: 0 } };
  const [cash, value] = [new StepCash(linear), valueAtEnd(linear)];
  for (let t = minMWh.length - 1; t >= 0; t--) {
    const [low, high] = t > 0 ? [minMWh[t - 1], maxMWh[t - 1]] : [battery.minMWh, battery.energyMWh];
    if (!cash.moveTo(t) || !value.stepBack(cash, low, high)) throw whyInfeasible(problem);
  }
  const corners = value.corners();
  return { ...corners, value: corners.value.map((worth) => worth + value.error) };
}
