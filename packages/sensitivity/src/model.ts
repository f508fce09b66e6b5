import type { Fundamentals } from "@penstock/diffusion-fundamentals";
import { InputError } from "@penstock/numerics";
import { completePayoffs, type Payoff, type Payoffs } from "@penstock/switching-control";

/** A value for each factor, by name. Give each in units in which a change of 1 is not huge. */
export type FactorValues = Readonly<Record<string, number>>;

/** A factor y that multiplies the payoffs. A multiplier that is left out is 1, and none may be 0 or less. */
export interface SeparableFactor {
  /** Multiplies the cost of charging: the paper's Z_f or Y_f. */
  readonly charge?: (y: number) => number;
  /** Multiplies the income from discharging: the paper's Z_e or Y_e. */
  readonly discharge?: (y: number) => number;
}

/** One slice of a store, whose payoffs depend on named factors. */
export interface FactorModel {
  readonly fundamentals: Fundamentals;
  /** The payoffs before any multiplier. As a function, it is given the factors that are not `separable`. */
  readonly payoffs: Payoffs | ((factors: FactorValues) => Payoffs);
  readonly separable?: Readonly<Record<string, SeparableFactor>>;
}

export type Side = keyof SeparableFactor;

const MOST_POINTS = 250_000;

export function isSeparable({ separable = {} }: FactorModel, name: string): boolean {
  return Object.hasOwn(separable, name);
}

function multiplier({ separable = {} }: FactorModel, name: string, side: Side, y: number): number {
  const factor = separable[name]?.[side];
  const size = factor ? factor(y) : 1;
  if (size > 0 && size < Infinity) return size;
  throw new InputError(`separable.${name}.${side}(${y}) must be a positive number, but is ${size}.`);
}

/** The payoffs, multipliers included, at these values of the factors. */
export function payoffsAt(model: FactorModel, at: FactorValues): Required<Payoffs> {
  const { fundamentals, payoffs, separable = {} } = model;
  const others = Object.fromEntries(Object.entries(at).filter(([name]) => !isSeparable(model, name)));
  const base = completePayoffs(typeof payoffs === "function" ? payoffs(others) : payoffs, fundamentals);
  const scaled = (payoff: Payoff, side: Side): Payoff => {
    const size = Object.keys(separable).reduce((product, name) => product * multiplier(model, name, side, at[name]), 1);
    return (x) => size * payoff(x, 0);
  };
  return {
    chargeCost: scaled(base.chargeCost, "charge"),
    chargeCostSlope: scaled(base.chargeCostSlope, "charge"),
    dischargeIncome: scaled(base.dischargeIncome, "discharge"),
    dischargeIncomeSlope: scaled(base.dischargeIncomeSlope, "discharge"),
    kinks: base.kinks,
  };
}

/** Checks that the fixed and the varied factors together suit the model, and returns the number of combinations. */
export function checkFactors(
  model: FactorModel,
  at: FactorValues,
  varied: Readonly<Record<string, ArrayLike<number>>> = {},
): number {
  if (typeof model?.fundamentals?.at !== "function") {
    throw new InputError("fundamentals is missing; make it with @penstock/diffusion-fundamentals.");
  }
  const lists = { ...Object.fromEntries(Object.entries(at).map(([name, y]) => [name, [y]])), ...varied };
  const count = Object.values(lists).reduce((product, values) => product * (values?.length ?? 0), 1);
  if (count > MOST_POINTS)
    throw new InputError(`At most ${MOST_POINTS} points can be solved, but ${count} are asked for.`);
  for (const [name, values] of Object.entries(lists)) {
    if (!values?.length || !Array.from(values).every(Number.isFinite)) {
      throw new InputError(`The factor ${name} must have at least one value, and only finite numbers.`);
    }
    if (!isSeparable(model, name) && typeof model.payoffs !== "function") {
      throw new InputError(
        `Nothing depends on the factor ${name}; add it to separable, or make payoffs a function of it.`,
      );
    }
  }
  const missing = Object.keys(model.separable ?? {}).find((name) => !Object.hasOwn(lists, name));
  if (missing !== undefined) throw new InputError(`The factor ${missing} has no value; give it one in at.`);
  return count;
}

/** The step for a central difference in a factor. */
export function factorStep(y: number): number {
  return 1e-4 * Math.max(1, Math.abs(y));
}

/** Y′(y) / Y(y). */
export function growthRate(model: FactorModel, name: string, side: Side, y: number): number {
  const step = factorStep(y);
  const at = (steps: number): number => multiplier(model, name, side, y + steps * step);
  return (at(1) - at(-1)) / (2 * step * at(0));
}
