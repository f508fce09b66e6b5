import type { Highs } from "@penstock/programme";
import type { Mapping } from "../grid/mapping.js";
import type { Model } from "../model.js";
import { type Plan, replay } from "../plan.js";
import { type LinearRequest, linearModel } from "./linear-model.js";

const LINEAR_OPTIONS = { presolve: "off", primal_feasibility_tolerance: 1e-10 };

/** Tuned for many small programmes. A limit on nodes, unlike one on time, gives the same answer on every run. */
const MIXED_OPTIONS = {
  mip_max_nodes: 100,
  mip_pscost_minreliable: 0,
  mip_detect_symmetry: false,
  mip_allow_restart: false,
  mip_allow_cut_separation_at_nodes: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_root_reduced_cost: false,
};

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
  const { programme, decisions } = linearModel(model, mapping, plan, request);
  const options = programme.isMixed() ? MIXED_OPTIONS : LINEAR_OPTIONS;
  const { values, cost } = highs.solve(programme, { seconds: Math.max(secondsLeft(), 0), gap: precision, options });
  return values && { plan: replay(model, decisions(values)), promisedGain: plan.cost - cost };
}

export function isNegligible(search: Search, gain: number, plan: Plan): boolean {
  return gain <= search.precision * Math.abs(plan.cost);
}
