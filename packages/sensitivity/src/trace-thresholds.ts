// Predictor-corrector continuation. The predictor extends the last few points by a polynomial, and the corrector is
// Newton's method on the smooth-fit equations. Where that fails, as when the rule changes shape, the point is solved
// from cold. The corrector cannot see regions that form beyond the thresholds, so the end of each continued stretch is
// solved from cold too, and so are the points before it for as long as the two disagree.
import { checkpoint, type RunControl } from "@penstock/numerics";
import { correctorFor } from "./correct-pair.js";
import { payoffsAt } from "./model.js";
import { pointsOf, type ThresholdColumns, type TraceOptions } from "./path.js";
import { type Pair, scaleAt } from "./smooth-fit.js";
import { type Solved, solveDirectly } from "./solve-directly.js";

/** Tuned: with a cubic, most points of a smooth path need one or two Newton steps. */
const PREDICTOR_POINTS = 4;
/** Thresholds within this share of the process's scale are the same. */
const SAME = 1e-7;

/** The result of `traceThresholds` and `controlSurface`. */
export interface TraceResult extends ThresholdColumns {
  /** How many points were solved from cold. A smooth path needs two. */
  readonly directSolves: number;
}

/** The optimal thresholds at each value of one factor, separable or not. */
export function traceThresholds(options: TraceOptions, control: RunControl = {}): TraceResult {
  const { fundamentals, values } = options ?? {};
  const point = pointsOf(options);
  const correct = correctorFor(fundamentals);
  const solved: Solved[] = [];
  let directSolves = 0;
  /** The points, since the last solved from cold, that have a pair. */
  let stretch: { y: number; pair: Pair }[] = [];
  const fromCold = (i: number): Solved => {
    directSolves++;
    solved[i] = solveDirectly(options, point(i));
    return solved[i];
  };
  const isSame = (x: number, direct: number | null): boolean =>
    direct !== null && Math.abs(x - direct) <= SAME * scaleAt(fundamentals, x);
  const confirmStretch = (): void => {
    for (let k = stretch.length - 1, i = solved.length - 1; k > 0; k--, i--) {
      const { pair } = stretch[k];
      const direct = fromCold(i);
      if (isSame(pair.chargeBelow, direct.chargeBelow) && isSame(pair.dischargeAbove, direct.dischargeAbove)) return;
    }
  };

  for (let i = 0; i < values.length; i++) {
    checkpoint(control, i / values.length);
    const y = values[i];
    const pair =
      stretch.length > 0
        ? correct(payoffsAt(options, point(i)), predict(stretch.slice(-PREDICTOR_POINTS), y))
        : undefined;
    if (pair) {
      solved.push(pair);
      stretch.push({ y, pair });
    } else {
      confirmStretch();
      const first = fromCold(i).pair;
      stretch = first ? [{ y, pair: first }] : [];
    }
  }
  confirmStretch();
  return {
    chargeBelow: solved.map((thresholds) => thresholds.chargeBelow),
    dischargeAbove: solved.map((thresholds) => thresholds.dischargeAbove),
    directSolves,
  };
}

/** Lagrange's polynomial through the known points, at y. */
function predict(points: readonly { y: number; pair: Pair }[], y: number): Pair {
  const known = points.filter((point, i) => points.findIndex((other) => other.y === point.y) === i);
  let chargeBelow = 0;
  let dischargeAbove = 0;
  for (const point of known) {
    const weight = known.reduce(
      (product, other) => (other === point ? product : (product * (y - other.y)) / (point.y - other.y)),
      1,
    );
    chargeBelow += weight * point.pair.chargeBelow;
    dischargeAbove += weight * point.pair.dischargeAbove;
  }
  return { chargeBelow, dischargeAbove };
}
