// While a store waits, its value is A φ + B ψ: the values at the two ends of the wait, each weighted by the discounted
// chance of reaching that end first. Only ratios of φ and ψ appear, so nothing overflows.
import type { Fundamentals, FundamentalValues } from "@penstock/diffusion-fundamentals";

/** A value of the process, with φ and ψ there. */
export interface Point extends FundamentalValues {
  readonly x: number;
}

/** Where a wait ends, and what the store is worth there. */
export interface Edge {
  readonly point: Point;
  value: number;
}

export function pointAt(fundamentals: Fundamentals, x: number): Point {
  const { logPhi, logPsi, logPhiSlope, logPsiSlope } = fundamentals.at(x);
  return { x, logPhi, logPsi, logPhiSlope, logPsiSlope };
}

/** The ends of the domain, which are never reached. The formulas below hold for them as they stand. */
export const OPEN_BELOW: Edge = {
  point: { x: -Infinity, logPhi: Infinity, logPsi: -Infinity, logPhiSlope: 0, logPsiSlope: 0 },
  value: 0,
};
export const OPEN_ABOVE: Edge = {
  point: { x: Infinity, logPhi: -Infinity, logPsi: Infinity, logPhiSlope: 0, logPsiSlope: 0 },
  value: 0,
};

export function isOpen(edge: Edge): boolean {
  return edge === OPEN_BELOW || edge === OPEN_ABOVE;
}

/** The logarithm of the discount on a round trip between two points. */
export function logRoundTrip(low: Point, high: Point): number {
  return low.logPsi - high.logPsi + (high.logPhi - low.logPhi);
}

/** E[exp(−rτ); the process reaches `low` before `high`], starting from `at`. */
export function chanceOfLow(at: Point, low: Point, high: Point): number {
  if (low.x === -Infinity) return 0;
  const direct = Math.exp(at.logPhi - low.logPhi);
  if (high.x === Infinity) return direct;
  return (direct * Math.expm1(logRoundTrip(at, high))) / Math.expm1(logRoundTrip(low, high));
}

/** E[exp(−rτ); the process reaches `high` before `low`], starting from `at`. */
export function chanceOfHigh(at: Point, low: Point, high: Point): number {
  if (high.x === Infinity) return 0;
  const direct = Math.exp(at.logPsi - high.logPsi);
  if (low.x === -Infinity) return direct;
  return (direct * Math.expm1(logRoundTrip(low, at))) / Math.expm1(logRoundTrip(low, high));
}

/** One minus both chances, to full precision when little is discounted. */
export function discountedAway(at: Point, low: Point, high: Point): number {
  const down = -Math.expm1(at.logPhi - low.logPhi);
  const up = -Math.expm1(at.logPsi - high.logPsi);
  const below = -Math.expm1(logRoundTrip(low, at));
  const above = -Math.expm1(logRoundTrip(at, high));
  return Math.max(0, (down * above + up * below - below * above) / -Math.expm1(logRoundTrip(low, high)));
}

export function waitingValue(at: Point, low: Edge, high: Edge): number {
  return low.value * chanceOfLow(at, low.point, high.point) + high.value * chanceOfHigh(at, low.point, high.point);
}

/** The two terms A φ(x) and B ψ(x) of the value of waiting. */
export function waitingTerms(at: Point, low: Edge, high: Edge): [phiTerm: number, psiTerm: number] {
  const kept = -Math.expm1(logRoundTrip(low.point, high.point));
  const up = Math.exp(low.point.logPsi - high.point.logPsi);
  const down = Math.exp(high.point.logPhi - low.point.logPhi);
  return [
    ((low.value - high.value * up) / kept) * Math.exp(at.logPhi - low.point.logPhi),
    ((high.value - low.value * down) / kept) * Math.exp(at.logPsi - high.point.logPsi),
  ];
}

export function waitingSlope(at: Point, low: Edge, high: Edge): number {
  const [phiTerm, psiTerm] = waitingTerms(at, low, high);
  return phiTerm * at.logPhiSlope + psiTerm * at.logPsiSlope;
}
