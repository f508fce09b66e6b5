import { ConvergenceError } from "@penstock/numerics";
import type { Model, Highs as Runtime } from "highs";
import { modelData } from "./model-data.js";
import type { Programme } from "./programme.js";
import type { Solution, SolveSettings } from "./solution.js";

export function solve(runtime: Runtime, programme: Programme, settings: SolveSettings = {}): Solution {
  const { seconds = Infinity, gap = 1e-4, options = {} } = settings;
  const { data, costUnit } = modelData(programme);
  const { cost, start } = programme.columns;
  const model = runtime.createModel();
  try {
    model.options.set({ output_flag: false, mip_rel_gap: gap, ...options });
    if (seconds < Infinity) model.options.set({ time_limit: Math.max(seconds, 0) });
    model.passModel(data);
    if (programme.isMixed() && start.size > 0) model.setSolution({ colValue: cost.map((_, j) => start.get(j) ?? 0) });
    model.run();
    return readSolution(runtime, model, programme, costUnit);
  } catch (error) {
    if (!(error instanceof runtime.errors.HighsError)) throw error;
    throw new ConvergenceError(
      `HiGHS could not take the problem's linear model (${error.message}). Its numbers differ too much in size; ` +
        "check that one step cannot change a store by many times its capacity.",
    );
  } finally {
    model.dispose();
  }
}

function readSolution({ constants }: Runtime, model: Model, programme: Programme, costUnit: number): Solution {
  const { optimal, infeasible, unboundedOrInfeasible, unbounded } = constants.modelStatus;
  const code = model.getModelStatus();
  if (code === infeasible || code === unboundedOrInfeasible) {
    return { status: "infeasible", cost: Infinity, bound: Infinity };
  }
  if (code === unbounded) return { status: "unbounded", cost: Infinity, bound: -Infinity };

  const searched = programme.isMixed() ? costUnit * Number(model.info.get("mip_dual_bound")) : -Infinity;
  if (model.info.get("primal_solution_status") !== constants.solutionStatus.feasible) {
    return { status: "stopped", cost: Infinity, bound: -Infinity };
  }
  const { colValue: values, rowDual, colDual } = model.getSolution();
  let cost = programme.columns.cost.reduce((sum, each, j) => sum + each * values[j], 0);
  for (const [j, each] of programme.columns.squareCost) cost += each * values[j] ** 2;
  const status = code === optimal ? "optimal" : "stopped";
  if (programme.isMixed() || status === "stopped") return { status, values, cost, bound: Math.min(searched, cost) };
  const [rowPrices, columnPrices] = [rowDual, colDual].map((duals) => duals.map((dual) => dual * costUnit));
  return { status, values, cost, bound: cost, rowPrices, columnPrices };
}
