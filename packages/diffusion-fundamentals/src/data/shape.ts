import type { Equation } from "../equation/riccati-step.js";
import type { OrnsteinUhlenbeck } from "../process.js";
import { type Spread, squeeze } from "./spread.js";

/**
 * A diffusion, as an Ornstein–Uhlenbeck process with two smooth corrections. Each is a cubic B-spline whose coefficients
 * sit at the centres of equal bins of the squeezed line. They are bounded, so beyond the data the process still reverts.
 */
export interface Shape {
  readonly base: OrnsteinUhlenbeck;
  readonly spread: Spread;
  /** Added to the base's drift. */
  readonly driftShift: Float64Array;
  /** Multiplies the base's volatility. */
  readonly volatilityFactor: Float64Array;
}

export function equationOf({ base, spread, driftShift, volatilityFactor }: Shape, discountPerHour: number): Equation {
  return {
    discountPerHour,
    drift: (x) => base.speedPerHour * (base.mean - x) + spline(driftShift, squeeze(spread, x)),
    volatility: (x) => base.volatility * spline(volatilityFactor, squeeze(spread, x)),
  };
}

function spline(coefficients: Float64Array, share: number): number {
  const last = coefficients.length - 1;
  const position = share * coefficients.length - 0.5;
  const i = Math.floor(position);
  const t = position - i;
  const s = 1 - t;
  const sum =
    coefficients[Math.max(0, i - 1)] * s * s * s +
    coefficients[Math.max(0, i)] * (4 - 3 * t * t * (1 + s)) +
    coefficients[Math.min(last, i + 1)] * (4 - 3 * s * s * (1 + t)) +
    coefficients[Math.min(last, i + 2)] * t * t * t;
  return sum / 6;
}
