// Estimates a plan's cost from the yearly costs alone, without β₁, β₂, A or B. Discounting at r is the same as stopping
// at a random time T with mean 1/r: E ∫ e^(−rt)·f(t) dt = E f(T)/r. Each path draws T and the price at T, and a Brownian
// bridge gives the chance that the trigger was reached before. There is no time step, and so no bias.
import { checkpoint, parseOptions, type RunControl } from "@penstock/numerics";
import { randomExponential, randomLcg, randomNormal } from "d3-random";
import * as z from "zod";
import { investment } from "./evaluate-plan.js";
import { parseMeasured } from "./measure-prosumers.js";
import { bestSizes, createModel, priceAtInvestment } from "./model.js";
import { type PlanOptions, type ProsumerOptions, planSchema } from "./schema.js";
import { runningCost, usableOutput } from "./side-conditions.js";

const MOST_PATHS = 100_000_000;
const PATHS_PER_CHECKPOINT = 65_536;

const simulationSchema = planSchema.extend({
  paths: z.int().min(2).max(MOST_PATHS).default(100_000),
  seed: z.uint32().default(1),
});

/** The plan to simulate. */
export interface ProsumerSimulationOptions extends PlanOptions {
  /** At most 100 million. Default 100,000. */
  paths?: number;
  /** A whole number; the same seed gives the same estimate. Default 1. */
  seed?: number;
}

/** An estimate of `PlanCosts.totalCost`, and its standard error. */
export interface ProsumerSimulationResult {
  totalCost: number;
  standardError: number;
}

/** The expected total cost of a plan, by Monte Carlo. */
export function simulateProsumers(
  options: ProsumerOptions,
  simulation: ProsumerSimulationOptions,
  control: RunControl = {},
): ProsumerSimulationResult {
  const scenario = parseMeasured(options);
  const { paths, seed, ...plan } = parseOptions(simulationSchema, simulation);
  const { retailPrice, discountPerYear: r } = scenario;
  const { start, driftPerYear, volatility } = scenario.price;
  const model = createModel(scenario);
  const trigger = priceAtInvestment(model, plan.trigger);
  const sizes = plan.sizes ?? bestSizes(model, trigger);
  const invested = investment(model, sizes).toNumber();
  const usable = sizes.flatMap((_, i) => usableOutput(scenario, sizes, i)).reduce((sum, part) => sum + part);
  const source = randomLcg(seed);
  const [drawYears, drawShock] = [randomExponential.source(source)(r), randomNormal.source(source)()];

  let [mean, squares] = [0, 0];
  for (let path = 0; path < paths; path++) {
    if (path % PATHS_PER_CHECKPOINT === 0) checkpoint(control, path / paths);
    const years = drawYears();
    const price = start + driftPerYear * years + volatility * Math.sqrt(years) * drawShock();
    const gaps = (trigger - start) * (trigger - price);
    const reached = gaps > 0 ? Math.exp((-2 * gaps) / (volatility ** 2 * years)) : 1;
    // The yearly cost is linear, so the two change by as much as one prosumer with both plants would.
    const change = runningCost(scenario, sizes[0] + sizes[1], usable, price) - retailPrice;
    const deviation = reached * (invested + change / r) - mean;
    mean += deviation / (path + 1);
    squares += (deviation ** 2 * path) / (path + 1);
  }
  checkpoint(control, 1);
  return { totalCost: (2 * retailPrice) / r + mean, standardError: Math.sqrt(squares / (paths - 1) / paths) };
}
