import { ConvergenceError } from "@penstock/numerics";
import type { Model, Highs as Runtime } from "highs";
import { modelData, type Scaled } from "./model-data.js";
import type { Programme } from "./programme.js";
import type { Solution, SolveSettings } from "./solution.js";

export function solve(runtime: Runtime, programme: Programme, settings: SolveSettings = {}): Solution {
  const { seconds = Infinity, gap = 1e-4, costGap, basis, options = {} } = settings;
  const scaled = modelData(programme, settings);
  const { data, costUnit, columnUnits } = scaled;
  const { start } = programme.columns;
  const model = runtime.createModel();
  try {
    model.options.set({ output_flag: false, mip_rel_gap: gap, ...options });
    if (seconds < Infinity) model.options.set({ time_limit: Math.max(seconds, 0) });
    if (costGap !== undefined) model.options.set({ mip_abs_gap: Math.max(costGap, 0) / costUnit });
    model.passModel(data);
    if (data.integrality) {
      if (start.size > 0) model.setSolution({ colValue: columnUnits.map((unit, j) => (start.get(j) ?? 0) / unit) });
    } else if (basis?.columns.length === data.numCols && basis.rows.length <= data.numRows) {
      const rowStatus = new Int32Array(data.numRows).fill(runtime.constants.basisStatus.basic);
      rowStatus.set(basis.rows);
      model.setBasis({ colStatus: new Int32Array(basis.columns), rowStatus });
    }
    model.run();
    return readSolution(runtime, model, programme, scaled);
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

function readSolution({ constants }: Runtime, model: Model, programme: Programme, scaled: Scaled): Solution {
  const { data, costUnit, rowUnit, columnUnits } = scaled;
  const { optimal, infeasible, unboundedOrInfeasible, unbounded } = constants.modelStatus;
  const code = model.getModelStatus();
  if (code === infeasible || code === unboundedOrInfeasible) {
    return { status: "infeasible", cost: Infinity, bound: Infinity };
  }
  if (code === unbounded) return { status: "unbounded", cost: Infinity, bound: -Infinity };

  const searched = data.integrality ? costUnit * Number(model.info.get("mip_dual_bound")) : -Infinity;
  if (model.info.get("primal_solution_status") !== constants.solutionStatus.feasible) {
    return { status: "stopped", cost: Infinity, bound: searched < Infinity ? searched : -Infinity };
  }
  const { colValue, rowDual, colDual } = model.getSolution();
  const values = colValue.map((value, j) => value * columnUnits[j]);
  let cost = programme.columns.cost.reduce((sum, each, j) => sum + each * values[j], 0);
  for (const [j, each] of programme.columns.squareCost) cost += each * values[j] ** 2;
  const status = code === optimal ? "optimal" : "stopped";
  if (data.integrality || status === "stopped") return { status, values, cost, bound: Math.min(searched, cost) };
  const rowPrices = rowDual.map((dual) => (dual * costUnit) / rowUnit);
  const columnPrices = colDual.map((dual, j) => (dual * costUnit) / columnUnits[j]);
  const { colStatus, rowStatus } = model.getBasis();
  const basis = { columns: new Int8Array(colStatus), rows: new Int8Array(rowStatus) };
  return { status, values, cost, bound: cost, rowPrices, columnPrices, basis };
}
