import { InputError } from "@penstock/numerics";
import type { LogValue } from "./cylinder/expansion.js";
import { scaledNegativeOrder } from "./cylinder/negative-order.js";
import { positiveOrder, type ScaledValue } from "./cylinder/positive-order.js";

/** The work grows with a positive order, and D overflows near x = 0 from an order of about 300. */
const HIGHEST_ORDER = 10_000;
/** Keeps squares and products of the arguments finite. */
const LARGEST = 1e100;

/**
 * Whittaker's parabolic cylinder function D_ν(x): the solution of w″ = (x²/4 − ν − ½) w that vanishes as x → ∞.
 * A value beyond the range of doubles comes out as 0 or ±Infinity.
 *
 * @example parabolicCylinderD(2, 3) // (3² − 1) exp(−3²/4)
 */
export function parabolicCylinderD(nu: number, x: number): number {
  const { value, logScale } = anyOrder(nu, x);
  return unscale(value, logScale);
}

/** dD_ν(x)/dx. */
export function parabolicCylinderDDerivative(nu: number, x: number): number {
  const { derivative, logScale } = anyOrder(nu, x);
  return unscale(derivative, logScale);
}

/** ln D_ν(x) for ν < 0, where D is positive. Good to 1e-12 × max(1, |ln D|) for ν ≥ −200 and |x| ≤ 60. */
export function logParabolicCylinderD(nu: number, x: number): number {
  return logScaledParabolicCylinderD(nu, x).log - (x * x) / 4;
}

/** D_ν′(x) / D_ν(x) for ν < 0. */
export function logParabolicCylinderDDerivative(nu: number, x: number): number {
  return logScaledParabolicCylinderD(nu, x).logDerivative - x / 2;
}

/**
 * The logarithm of exp(x²/4) D_ν(x) for ν < 0, and its derivative, from one evaluation. This is the decreasing solution
 * of an Ornstein–Uhlenbeck process. Its logarithmic derivative is near ν / x for large x, and adding x/2 to that of D
 * would lose most of those digits.
 */
export function logScaledParabolicCylinderD(nu: number, x: number): LogValue {
  checkArguments(nu, x);
  if (nu >= 0) {
    throw new InputError(`nu must be below 0 for the logarithm of D, but is ${nu}; use parabolicCylinderD instead.`);
  }
  return scaledNegativeOrder(-nu, x);
}

function anyOrder(nu: number, x: number): ScaledValue {
  checkArguments(nu, x);
  if (nu >= 0) return positiveOrder(nu, x);
  const { log, logDerivative } = scaledNegativeOrder(-nu, x);
  return { value: 1, derivative: logDerivative - x / 2, logScale: log - (x * x) / 4 };
}

function unscale(value: number, logScale: number): number {
  if (Math.abs(logScale) < 700) return value * Math.exp(logScale);
  return Math.sign(value) * Math.exp(logScale + Math.log(Math.abs(value)));
}

function checkArguments(nu: number, x: number): void {
  if (!(Number.isFinite(nu) && nu >= -LARGEST && nu <= HIGHEST_ORDER)) {
    throw new InputError(`nu must be a number from ${-LARGEST} to ${HIGHEST_ORDER}, but is ${nu}.`);
  }
  if (!(Number.isFinite(x) && Math.abs(x) <= LARGEST)) {
    throw new InputError(`x must be a number from ${-LARGEST} to ${LARGEST}, but is ${x}.`);
  }
}
