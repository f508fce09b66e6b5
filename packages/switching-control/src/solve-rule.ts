// A store of n slices earns E(x, i) for emptying slice i and pays F(x, i) for filling it, at any times that it likes,
// while x follows a diffusion. This finds the rule with the greatest expected discounted profit.
import type { Fundamentals } from "@penstock/diffusion-fundamentals";
import { checkpoint, InputError, parseOptions, type RunControl } from "@penstock/numerics";
import * as z from "zod";
import { completePayoffs, type Payoffs } from "./payoffs.js";
import { describeRule, type SwitchingRule } from "./rule.js";
import { alongRange, baseNodes } from "./tank/grid.js";
import { solveTank } from "./tank/solve-tank.js";
import { idleTank, type Tank } from "./tank/tank.js";
import {
  chanceOfHigh,
  chanceOfLow,
  logRoundTrip,
  OPEN_ABOVE,
  OPEN_BELOW,
  type Point,
  pointAt,
} from "./tank/waiting.js";

export const slicesSchema = z.int().min(1).max(2000);
export const couplingSchema = z.enum(["ordered", "independent"]).default("ordered");

/** Bounds on a tank's fee, as a share of its money. Between them it is kept above the rounding of the tank's value. */
const LEAST_FEE = 1e-11;
const MOST_FEE = 1e-5;

const sizeSchema = z.strictObject({ slices: slicesSchema.default(1), coupling: couplingSchema });

/** The options of `solveRule`. */
export interface RuleOptions {
  /** φ and ψ of the process, which carry the discount rate. */
  readonly fundamentals: Fundamentals;
  readonly payoffs: Payoffs;
  /** From 1, the default, which is the paper's bang-bang control, to 2000. */
  readonly slices?: number;
  /**
   * `ordered`, the default, is one tank that fills from the bottom and empties from the top. `independent` lets each
   * slice act alone, as the paper's equations (5)–(6) do.
   */
  readonly coupling?: "ordered" | "independent";
}

/**
 * The globally optimal rule for any process and payoffs, with as many regions as that takes. It needs no first guess.
 *
 * @example solveRule({ fundamentals, payoffs: { chargeCost: (x) => x, dischargeIncome: (x) => 0.9 * x } })
 */
export function solveRule(options: RuleOptions, control: RunControl = {}): SwitchingRule {
  const { fundamentals, payoffs: given, ...size } = options;
  const { slices, coupling } = parseOptions(sizeSchema, size);
  if (typeof fundamentals?.at !== "function") {
    throw new InputError("fundamentals is missing; make it with @penstock/diffusion-fundamentals.");
  }
  const payoffs = completePayoffs(given, fundamentals);
  const nodes = baseNodes(fundamentals, payoffs.kinks);
  const known = new Map<number, Point>();
  const pointOf = (x: number): Point => {
    const point = known.get(x) ?? pointAt(fundamentals, x);
    known.set(x, point);
    return point;
  };
  const centre = pointOf(alongRange(fundamentals, 0.5));
  const discounts = nodes
    .map(pointOf)
    .map((point) =>
      point.x < centre.x ? chanceOfLow(centre, point, OPEN_ABOVE.point) : chanceOfHigh(centre, OPEN_BELOW.point, point),
    );

  const height = coupling === "ordered" ? slices : 1;
  const cycles = -1 / logRoundTrip(pointOf(alongRange(fundamentals, 3 / 8)), pointOf(alongRange(fundamentals, 5 / 8)));
  const feeShare = Math.min(MOST_FEE, Math.max(LEAST_FEE, 10 * Number.EPSILON * height * cycles));
  const tanks: Tank[] = [];
  let residual = 0;
  let iterations = 0;
  for (let firstSlice = 0; firstSlice < slices; firstSlice += height) {
    checkpoint(control, firstSlice / slices);
    const money = moneyAtStake(fundamentals, payoffs, firstSlice, nodes, discounts);
    const own = Array.from({ length: height }, (_, i) => firstSlice + i);
    const tank = idleTank({ fundamentals, payoffs, money, fee: money * feeShare }, own);
    const evidence = solveTank(tank, { nodes, pointOf, like: tanks.at(-1) }, height === slices ? control : {});
    residual = Math.max(residual, evidence.residual);
    iterations = Math.max(iterations, evidence.iterations);
    tanks.push(tank);
  }
  return describeRule(tanks, { residual, iterations });
}

/** The largest payoff, discounted to the middle of the range. It must fade toward an open end of the domain. */
function moneyAtStake(
  { domain }: Fundamentals,
  { chargeCost, dischargeIncome }: Payoffs,
  slice: number,
  nodes: readonly number[],
  discounts: readonly number[],
): number {
  const stakes = nodes.map(
    (x, k) => discounts[k] * (Math.abs(chargeCost(x, slice)) + Math.abs(dischargeIncome(x, slice))),
  );
  const money = Math.max(1e-100, ...stakes);
  [0, nodes.length - 1].forEach((k, end) => {
    if (Number.isFinite(domain[end]) || stakes[k] < money) return;
    throw new InputError(
      `Toward x = ${nodes[k].toPrecision(3)} the payoffs grow faster than they are discounted, so no rule is best. ` +
        "Raise the discount rate or bound the payoffs.",
    );
  });
  return money;
}
