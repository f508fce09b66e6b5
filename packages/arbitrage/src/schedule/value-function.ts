// V(level) is the most that the remaining steps can earn. One step back in time,
//
//   V′(level) = max over the energy released of  cash(released) + V(kept · level − released),
//
// for the levels that the step before allows. If V and cash are piecewise linear, so is V′. Neither need be concave,
// or continuous.
import type { LevelValue, Problem } from "../problem/problem.js";
import { BestSplit } from "./best-split.js";
import { Curve } from "./curve.js";
import { countStretches, isConcave, variation } from "./curve-shape.js";
import { levelResolution, levelSlack } from "./rounding.js";
import type { StepCash } from "./step-cash.js";
import { thinCurve } from "./thin-curve.js";

/** The concave stretches past which V is thinned. Tuned, so that a month of one negative price takes seconds. */
const MOST_STRETCHES = 256;
/** The error of the first attempt at thinning, as a share of the step's range of cash. */
const LEAST_THINNING = 1e-8;

export class ValueFunction {
  /** V less `offset`, over the levels from which the rest of the plan is feasible. */
  curve: Curve;
  readonly split: BestSplit;
  /** Thinning has left V at most this far below its true value. */
  error = 0;
  /** Kept apart from the curve so that comparing two pieces loses no digits to a year's profit. */
  private offset = 0;
  private isConcave = true;
  private spare: Curve;
  private readonly slack: number;
  private readonly endJumps: boolean;

  constructor(private readonly problem: Problem) {
    const resolution = levelResolution(problem.battery);
    this.slack = levelSlack(problem.battery);
    this.curve = new Curve(resolution);
    this.spare = new Curve(resolution);
    this.split = new BestSplit(resolution);
    this.endJumps = problem.end.levelMWh.some((level, i, levels) => level === levels[i - 1]);
  }

  /** Makes this the worth of each final level. Returns false if the last step allows none of them. */
  startAtEnd(): boolean {
    const { end, minMWh, maxMWh } = this.problem;
    traceLevelValue(end, this.curve);
    const isFeasible = this.fit(1, minMWh[minMWh.length - 1], maxMWh[maxMWh.length - 1]);
    this.isConcave = isConcave(this.curve);
    return isFeasible;
  }

  /** A copy that can step back on its own. */
  clone(): ValueFunction {
    const twin = new ValueFunction(this.problem);
    const { x, slope, first, last } = this.curve;
    twin.curve.begin(x[first], 0);
    for (let i = first; i < last; i++) twin.curve.push(x[i + 1], slope[i]);
    twin.offset = this.offset;
    twin.isConcave = this.isConcave;
    return twin;
  }

  /** Whether `split.targets` will describe the best move in this step. */
  isSimple(cash: StepCash): boolean {
    return this.isConcave && cash.isConcave;
  }

  /** Moves from the end of a step to its start, for the levels from `low` to `high`. False if none is feasible. */
  stepBack(cash: StepCash, low: number, high: number): boolean {
    const simple = this.isSimple(cash);
    this.offset += cash.curve.base;
    cash.curve.base = 0;
    if (simple) this.split.ofConcave(this.curve, cash.curve, this.spare);
    else this.split.ofAny(this.curve, cash.curve, this.spare, this.endJumps || cash.hasRules);
    this.swap();
    if (!this.fit(cash.kept, low, high)) return false;
    if (simple) return true;
    if (this.curve.last - this.curve.first > MOST_STRETCHES) this.keepSmall(cash);
    this.isConcave = isConcave(this.curve);
    return true;
  }

  /** V by its corners. */
  corners(): LevelValue {
    const { curve } = this;
    const value = [this.offset];
    for (let i = curve.first; i < curve.last; i++) value.push(value[i - curve.first] + curve.gainOf(i));
    return { levelMWh: [...curve.x.subarray(curve.first, curve.last + 1)], value };
  }

  private swap(): void {
    const { curve } = this;
    this.curve = this.spare;
    this.spare = curve;
  }

  /** Restates the curve from the level after self-discharge to the level before it, within two limits. */
  private fit(kept: number, least: number, most: number): boolean {
    const { curve } = this;
    const floor = kept * least;
    const ceiling = kept * most;
    const left = curve.x[curve.first];
    const right = curve.x[curve.last];
    if (Math.max(left - ceiling, floor - right, least - most) > this.slack) return false;

    // An end within rounding of a limit is put on it, or dividing by `kept` would amplify the error step by step.
    const low = left <= floor + curve.resolution ? floor : Math.min(left, ceiling);
    const high = right >= ceiling - curve.resolution ? Math.max(ceiling, low) : Math.max(right, low);
    curve.clip(low, high);
    if (kept !== 1) {
      curve.rescale(kept);
      // A range that self-discharge shrinks to a point is flat.
      if (curve.first === curve.last) curve.extend(high / kept, 0);
    }
    this.offset += curve.base;
    curve.base = 0;
    return true;
  }

  /** A leaking store can double its stretches in every step of a long spell of one negative price. */
  private keepSmall(cash: StepCash): void {
    if (countStretches(this.curve) <= MOST_STRETCHES) return;
    let error = (LEAST_THINNING / 2) * (variation(cash.curve) || variation(this.curve));
    do {
      error *= 2;
      thinCurve(this.curve, error, this.spare);
    } while (countStretches(this.spare) > 0.75 * MOST_STRETCHES && error > 0);
    this.error += error;
    this.swap();
  }
}

/** Makes `curve` the function that has these corners. */
export function traceLevelValue({ levelMWh, value }: LevelValue, curve: Curve): void {
  curve.begin(levelMWh[0], value[0]);
  for (let i = 1; i < levelMWh.length; i++) {
    const [width, gain] = [levelMWh[i] - levelMWh[i - 1], value[i] - value[i - 1]];
    if (width > 0) curve.extend(levelMWh[i], gain / width);
    else curve.jump(gain);
  }
}
