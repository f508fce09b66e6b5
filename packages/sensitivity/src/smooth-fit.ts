// The paper's equations (9)–(10) say that q_ψ and q_φ of the cost at a equal those of the income at b, where for a
// payoff G, q_ψ = (G′ψ − Gψ′)/W and q_φ = (G′φ − Gφ′)/W. Here q_ψ is scaled by φ and q_φ by ψ, which keeps them from
// overflowing and gives both the same derivative, 2 (½σ²G″ + bG′ − rG) φψ / (σ²W).
import type { Fundamentals, FundamentalValues } from "@penstock/diffusion-fundamentals";
import type { Payoff, Payoffs } from "@penstock/switching-control";

/** The two control points of a slice, in the units of the process. */
export interface Pair {
  readonly chargeBelow: number;
  readonly dischargeAbove: number;
}

/** One side of the equations. */
interface Terms {
  readonly at: FundamentalValues;
  readonly qPsi: number;
  readonly qPhi: number;
  /** Infinite at a kink, where a threshold stays put. */
  readonly qSlope: number;
}

export interface SmoothFit {
  readonly charge: Terms;
  readonly discharge: Terms;
}

/** Of the process's scale: the step of the difference that gives G″. */
const STEP_SHARE = 1e-4;

/** About a standard deviation of the process, or the distance to the end of its domain if that is less. */
export function scaleAt({ range, domain }: Fundamentals, x: number): number {
  return Math.min((range[1] - range[0]) / 8, x - domain[0], domain[1] - x);
}

export function smoothFit(fundamentals: Fundamentals, payoffs: Required<Payoffs>, pair: Pair): SmoothFit {
  const terms = (payoff: Payoff, slopeOf: Payoff, x: number): Terms => {
    const at = fundamentals.at(x);
    const spread = at.logPsiSlope - at.logPhiSlope;
    const value = payoff(x, 0);
    const slope = slopeOf(x, 0);
    const widest = STEP_SHARE * scaleAt(fundamentals, x);
    const step = payoffs.kinks.reduce((least, kink) => Math.min(least, Math.abs(kink - x) / 2), widest);
    const bend = step > 0 ? (slopeOf(x + step, 0) - slopeOf(x - step, 0)) / (2 * step) : Infinity;
    const growth = fundamentals.drift(x) * slope - fundamentals.discountPerHour * value;
    return {
      at,
      qPsi: (slope - value * at.logPsiSlope) / spread,
      qPhi: (slope - value * at.logPhiSlope) / spread,
      qSlope: (bend + (2 * growth) / fundamentals.volatility(x) ** 2) / spread,
    };
  };
  return {
    charge: terms(payoffs.chargeCost, payoffs.chargeCostSlope, pair.chargeBelow),
    discharge: terms(payoffs.dischargeIncome, payoffs.dischargeIncomeSlope, pair.dischargeAbove),
  };
}

/**
 * The moves of a and b that, to first order, cancel `onCharge` times the cost's terms less `onDischarge` times the
 * income's. With both 1 this is a Newton step. With a factor's growth rates Y′/Y it is the derivatives (13)–(14).
 */
export function cancellingMove({ charge, discharge }: SmoothFit, onCharge: number, onDischarge: number): Pair {
  const logDown = discharge.at.logPhi - charge.at.logPhi;
  const logUp = charge.at.logPsi - discharge.at.logPsi;
  const down = Math.exp(logDown);
  const up = Math.exp(logUp);
  const kept = -Math.expm1(logDown + logUp);
  const psiGap = onCharge * charge.qPsi * down - onDischarge * discharge.qPsi;
  const phiGap = onCharge * charge.qPhi - onDischarge * discharge.qPhi * up;
  // Adding 0 turns the −0 of a kink into 0.
  return {
    chargeBelow: (up * psiGap - phiGap) / (kept * charge.qSlope) + 0,
    dischargeAbove: (psiGap - down * phiGap) / (kept * discharge.qSlope) + 0,
  };
}

/** Whether a pair is in order and inside the process's domain. */
export function isInside({ domain }: Fundamentals, { chargeBelow, dischargeAbove }: Pair): boolean {
  return domain[0] < chargeBelow && chargeBelow < dischargeAbove && dischargeAbove < domain[1];
}
