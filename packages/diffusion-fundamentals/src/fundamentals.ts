import { InputError } from "@penstock/numerics";

/** `[low, high]`, in the units of the process. */
export type Interval = readonly [low: number, high: number];

/** φ and ψ at one point, as logarithms because the functions themselves overflow in ordinary use. */
export interface FundamentalValues {
  /** ln φ(x). φ is the decreasing solution. */
  readonly logPhi: number;
  /** ln ψ(x). ψ is the increasing solution. */
  readonly logPsi: number;
  /** φ′(x) / φ(x), which is negative. */
  readonly logPhiSlope: number;
  /** ψ′(x) / ψ(x), which is positive. */
  readonly logPsiSlope: number;
}

/**
 * The two positive solutions of ½σ²(x) f″ + b(x) f′ = r f for the diffusion dX = b(X) dt + σ(X) dW, with time in hours.
 * Each is fixed only up to a constant factor. Second derivatives follow from the equation: f″/f = 2 (r − b f′/f) / σ².
 */
export interface Fundamentals {
  /** r. */
  readonly discountPerHour: number;
  /** The open interval on which the functions are defined. Either end may be infinite. */
  readonly domain: Interval;
  /** A finite part of the domain in which the process spends nearly all of its time: the place to begin a search. */
  readonly range: Interval;
  /** φ and ψ at a point of the domain. */
  at(x: number): FundamentalValues;
  /** b(x), per hour. */
  drift(x: number): number;
  /** σ(x), per √hour. */
  volatility(x: number): number;
}

/** The logarithm of the Wronskian φψ′ − φ′ψ at x. */
export function logWronskian(fundamentals: Fundamentals, x: number): number {
  const { logPhi, logPsi, logPhiSlope, logPsiSlope } = valuesAt(fundamentals, x);
  return logPhi + logPsi + Math.log(logPsiSlope - logPhiSlope);
}

/**
 * E[exp(−rτ)], where τ is the time that the process takes from `from` to `to`: what one unit paid on arrival is worth
 * today. It is ψ(from)/ψ(to) upward and φ(from)/φ(to) downward.
 */
export function discountToLevel(fundamentals: Fundamentals, from: number, to: number): number {
  const start = valuesAt(fundamentals, from);
  const end = valuesAt(fundamentals, to);
  return Math.exp(Math.min(0, from < to ? start.logPsi - end.logPsi : start.logPhi - end.logPhi));
}

function valuesAt(fundamentals: Fundamentals, x: number): FundamentalValues {
  if (typeof fundamentals?.at === "function") return fundamentals.at(x);
  throw new InputError(
    "fundamentals is missing; make it with exactFundamentals, solveFundamentals or estimateFundamentals.",
  );
}

/** Refuses a point outside an open interval. */
export function checkInside(name: string, x: number, domain: Interval): void {
  if (x > domain[0] && x < domain[1]) return;
  throw new InputError(`${name} must lie strictly between ${domain[0]} and ${domain[1]}, but is ${x}.`);
}
