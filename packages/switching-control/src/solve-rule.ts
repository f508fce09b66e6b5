// A store of n slices earns E(x, i) for emptying slice i and pays F(x, i) for filling it, at any times that it likes,
// while x follows a diffusion. This finds the rule with the greatest expected discounted profit.
import type { Fundamentals } from "@penstock/diffusion-fundamentals";
import { controlForPart, parseOptions, type RunControl } from "@penstock/numerics";
import * as z from "zod";
import { completePayoffs, type Payoffs } from "./payoffs.js";
import { describeRule, type SwitchingRule } from "./rule.js";
import { prepareSearch, type Search } from "./tank/search.js";
import { type Evidence, solveTank } from "./tank/solve-tank.js";
import type { Tank } from "./tank/tank.js";

export const slicesSchema = z.int().min(1).max(10_000);
export const couplingSchema = z.enum(["ordered", "independent"]).default("ordered");

const sizeSchema = z.strictObject({ slices: slicesSchema.default(1), coupling: couplingSchema });

/** The options of `solveRule`. */
export interface RuleOptions {
  /** φ and ψ of the process, which carry the discount rate. */
  readonly fundamentals: Fundamentals;
  readonly payoffs: Payoffs;
  /** From 1, the default, which is the paper's bang-bang control, to 10,000. */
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
  return describeRule(solveStore(options, control));
}

/** The tanks of a store: one for all of its slices, or one for each. */
export function idleStore(options: RuleOptions): { tanks: Tank[]; search: Search } {
  const { fundamentals, payoffs, ...size } = options ?? {};
  const { slices, coupling } = parseOptions(sizeSchema, size);
  const search = prepareSearch(fundamentals, completePayoffs(payoffs, fundamentals));
  const all = Array.from({ length: slices }, (_, slice) => slice);
  return { tanks: (coupling === "ordered" ? [all] : all.map((slice) => [slice])).map(search.tankOf), search };
}

export function solveStore(options: RuleOptions, control: RunControl): Evidence & { tanks: Tank[] } {
  const { tanks, search } = idleStore(options);
  const evidence = tanks.map((tank, i) =>
    solveTank(tank, search, tanks[i - 1], controlForPart(control, i / tanks.length, (i + 1) / tanks.length)),
  );
  return {
    tanks,
    residual: Math.max(...evidence.map(({ residual }) => residual)),
    iterations: Math.max(...evidence.map(({ iterations }) => iterations)),
  };
}
