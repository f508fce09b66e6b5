import { clamp } from "@penstock/numerics";
import { gainOf, type Problem } from "../lattice/problem.js";
import type { Machine } from "../plant/machine.js";
import { runningFlow } from "../plant/running-flow.js";

/** How far rounding may carry a flow past a limit, as a share of the greatest flow. */
const FLOW_SLACK = 1e-10;

/** A step of a plan in which a machine runs. */
export interface Run {
  readonly t: number;
  readonly machine: Machine;
  /** What 1 MW earns over the step. */
  readonly gain: number;
  /** The change of pressure for each kg/s, in bar: negative for the turbine. */
  readonly barPerFlow: number;
}

/** The pressure before each run and after the last, in bar above the start pressure. */
export type Path = Float64Array;

/** Splits a plan into its on and off decisions, and the pressures between them. */
export function toRuns(problem: Problem, flowKgS: Float64Array): { runs: Run[]; path: Path } {
  const runs: Run[] = [];
  const path = new Float64Array(flowKgS.length + 1);
  flowKgS.forEach((flow, t) => {
    if (flow === 0) return;
    const machine = problem.machines[flow > 0 ? 1 : 0];
    const barPerFlow = -machine.sign * problem.hours[t] * problem.plant.barPerFlowHour;
    path[runs.length + 1] = path[runs.length] + Math.abs(flow) * barPerFlow;
    runs.push({ t, machine, gain: gainOf(problem, machine, t), barPerFlow });
  });
  return { runs, path: path.slice(0, runs.length + 1) };
}

/** The inverse of `toRuns`. */
export function toFlows(problem: Problem, runs: readonly Run[], path: Path): Float64Array {
  const flowKgS = new Float64Array(problem.hours.length);
  runs.forEach((run, i) => {
    flowKgS[run.t] = runningFlow(problem.plant, run.machine, flowBetween(run, path[i], path[i + 1]));
  });
  return flowKgS;
}

/** The flow that takes a run from one pressure to another, or NaN if that is outside the machine's flow limits. */
export function flowBetween({ machine, barPerFlow }: Run, from: number, to: number): number {
  const { minKgS, maxKgS } = machine;
  const flow = (to - from) / barPerFlow;
  // A pressure is known only to its last digits, which count for much when a step moves it very little.
  const slack = FLOW_SLACK * maxKgS + Math.abs((4 * Number.EPSILON * from) / barPerFlow);
  if (Math.abs(flow - clamp(flow, minKgS, maxKgS)) > slack) return Number.NaN;
  return flow < minKgS + slack / 100 ? minKgS : flow > maxKgS - slack / 100 ? maxKgS : flow;
}
