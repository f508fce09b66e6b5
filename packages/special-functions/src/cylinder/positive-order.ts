// D_ν(x) for ν ≥ 0, where it has zeros. For x ≥ 0 the recurrence in the order is stable upward from a negative order.
// For x = −z < 0, D_ν(−z) = cos(πν) D_ν(z) + sin(πν) G(z), where G solves the same equation and grows with z, so that
// Taylor steps outward from 0 are stable. The split keeps orders at and near whole numbers accurate.
import { logGamma } from "../log-gamma.js";
import { scaledNegativeOrder } from "./negative-order.js";

/** A function and its derivative, both divided by exp(logScale). */
export interface ScaledValue {
  readonly value: number;
  readonly derivative: number;
  readonly logScale: number;
}

/** exp of this overflows even when multiplied by the smallest double. */
const LOG_SURE_OVERFLOW = 1500;
/** A step is at most 2 / √|q| long, so the terms left out are below 1e-18. */
const TAYLOR_TERMS = 30;

/** D_ν(x) and its derivative. */
export function positiveOrder(nu: number, x: number): ScaledValue {
  const decaying = byRecurrence(nu, Math.abs(x));
  if (x >= 0) return decaying;
  const [sin, cos] = sinCosPi(nu);
  if (sin === 0) return { ...decaying, value: cos * decaying.value, derivative: -cos * decaying.derivative };
  const growing = growingSolution(nu, -x);
  const logGrowing = growing.logScale + Math.log(Math.abs(sin));
  const logScale = Math.max(decaying.logScale, logGrowing);
  const ofDecaying = cos * Math.exp(decaying.logScale - logScale);
  const ofGrowing = Math.sign(sin) * Math.exp(logGrowing - logScale);
  return {
    value: ofDecaying * decaying.value + ofGrowing * growing.value,
    derivative: -ofDecaying * decaying.derivative - ofGrowing * growing.derivative,
    logScale,
  };
}

/** With H = exp(x²/4) D, H_(ν+1) = x H_ν − H_ν′ and H_(ν+1)′ = (ν + 1) H_ν. Rescaling by powers of 2 is exact. */
function byRecurrence(nu: number, x: number): ScaledValue {
  const fraction = nu % 1;
  const start = scaledNegativeOrder(1 - fraction, x);
  let value = 1;
  let derivative = start.logDerivative;
  let doublings = 0;
  for (let k = 0; k <= nu; k++) {
    [value, derivative] = [x * value - derivative, (fraction + k) * value];
    const exponent = Math.round(Math.log2(Math.abs(value) + Math.abs(derivative)));
    value /= 2 ** exponent;
    derivative /= 2 ** exponent;
    doublings += exponent;
  }
  return { value, derivative: derivative - (x * value) / 2, logScale: start.log + doublings * Math.LN2 - (x * x) / 4 };
}

/** G at z, from its known values at 0, by Taylor steps along w″ = q w with q = x²/4 − ν − ½. */
function growingSolution(nu: number, z: number): ScaledValue {
  const [sin, cos] = sinCosPi(nu / 2);
  const logEven = logGamma((nu + 1) / 2);
  const logAtZero = (nu / 2) * Math.LN2 + logEven - Math.log(Math.PI) / 2;
  let value = sin;
  let derivative = -cos * Math.SQRT2 * Math.exp(logGamma(nu / 2 + 1) - logEven);
  let doublings = 0;
  // Past its last zero G only grows, so once it is sure to overflow there is no need to go on.
  const lastZero = 2 * Math.sqrt(nu + 0.5);
  for (let x = 0; x < z && (x < lastZero + 5 || doublings * Math.LN2 < LOG_SURE_OVERFLOW); ) {
    const end = Math.min(z, x + 2 / Math.sqrt((x * x) / 4 + nu + 4));
    const h = end - x;
    const q = [((x * x) / 4 - nu - 0.5) * h * h, (x / 2) * h ** 3, h ** 4 / 4];
    const terms = [0, 0, value, derivative * h];
    value += derivative * h;
    for (let k = 2; k < TAYLOR_TERMS; k++) {
      const term = (q[0] * terms[k] + q[1] * terms[k - 1] + q[2] * terms[k - 2]) / (k * (k - 1));
      terms.push(term);
      value += term;
      derivative += (k * term) / h;
    }
    const exponent = Math.round(Math.log2(Math.abs(value) + Math.abs(derivative)));
    value /= 2 ** exponent;
    derivative /= 2 ** exponent;
    doublings += exponent;
    x = end;
  }
  return { value, derivative, logScale: logAtZero + doublings * Math.LN2 };
}

/** sin(πt) and cos(πt), with full relative accuracy near their zeros. */
function sinCosPi(t: number): [number, number] {
  const quarters = Math.round(2 * t);
  const angle = Math.PI * (t - quarters / 2);
  const cycle = [Math.sin(angle), Math.cos(angle), -Math.sin(angle), -Math.cos(angle)];
  return [cycle[quarters % 4], cycle[(quarters + 1) % 4]];
}
