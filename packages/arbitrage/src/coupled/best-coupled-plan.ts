// The most profitable plan when caps on cycles, monthly peaks or reserves tie the steps together. It is a mixed-integer
// programme (model/), too slow to solve whole for a long run. So the run is cut into parts of some days:
//
//   1. Each part's linear relaxation, with a look ahead, gives the state to pass on and a price for it (search/relax.ts).
//   2. Between those states each part is rounded to a plan, and at those prices it gives a bound (search/prices.ts).
//   3. The parts whose plan is furthest from their bound are searched or joined (search/close-gap.ts).
//
// It stops when the bounds' sum proves the plan to be within `gap` of the best, or at the time limit.
import { checkpoint, controlForPart, type RunControl } from "@penstock/numerics";
import type { Highs } from "@penstock/programme";
import { type Problem, sliceProblem } from "../problem/problem.js";
import { deliveredMWh, type Operation } from "./called.js";
import { coupledReadingsWithout } from "./coupled-meter.js";
import { type Coupling, type Span, sliceCoupling, sumOver } from "./coupling.js";
import { closeGap } from "./search/close-gap.js";
import { aheadHours, cutsOf } from "./search/cuts.js";
import { refuse } from "./search/infeasible.js";
import type { Look } from "./search/look-ahead.js";
import { relax } from "./search/relax.js";
import { type Part, type Piece, planValue, type Task, total } from "./search/task.js";

/** The share of the profit by which a plan may fall short of its bound. */
export const GAP = 1e-3;

/** For progress: the share of the time that the relaxation usually takes. */
const RELAXATION_SHARE = 0.7;

export interface CoupledSettings extends RunControl {
  readonly gap?: number;
  /** After this time the search stops, as soon as it has a feasible plan. */
  readonly seconds?: number;
}

export interface CoupledPlan extends Operation {
  readonly levelMWh: Float64Array;
  /** From the store, calls included. */
  readonly takenMWh: Float64Array;
  readonly marginalValuePerMWh: Float64Array;
  /** The meter's cash, the reserves' and the end value, less peak charges and the cost of discharging. */
  readonly value: number;
  /** No plan's value is higher. */
  readonly upperBound: number;
  /** Whether the bound proves the plan to be within the gap. */
  readonly isProved: boolean;
  /** From which `limitWorth` starts. */
  readonly search: { readonly task: Task; readonly looks: readonly Look[] };
}

/** @throws InfeasibleError if no plan keeps to all limits. */
export function bestCoupledPlan(
  highs: Highs,
  problem: Problem,
  coupling: Coupling,
  settings: CoupledSettings = {},
): CoupledPlan {
  const task = createTask(highs, problem, coupling, settings);
  for (let lookHours = aheadHours(task); ; lookHours *= 4) {
    const cuts = cutsOf(task, lookHours);
    const relaxation = relax(task, cuts, controlForPart(settings, 0, RELAXATION_SHARE));
    if (!relaxation && cuts.length > 1) continue;
    if (!relaxation || !closeGap(task, relaxation.parts, controlForPart(settings, RELAXATION_SHARE, 1))) {
      refuse(task);
    }
    checkpoint(settings, 1);
    return planOf(task, relaxation.parts, relaxation.looks);
  }
}

function createTask(highs: Highs, problem: Problem, coupling: Coupling, settings: CoupledSettings): Task {
  const { gap = GAP, seconds = Infinity } = settings;
  const { battery, hours, importPrice, exportPrice } = problem;
  const endMs = performance.now() + 1000 * seconds;
  const unitMW =
    Math.min(Math.max(battery.chargeMW, battery.dischargeMW), 100 * battery.energyMWh) || battery.energyMWh;
  const billsWithout = new Map<string, number>();
  const profitOf = ({ from, to }: Span, value: number): number => {
    const key = `${from} ${to}`;
    const bill =
      billsWithout.get(key) ??
      coupledReadingsWithout(sliceProblem(problem, from, to), sliceCoupling(coupling, from, to)).totals.bill;
    billsWithout.set(key, bill);
    return value + bill;
  };
  // A profit of about nothing is proved only up to the rounding of what passes through the store.
  const turnover = sumOver(
    { from: 0, to: hours.length },
    (t) => hours[t] * (Math.abs(importPrice[t]) + Math.abs(exportPrice[t]) + 1),
  );
  return {
    highs,
    problem,
    coupling,
    unitMW,
    detail: { choosesDirection: new Uint8Array(hours.length), tangentsMW: new Map() },
    cyclePrices: coupling.years.map(() => 0),
    profitOf,
    tolerance: (span, value) => gap * Math.abs(profitOf(span, value)) + 1e-8 * unitMW * turnover,
    secondsLeft: () => (endMs - performance.now()) / 1000,
  };
}

function planOf(task: Task, parts: Part[], looks: Look[]): CoupledPlan {
  const { problem, coupling } = task;
  const joined = (columnOf: (piece: Piece) => Float64Array): Float64Array => {
    const column = new Float64Array(problem.hours.length);
    for (const piece of parts.flatMap(({ pieces }) => pieces)) column.set(columnOf(piece), piece.from);
    return column;
  };
  const operation = {
    powerMW: joined(({ powerMW }) => powerMW),
    heldMW: coupling.reserves.map((_, k) => joined(({ heldMW }) => heldMW[k])),
  };
  const [value, bound] = [total(parts, planValue), total(parts, (part) => part.bound)];
  return {
    ...operation,
    levelMWh: joined(({ levelMWh }) => levelMWh),
    takenMWh: deliveredMWh(problem, coupling, operation).map((energy) => energy / problem.battery.dischargeEfficiency),
    marginalValuePerMWh: joined(({ marginalValuePerMWh }) => marginalValuePerMWh),
    value,
    upperBound: Math.max(bound, value),
    isProved: bound - value <= task.tolerance({ from: 0, to: problem.hours.length }, value),
    search: { task, looks },
  };
}
