import { InputError, parseOptions } from "@penstock/numerics";
import * as z from "zod";
import { increasingSolution } from "./equation/increasing-solution.js";
import type { Equation } from "./equation/riccati-step.js";
import { checkInside, type Fundamentals, type Interval } from "./fundamentals.js";
import { positiveSchema, REAL_LINE } from "./process.js";

/** Tuned: it bounds an estimate of lower order than the method, and gives about 1e-10 on smooth coefficients. */
const TOLERANCE = 1e-8;

const functionSchema = z.custom<(x: number) => number>(
  (value) => typeof value === "function",
  "must be a function of x",
);
const endSchema = z.custom<number>((value) => typeof value === "number" && !Number.isNaN(value), "must be a number");
const optionsSchema = z.strictObject({
  drift: functionSchema,
  volatility: functionSchema,
  discountPerHour: positiveSchema,
  range: z.tuple([z.number(), z.number()]),
  domain: z.tuple([endSchema, endSchema]).optional(),
});

/** The options of `solveFundamentals`. */
export interface SolveFundamentalsOptions {
  /** b(x), per hour. */
  readonly drift: (x: number) => number;
  /** σ(x), per √hour. It must be positive inside the domain. */
  readonly volatility: (x: number) => number;
  /** The discount rate r, per hour. */
  readonly discountPerHour: number;
  /** Roughly where the process spends its time. It sets the scale of the steps; results hold outside it too. */
  readonly range: Interval;
  /** The open interval that the process lives on; by default the real line. An end that it can reach reflects it. */
  readonly domain?: Interval;
}

/**
 * φ and ψ for any drift and volatility, by solving ½σ²f″ + bf′ = rf. The functions may have jumps.
 *
 * @example solveFundamentals({ drift: (x) => -(x ** 3), volatility: () => 1, discountPerHour: 0.1, range: [-3, 3] })
 */
export function solveFundamentals(options: SolveFundamentalsOptions): Fundamentals {
  const { drift, volatility, discountPerHour, range, domain = REAL_LINE } = parseOptions(optionsSchema, options);
  if (!(range[0] < range[1])) throw new InputError(`range must rise, but is ${range[0]} to ${range[1]}.`);
  for (const end of range) checkInside("range", end, domain);
  const checked: Equation = {
    discountPerHour,
    drift: (x) => checkValue("drift", x, drift(x), -Infinity),
    volatility: (x) => checkValue("volatility", x, volatility(x), 0),
  };
  const fundamentals = solveEquation(checked, domain, range);
  // Solving the range now brings any fault in the functions to this call.
  fundamentals.at(range[0]);
  return fundamentals;
}

/** φ is ψ of the mirrored process. No work is done until a point is asked for. */
export function solveEquation(
  equation: Equation,
  domain: Interval,
  range: Interval,
  tolerance = TOLERANCE,
): Fundamentals {
  const { discountPerHour, drift, volatility } = equation;
  const mirrored: Equation = { discountPerHour, drift: (x) => -drift(-x), volatility: (x) => volatility(-x) };
  const psiAt = increasingSolution(equation, domain, range, tolerance);
  const phiAt = increasingSolution(mirrored, [-domain[1], -domain[0]], [-range[1], -range[0]], tolerance);
  return {
    discountPerHour,
    domain,
    range,
    drift,
    volatility,
    at(x) {
      checkInside("x", x, domain);
      const phi = phiAt(-x);
      const psi = psiAt(x);
      return { logPhi: phi.log, logPsi: psi.log, logPhiSlope: -phi.logDerivative, logPsiSlope: psi.logDerivative };
    },
  };
}

function checkValue(name: string, x: number, value: number, floor: number): number {
  if (Number.isFinite(value) && value > floor) return value;
  throw new InputError(
    `${name}(${x}) must be a ${floor === 0 ? "positive" : "finite"} number, but is ${value}. If the process cannot go there, give its domain.`,
  );
}
