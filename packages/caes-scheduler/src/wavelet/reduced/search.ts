import type { Highs } from "highs";
import type { Mapping } from "../grid/mapping.js";
import type { Model } from "../model.js";
import { type Plan, replay } from "../plan.js";
import { type LinearRequest, linearModel } from "./linear-model.js";

/** What a search on one grid works with. */
export interface Search {
  readonly highs: Highs;
  readonly model: Model;
  readonly mapping: Mapping;
  /** Gains below this share of the cost are not pursued. */
  readonly precision: number;
  /** The seconds that remain. It throws if the run is aborted. */
  readonly secondsLeft: () => number;
}

/** Solves the linear model around a plan, and replays its answer on the true model. */
export function propose(
  { highs, model, mapping, precision, secondsLeft }: Search,
  plan: Plan,
  request: LinearRequest,
): { plan: Plan; promisedGain: number } | undefined {
  if (secondsLeft() <= 0) return undefined;
  const { program, decisions } = linearModel(model, mapping, plan, request);
  const solution = program.solve(highs, Math.max(secondsLeft(), 0), precision);
  return solution && { plan: replay(model, decisions(solution.values)), promisedGain: plan.cost - solution.cost };
}

export function isNegligible(search: Search, gain: number, plan: Plan): boolean {
  return gain <= search.precision * Math.abs(plan.cost);
}
