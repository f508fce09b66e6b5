// Newton's method on the smooth-fit equations. They can have many roots, so a root is kept only if it passes as the
// optimum: it is a maximum, and acting never pays between its thresholds.
import type { Fundamentals, FundamentalValues } from "@penstock/diffusion-fundamentals";
import type { Payoffs } from "@penstock/switching-control";
import { cancellingMove, isInside, type Pair, type SmoothFit, scaleAt, smoothFit } from "./smooth-fit.js";

/** After a step of this share of the process's scale, the error is about its square. */
const LAST_STEP = 3e-7;
const MOST_STEPS = 8;
const CHECK_CELLS = 64;

type CheckPoint = readonly [x: number, at: FundamentalValues];

/** Turns a guess into the optimal pair for some payoffs, or gives up. */
export type Corrector = (payoffs: Required<Payoffs>, guess: Pair) => Pair | undefined;

export function correctorFor(fundamentals: Fundamentals): Corrector {
  const [low, high] = fundamentals.range;
  const checkPoint = (x: number): CheckPoint => [x, fundamentals.at(x)];
  const grid = Array.from({ length: CHECK_CELLS }, (_, k) =>
    checkPoint(low + ((k + 0.5) * (high - low)) / CHECK_CELLS),
  );
  return (payoffs, guess) => {
    let pair = guess;
    for (let step = 0; step < MOST_STEPS && isInside(fundamentals, pair); step++) {
      const fit = smoothFit(fundamentals, payoffs, pair);
      if (!isMaximum(fit)) return undefined;
      const move = cancellingMove(fit, 1, 1);
      const { chargeBelow: a, dischargeAbove: b } = pair;
      pair = { chargeBelow: a + move.chargeBelow, dischargeAbove: b + move.dischargeAbove };
      const size = Math.max(
        Math.abs(move.chargeBelow) / scaleAt(fundamentals, a),
        Math.abs(move.dischargeAbove) / scaleAt(fundamentals, b),
      );
      if (size > LAST_STEP) continue;
      const kinks = payoffs.kinks.filter((x) => x > a && x < b).map(checkPoint);
      return waitsBetween(payoffs, pair, fit, [...grid, ...kinks]) ? pair : undefined;
    }
    return undefined;
  };
}

/** The coefficients A and B are positive, and the payoffs bend away from the value at both thresholds. */
function isMaximum({ charge, discharge }: SmoothFit): boolean {
  const bends = charge.qSlope > 0 && discharge.qSlope < 0 && Number.isFinite(charge.qSlope);
  return bends && charge.qPsi > 0 && discharge.qPhi > 0;
}

/** Between the thresholds, the worth of a full slice, Bψ − Aφ, lies between the income and the cost. */
function waitsBetween(
  { chargeCost, dischargeIncome }: Payoffs,
  { chargeBelow: a, dischargeAbove: b }: Pair,
  { charge, discharge }: SmoothFit,
  points: readonly CheckPoint[],
): boolean {
  if (dischargeIncome(a, 0) >= chargeCost(a, 0) || dischargeIncome(b, 0) >= chargeCost(b, 0)) return false;
  const slack = 1e-12 * (charge.qPsi + discharge.qPhi);
  return points.every(([x, { logPhi, logPsi }]) => {
    if (x <= a || x >= b) return true;
    const worth =
      discharge.qPhi * Math.exp(logPsi - discharge.at.logPsi) - charge.qPsi * Math.exp(logPhi - charge.at.logPhi);
    return worth <= chargeCost(x, 0) + slack && worth >= dischargeIncome(x, 0) - slack;
  });
}
