import type { Fundamentals } from "@penstock/diffusion-fundamentals";
import { clamp, InputError } from "@penstock/numerics";
import type { Payoffs } from "../payoffs.js";
import { alongRange, baseNodes } from "./grid.js";
import { idleTank, type Tank } from "./tank.js";
import { logRoundTrip, type Point, pointAt } from "./waiting.js";

/** The search stops where a payoff would be discounted by exp of this, unless a kink lies further out. */
const LOG_FAINTEST = -300;
/** Larger logarithms of φ and ψ leave their ratios too few digits. r/κ is then above about 1e7. */
const LARGEST_LOG = 1e8;
/** Bounds on a tank's fee, as a share of its money. Between them it is kept above the rounding of the tank's value. */
const LEAST_FEE = 1e-11;
const MOST_FEE = 1e-5;

/** What all the tanks of one problem share. */
export interface Search {
  readonly nodes: readonly number[];
  /** φ and ψ at a node, worked out once. */
  pointOf(x: number): Point;
  /** A tank of these slices that has no rule yet. */
  tankOf(slices: readonly number[]): Tank;
}

export function prepareSearch(fundamentals: Fundamentals, payoffs: Required<Payoffs>): Search {
  const known = new Map<number, Point>();
  const pointOf = (x: number): Point => {
    let point = known.get(x);
    if (!point) {
      point = pointAt(fundamentals, x);
      known.set(x, point);
    }
    return point;
  };
  const [lower, centre, upper] = [3 / 8, 1 / 2, 5 / 8].map((share) => pointOf(alongRange(fundamentals, share)));
  if (Math.abs(centre.logPhi) + Math.abs(centre.logPsi) > LARGEST_LOG) {
    throw new InputError(
      "The process reverts too slowly, beside the discount rate, for φ and ψ to keep their precision. Use a Brownian motion, which is its limit.",
    );
  }
  const logDiscount = (x: number): number =>
    x < centre.x ? centre.logPhi - pointOf(x).logPhi : centre.logPsi - pointOf(x).logPsi;
  const nodes = baseNodes(fundamentals, payoffs.kinks, (x) => logDiscount(x) > LOG_FAINTEST);
  const discounts = nodes.map((x) => Math.exp(logDiscount(x)));
  const cycles = -1 / logRoundTrip(lower, upper);
  return {
    nodes,
    pointOf,
    tankOf(slices) {
      const size = (x: number): number =>
        Math.abs(payoffs.chargeCost(x, slices[0])) + Math.abs(payoffs.dischargeIncome(x, slices[0]));
      const stakes = nodes.map((x, k) => discounts[k] * size(x));
      const money = stakes.reduce((most, stake) => Math.max(most, stake), 1e-100);
      [0, nodes.length - 1].forEach((k, end) => {
        if (stakes[k] === money && !Number.isFinite(fundamentals.domain[end])) throw unbounded(nodes[k]);
      });
      const feeShare = clamp(10 * Number.EPSILON * slices.length * cycles, LEAST_FEE, MOST_FEE);
      return idleTank({ fundamentals, payoffs, money, fee: money * feeShare }, slices);
    },
  };
}

function unbounded(x: number): InputError {
  return new InputError(
    `Toward x = ${x.toPrecision(3)} the payoffs grow faster than they are discounted, so no rule is best. Raise the discount rate or bound the payoffs.`,
  );
}
