import type { Battery } from "../battery.js";

/** A piecewise-linear worth of the level, by its corners from left to right. No level outside them is allowed. */
export interface LevelValue {
  readonly levelMWh: readonly number[];
  readonly value: readonly number[];
}

/** A value for each step. Columns may share memory, so replace one instead of writing into it. */
interface Columns {
  readonly hours: Float64Array;
  /** The market's. */
  readonly price: Float64Array;
  readonly importPrice: Float64Array;
  readonly exportPrice: Float64Array;
  readonly loadMW: Float64Array;
  readonly generationMW: Float64Array;
  /** The most generation that may be cut. */
  readonly curtailableMW: Float64Array;
  /** Infinity where there is none. */
  readonly importLimitMW: Float64Array;
  readonly exportLimitMW: Float64Array;
  readonly chargeMW: Float64Array;
  readonly dischargeMW: Float64Array;
  /** The level's limits at the end of the step. */
  readonly minMWh: Float64Array;
  readonly maxMWh: Float64Array;
  /** What a plan is charged for each MWh delivered: the wear, and any price that a caller puts on cycling. */
  readonly dischargeCostPerMWh: Float64Array;
}

/** A store, its site, its tariff and its windows, resolved step by step. */
export interface Problem extends Columns {
  /** For what no step changes: efficiencies, self-discharge, price impact and the site's rules. */
  readonly battery: Battery;
  readonly startMWh: number;
  readonly end: LevelValue;
  /** Known if the caller gave them. */
  readonly startMs?: Float64Array;
  readonly zone: string;
}

/** The steps from `from` up to `to`, without copying. The end is free, unless it is the whole problem's. */
export function sliceProblem(problem: Problem, from: number, to: number): Problem {
  const part: Record<string, unknown> = { ...problem };
  for (const [key, column] of Object.entries(problem)) {
    if (column instanceof Float64Array) part[key] = column.subarray(from, to);
  }
  if (to < problem.hours.length) part.end = endOf({ ...problem.battery, end: "free" });
  return part as unknown as Problem;
}

/** A battery's end rule as a worth of the final level. */
export function endOf({ end, startMWh, minMWh, energyMWh }: Battery): LevelValue {
  if (end === "start") return { levelMWh: [startMWh], value: [0] };
  if (end !== "free" && "levelMWh" in end) return { levelMWh: [end.levelMWh], value: [0] };
  const worth = end === "free" ? 0 : end.valuePerMWh;
  return { levelMWh: [minMWh, energyMWh], value: [worth * minMWh, worth * energyMWh] };
}

/** The worth of a level. One outside the corners counts as the nearest. */
export function endValueAt({ levelMWh, value }: LevelValue, level: number): number {
  const next = levelMWh.findIndex((corner) => corner > level);
  if (next <= 0) return value.at(next) as number;
  // A level that is named more than once is a jump, and is worth the most of its values.
  if (levelMWh[next - 1] === level) return Math.max(...value.slice(levelMWh.indexOf(level), next));
  const share = (level - levelMWh[next - 1]) / (levelMWh[next] - levelMWh[next - 1]);
  return value[next - 1] + share * (value[next] - value[next - 1]);
}
