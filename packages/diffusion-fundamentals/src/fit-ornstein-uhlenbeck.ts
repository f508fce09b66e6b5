// Maximum likelihood under the exact transition law. Moves of one length share their sums, and for a given speed the
// mean and the volatility follow in closed form, which leaves a search over the speed alone.
import { findMinimum, InputError, parseOptions } from "@penstock/numerics";
import * as z from "zod";
import { findMoves, type Moves, shareOfMove } from "./data/moves.js";
import { warnOfSeries } from "./data/warnings.js";
import { type OrnsteinUhlenbeck, positiveSchema } from "./process.js";
import type { DiffusionSeries } from "./series.js";

/** After this many relaxation times a move has forgotten its start, so a higher speed cannot be told apart. */
const MOST_RELAXATIONS_PER_MOVE = 4;

export const fitSchema = z.strictObject({ lagHours: positiveSchema.optional() });

/** The options of `fitOrnsteinUhlenbeck`. */
export interface OrnsteinUhlenbeckFitOptions {
  /**
   * Moves are measured over this many hours. By default it is one step, or, for a series that is smoother than a
   * diffusion (as real demand is), the longer lag that accounts for how often it swings.
   */
  readonly lagHours?: number;
}

/** The result of `fitOrnsteinUhlenbeck`. */
export interface OrnsteinUhlenbeckFit {
  /** Ready for `exactFundamentals` and `simulateDiffusion`. */
  readonly process: OrnsteinUhlenbeck;
  /** The hours over which moves were measured. */
  readonly lagHours: number;
  readonly warnings: string[];
}

/** Weighted sums over moves of one length, of the start x (from the median) and the change d. */
type Group = Record<"weight" | "hours" | "x" | "d" | "xx" | "xd" | "dd", number>;

/** The Ornstein–Uhlenbeck process that is most likely to have made a series. */
export function fitOrnsteinUhlenbeck(
  options: OrnsteinUhlenbeckFitOptions,
  series: DiffusionSeries,
): OrnsteinUhlenbeckFit {
  const { lagHours } = parseOptions(fitSchema, options);
  return fitMoves(findMoves(series, lagHours));
}

export function fitMoves(moves: Moves): OrnsteinUhlenbeckFit {
  const { lagHours, coveredHours } = moves;
  const { median, deviation } = moves.spread;
  const groups = groupByLength(moves, median);
  const shortest = groups.reduce((least, group) => Math.min(least, group.hours / group.weight), Infinity);
  const fastest = Math.log(MOST_RELAXATIONS_PER_MOVE / shortest);
  const best = findMinimum((log) => profile(groups, Math.exp(log)).cost, -Math.log(coveredHours), fastest, 1e-7).x;
  const speedPerHour = Math.exp(best);
  const { mean, variance } = profile(groups, speedPerHour);
  if (!(variance * coveredHours > 1e-10 * deviation ** 2)) {
    throw new InputError(
      "The series moves without any noise, so it is not a diffusion; check that it is the right one.",
    );
  }
  const process: OrnsteinUhlenbeck = { kind: "ou", speedPerHour, mean: median + mean, volatility: Math.sqrt(variance) };
  return { process, lagHours, warnings: warnOfSeries(moves, process) };
}

/** Over a move of h hours, the mean change is the drift times `drift`, and the variance is σ² times `variance`. */
export function effectiveHours(speed: number, hours: number): { drift: number; variance: number } {
  return { drift: -Math.expm1(-speed * hours) / speed, variance: -Math.expm1(-2 * speed * hours) / (2 * speed) };
}

/** Lengths within 0.1% of each other share a group, which bounds the number of groups. */
function groupByLength({ path: { x, clock }, ends }: Moves, centre: number): Group[] {
  const groups = new Map<number, Group>();
  let group: Group | undefined;
  let groupHours = 0;
  for (let t = 0; t < x.length; t++) {
    const end = ends[t];
    if (end === 0) continue;
    const hours = clock[end] - clock[t];
    if (!group || Math.abs(hours - groupHours) > 1e-6 * hours) {
      const key = Math.round(1000 * Math.log(hours));
      group = groups.get(key) ?? { weight: 0, hours: 0, x: 0, d: 0, xx: 0, xd: 0, dd: 0 };
      groups.set(key, group);
      groupHours = hours;
    }
    const weight = shareOfMove(clock, t, end);
    const start = x[t] - centre;
    const change = x[end] - x[t];
    group.weight += weight;
    group.hours += weight * hours;
    group.x += weight * start;
    group.d += weight * change;
    group.xx += weight * start * start;
    group.xd += weight * start * change;
    group.dd += weight * change * change;
  }
  return [...groups.values()];
}

/** The best mean and σ² for a speed, and twice the negative log-likelihood there, up to a constant. */
function profile(groups: Group[], speed: number): { mean: number; variance: number; cost: number } {
  let [count, squares, cross, information, logHours] = [0, 0, 0, 0, 0];
  for (const { weight, hours, x, d, xx, xd, dd } of groups) {
    const effective = effectiveHours(speed, hours / weight);
    const pull = speed * effective.drift;
    count += weight;
    squares += (dd + 2 * pull * xd + pull * pull * xx) / effective.variance;
    cross += (pull * (d + pull * x)) / effective.variance;
    information += (weight * pull * pull) / effective.variance;
    logHours += weight * Math.log(effective.variance);
  }
  const variance = Math.max(Number.MIN_VALUE, (squares - (cross * cross) / information) / count);
  return { mean: cross / information, variance, cost: count * Math.log(variance) + logHours };
}
