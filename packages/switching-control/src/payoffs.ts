import type { Fundamentals } from "@penstock/diffusion-fundamentals";
import { InputError } from "@penstock/numerics";
import { differentiate } from "./differentiate.js";

/** A sum of money that depends on the process x and on the slice, counted from 0 at the bottom of the store. */
export type Payoff = (x: number, slice: number) => number;

/**
 * What filling a slice costs and what emptying it earns. Both must be continuous in x: write a step as a steep ramp.
 * A slice may not be discharged where that would earn more than filling it costs.
 */
export interface Payoffs {
  /** The paper's F. */
  readonly chargeCost: Payoff;
  /** The paper's E. */
  readonly dischargeIncome: Payoff;
  /** ∂F/∂x. Without it the cost is differenced, which is slower. */
  readonly chargeCostSlope?: Payoff;
  /** ∂E/∂x. */
  readonly dischargeIncomeSlope?: Payoff;
  /** Every x at which a slope jumps, so that a threshold can sit exactly there. At most 2000. */
  readonly kinks?: readonly number[];
}

const MOST_KINKS = 2000;

/** The mark is on each function, so that it is lost when a caller replaces one. */
const linearPayoffs = new WeakSet<Payoff>();

/** Marks a payoff as a straight line in the slice, which may then be any number. A tall tank is solved faster for it. */
export function linearInSlice(payoff: Payoff): Payoff {
  linearPayoffs.add(payoff);
  return payoff;
}

export function isLinearInSlice(payoffs: Required<Payoffs>): boolean {
  const { chargeCost, dischargeIncome, chargeCostSlope, dischargeIncomeSlope } = payoffs;
  return [chargeCost, dischargeIncome, chargeCostSlope, dischargeIncomeSlope].every((payoff) =>
    linearPayoffs.has(payoff),
  );
}

/**
 * Payoffs with nothing left out, which refuse to return anything but a finite number. Missing slopes are taken by
 * fourth-order differences that do not cross a kink. Kinks come sorted, and only those inside the process's domain.
 */
export function completePayoffs(payoffs: Payoffs, fundamentals: Fundamentals): Required<Payoffs> {
  if (typeof fundamentals?.at !== "function") {
    throw new InputError("fundamentals is missing; make it with @penstock/diffusion-fundamentals.");
  }
  const kinks = checkedKinks(payoffs?.kinks ?? [], fundamentals);
  const checked = (name: Exclude<keyof Payoffs, "kinks">): Payoff => {
    const payoff = payoffs?.[name];
    if (typeof payoff !== "function") throw new InputError(`payoffs.${name} must be a function of x and the slice.`);
    const finite: Payoff = (x, slice) => {
      const money = payoff(x, slice);
      if (Number.isFinite(money)) return money;
      throw new InputError(`payoffs.${name}(${x}, ${slice}) must be a finite number, but is ${money}.`);
    };
    return linearPayoffs.has(payoff) ? linearInSlice(finite) : finite;
  };
  const differenced =
    (payoff: Payoff): Payoff =>
    (x, slice) =>
      differentiate((y) => payoff(y, slice), x, kinks, fundamentals);
  const chargeCost = checked("chargeCost");
  const dischargeIncome = checked("dischargeIncome");
  return {
    chargeCost,
    dischargeIncome,
    chargeCostSlope: payoffs.chargeCostSlope ? checked("chargeCostSlope") : differenced(chargeCost),
    dischargeIncomeSlope: payoffs.dischargeIncomeSlope ? checked("dischargeIncomeSlope") : differenced(dischargeIncome),
    kinks,
  };
}

function checkedKinks(kinks: readonly number[], { domain }: Fundamentals): number[] {
  if (!(Array.isArray(kinks) && kinks.length <= MOST_KINKS && kinks.every(Number.isFinite))) {
    throw new InputError(`payoffs.kinks must be a list of at most ${MOST_KINKS} finite numbers.`);
  }
  return [...new Set(kinks)].filter((x) => x > domain[0] && x < domain[1]).sort((a, b) => a - b);
}
