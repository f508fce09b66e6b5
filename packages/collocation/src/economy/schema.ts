import { clamp } from "@penstock/numerics";
import * as z from "zod";

const LARGEST = 1e9;
/** Marginal utility stays between e^−300 and e^300, so that ratios of it are finite. */
const LARGEST_EXPONENT = 300;
const LEAST_CONSUMPTION = 1e-100;
const MOST_DRAWS = 20_000_000;
/** Draws times coefficients, when paths follow the fitted rule. */
const MOST_FITTED_TERMS = 1e10;

const amount = z.number().min(0).max(LARGEST);
const share = z.number().min(0).max(1);
const shape = z.number().min(0.01).max(1e6);

const keys = z.strictObject({
  kind: z.literal("economy").default("economy").describe("An economy of fossil power, renewable power and storage"),
  riskAversion: z.number().positive().max(100).default(2).describe("Relative risk aversion (γ); 1 is log utility"),
  discountFactor: z
    .number()
    .min(0)
    .max(0.999999999, "must be below 1 (at most 0.999999999)")
    .default(0.99)
    .describe("Weight of the next period against this one (δ), below 1"),
  retention: share.default(0.95).describe("Share of stored energy that is left a period later (φ)"),
  storageCapacity: amount.default(0.5).describe("Most energy stored, in any one unit of energy; 0 for no storage"),
  renewableCapacity: amount.default(1.2).describe("Renewable energy per period in the best weather"),
  weather: z
    .strictObject({
      alpha: shape.default(2).describe("First shape; the mean weather is alpha / (alpha + beta)"),
      beta: shape.default(3).describe("Second shape; larger shapes make steadier weather"),
    })
    .prefault({})
    .describe("Beta distribution of the share of renewable capacity that runs, drawn afresh each period"),
  fossil: z
    .strictObject({
      min: amount.default(0.1).describe("Least fossil energy per period"),
      max: amount
        .positive("must be above 0, so that consumption can be positive with no weather and an empty store")
        .default(1.5)
        .describe("Most fossil energy per period"),
      linearCost: amount.default(0.5).describe("Utility lost per period, times Q"),
      quadraticCost: amount.default(2).describe("Utility lost per period, times Q² / 2"),
      cubicCost: amount.default(0).describe("Utility lost per period, times Q³ / 3; makes marginal cost convex"),
    })
    .prefault({})
    .describe("Limits and cost of fossil output Q"),
  nodes: z
    .strictObject({
      storage: z.int().min(2).max(300).default(4).describe("Chebyshev nodes along stored energy"),
      weather: z.int().min(2).max(500).default(10).describe("Chebyshev nodes along the weather"),
      quadrature: z.int().min(1).max(1000).default(20).describe("Points of the mean over next period's weather"),
      rule: z
        .enum(["jacobi", "legendre"])
        .default("jacobi")
        .describe("Quadrature rule: jacobi suits any shapes, legendre is the paper's"),
    })
    .prefault({})
    .describe("Fineness of the approximation"),
  tolerance: z
    .number()
    .positive()
    .max(0.01)
    .default(1e-7)
    .describe("Size of the last Newton step, as a share of the worth of one period's consumption"),
  simulation: z
    .strictObject({
      paths: z.int().min(2).max(1e6).default(1000).describe("Number of simulated paths"),
      periods: z
        .int()
        .min(4)
        .max(1e5)
        .default(200)
        .describe("Periods in a path; the last three quarters are the long run"),
      startStored: amount.default(0).describe("Energy stored at the start"),
      policy: z
        .enum(["optimal", "fitted"])
        .default("optimal")
        .describe("optimal maximises in every period; fitted follows the least-squares rule, as the paper does"),
      seed: z.int().min(0).max(0xffffffff).default(1).describe("Seed of the weather"),
    })
    .prefault({})
    .describe("Monte Carlo paths"),
  evaluateAt: z
    .array(z.tuple([amount, share]))
    .max(100_000)
    .optional()
    .meta({
      description: "States to report, each [stored, weather]; if left out, empty in poor weather and full in good",
      examples: [
        [
          [0, 0.1],
          [0.5, 0.9],
        ],
      ],
    }),
});

/** An economy scenario. Every key has a default, so `{}` is valid. The defaults are ours: the paper gives none. */
export const economySchema = keys.superRefine(
  (economy, context) => {
    const { riskAversion, storageCapacity, renewableCapacity, fossil, nodes, simulation, evaluateAt = [] } = economy;
    const refuse = (path: PropertyKey[], message: string): void => context.addIssue({ code: "custom", path, message });
    const withinStore = `must not exceed storageCapacity (${storageCapacity})`;
    if (fossil.min > fossil.max) refuse(["fossil", "min"], `must not exceed fossil.max (${fossil.max})`);
    if (simulation.startStored > storageCapacity) refuse(["simulation", "startStored"], withinStore);
    for (const [i, [stored]] of evaluateAt.entries()) {
      if (stored > storageCapacity) refuse(["evaluateAt", i, 0], withinStore);
    }
    // Marginal utility has met marginal cost somewhere between 1 and this consumption.
    const balanced = (fossil.linearCost + fossil.quadraticCost + fossil.cubicCost) ** (-1 / riskAversion);
    if (Math.max(fossil.min, balanced) < LEAST_CONSUMPTION) {
      refuse(
        ["fossil", "min"],
        "must be above 0 for consumption to be positive at such high costs and low riskAversion",
      );
    }
    const most = clamp(Math.max(1, balanced), fossil.min, fossil.max) + renewableCapacity + storageCapacity;
    const highest = LARGEST_EXPONENT / Math.max(-Math.log(fossil.max), Math.abs(Math.log(most)));
    if (riskAversion > highest) {
      refuse(
        ["riskAversion"],
        `must be at most ${highest.toPrecision(3)} for energies of this size (a unit that brings them nearer 1 allows more)`,
      );
    }
    const draws =
      simulation.policy === "fitted"
        ? Math.min(MOST_DRAWS, MOST_FITTED_TERMS / (nodes.storage * nodes.weather))
        : MOST_DRAWS;
    if (simulation.paths * simulation.periods > draws) {
      refuse(
        ["simulation", "paths"],
        `must be at most ${Math.floor(draws / simulation.periods)} when simulation.periods is ${simulation.periods}`,
      );
    }
  },
  { when: ({ issues }) => issues.length === 0 },
);

/** What `solveEconomy` accepts: an economy scenario with any keys left out. */
export type EconomyOptions = z.input<typeof economySchema>;

/** An economy with every default filled in. */
export type Economy = z.output<typeof economySchema>;
