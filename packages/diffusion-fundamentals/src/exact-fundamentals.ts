import { parseOptions } from "@penstock/numerics";
import { logScaledParabolicCylinderD } from "@penstock/special-functions";
import * as z from "zod";
import { checkInside, type Fundamentals } from "./fundamentals.js";
import {
  domainOf,
  type OrnsteinUhlenbeck,
  type ProcessOptions,
  positiveSchema,
  processSchema,
  signedSchema,
  usualStart,
} from "./process.js";

/** The range reaches this many standard deviations from the mean, or else to levels discounted by exp(−REACH). */
const REACH = 4;
/** A geometric range ends within a factor exp(LOG_WIDEST) of the start, however slight the discounting. */
const LOG_WIDEST = 20;

const optionsSchema = z.strictObject({
  process: processSchema,
  discountPerHour: positiveSchema,
  start: signedSchema.optional(),
});

/** The options of `exactFundamentals`. */
export interface ExactFundamentalsOptions {
  readonly process: ProcessOptions;
  /** The discount rate r, per hour. */
  readonly discountPerHour: number;
  /** A Brownian motion has no mean, so its `range` lies around this point: by default 0, or 1 for a geometric one. */
  readonly start?: number;
}

type Solutions = Omit<Fundamentals, "discountPerHour" | "domain">;

/**
 * φ and ψ in closed form.
 *
 * @example exactFundamentals({ process: { speedPerHour: 0.003, mean: 5000, volatility: 900 }, discountPerHour: 1 / 2400 })
 */
export function exactFundamentals(options: ExactFundamentalsOptions): Fundamentals {
  const { process, discountPerHour, start = usualStart(process) } = parseOptions(optionsSchema, options);
  const domain = domainOf(process);
  checkInside("start", start, domain);
  const solutions =
    process.kind === "ou"
      ? ornsteinUhlenbeck(process, discountPerHour)
      : (process.kind === "brownian" ? brownian : geometric)(
          process.driftPerHour,
          process.volatility,
          discountPerHour,
          start,
        );
  return {
    ...solutions,
    discountPerHour,
    domain,
    at(x) {
      checkInside("x", x, domain);
      return solutions.at(x);
    },
  };
}

/** With u = √(2κ)(x − θ)/σ, φ = exp(u²/4) D_(−r/κ)(u), and ψ is its mirror image. */
function ornsteinUhlenbeck({ speedPerHour, mean, volatility }: OrnsteinUhlenbeck, rate: number): Solutions {
  const deviation = volatility / Math.sqrt(2 * speedPerHour);
  const order = -rate / speedPerHour;
  return {
    range: [mean - REACH * deviation, mean + REACH * deviation],
    drift: (x) => speedPerHour * (mean - x),
    volatility: () => volatility,
    at(x) {
      const u = (x - mean) / deviation;
      const phi = logScaledParabolicCylinderD(order, u);
      const psi = logScaledParabolicCylinderD(order, -u);
      return {
        logPhi: phi.log,
        logPsi: psi.log,
        logPhiSlope: phi.logDerivative / deviation,
        logPsiSlope: -psi.logDerivative / deviation,
      };
    },
  };
}

/** φ and ψ are exponentials, equal to 1 at the start. */
function brownian(drift: number, volatility: number, rate: number, start: number): Solutions {
  const [down, up] = exponents(drift, volatility, rate);
  return {
    range: [start + REACH / down, start + REACH / up],
    drift: () => drift,
    volatility: () => volatility,
    at: (x) => ({ logPhi: down * (x - start), logPsi: up * (x - start), logPhiSlope: down, logPsiSlope: up }),
  };
}

/** φ and ψ are powers, equal to 1 at the start. */
function geometric(drift: number, volatility: number, rate: number, start: number): Solutions {
  const [down, up] = exponents(drift - volatility ** 2 / 2, volatility, rate);
  return {
    range: [start * Math.exp(Math.max(REACH / down, -LOG_WIDEST)), start * Math.exp(Math.min(REACH / up, LOG_WIDEST))],
    drift: (x) => drift * x,
    volatility: (x) => volatility * x,
    at(x) {
      const log = Math.log(x / start);
      return { logPhi: down * log, logPsi: up * log, logPhiSlope: down / x, logPsiSlope: up / x };
    },
  };
}

/** The negative and the positive root of ½σ²β² + bβ = r, each free of cancellation. */
function exponents(drift: number, volatility: number, rate: number): [number, number] {
  const variance = volatility * volatility;
  const sum = Math.abs(drift) + Math.sqrt(drift * drift + 2 * rate * variance);
  return drift > 0 ? [-sum / variance, (2 * rate) / sum] : [(-2 * rate) / sum, sum / variance];
}
