// The two things that can be done for a part: a better plan between its seams' states, and a lower bound at their prices.
import { Programme, type Solution } from "@penstock/programme";
import type { Cap } from "../coupling.js";
import { addTangents } from "../model/price-impact.js";
import { addStretch, type Stretch } from "../model/stretch.js";
import { addCycleCaps, addYearlyCapsOrPrices } from "../model/warranty.js";
import { pin } from "./look-ahead.js";
import { mixesDirections, pieceOf, takenByYear } from "./piece.js";
import { cycleCredit } from "./prices.js";
import { round } from "./round.js";
import { ownBasis, type Part, planValue, solveRelaxed, type Task } from "./task.js";

/** How far to search among whole numbers. Without it, only the relaxation is solved. */
export interface Effort {
  readonly costGap: number;
  readonly seconds: number;
}

const MOST_ROUNDS = 6;

/** Tuned for many small programmes whose relaxation is close. */
const MIXED_OPTIONS = {
  mip_pscost_minreliable: 0,
  mip_detect_symmetry: false,
  mip_allow_restart: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_root_reduced_cost: false,
};

/** Solves, and again for as long as the solution shows that some step needs more detail. */
function solveInDetail(
  task: Task,
  part: Part,
  build: () => Stretch,
  effort?: Effort,
): { stretch: Stretch; solution: Solution } {
  for (let count = 1; ; count++) {
    const stretch = build();
    const { programme, steps } = stretch;
    const solution = effort
      ? task.highs.solve(programme, { ...effort, gap: 0, unit: task.unitMW, options: MIXED_OPTIONS })
      : solveRelaxed(task, programme, { basis: part.basis });
    part.basis = ownBasis(stretch, solution.basis) ?? part.basis;
    const { values, status } = solution;
    if (!values || status !== "optimal" || count === MOST_ROUNDS) return { stretch, solution };
    const mixed = steps.filter(
      (step) => effort && step.isCharging === undefined && mixesDirections(task, step, values),
    );
    for (const { t } of mixed) task.detail.choosesDirection[t] = 1;
    if (!addTangents(stretch, values, task.unitMW / 100) && mixed.length === 0) return { stretch, solution };
  }
}

/** Returns how the solve ended. `budgets` are what the other parts leave of the yearly caps, and `narrow` may fix some choices. */
export function improvePlan(
  task: Task,
  part: Part,
  budgets: readonly Cap[],
  effort?: Effort,
  narrow?: (stretch: Stretch) => void,
): Solution["status"] {
  const build = (): Stretch => {
    const stretch = addStretch(new Programme(), task, part);
    pin(stretch, stretch.entry, part.entry);
    pin(stretch, stretch.exit, part.exit);
    addCycleCaps(stretch, budgets);
    narrow?.(stretch);
    return stretch;
  };
  const { stretch, solution } = solveInDetail(task, part, build, effort);
  const { programme } = stretch;
  if (!solution.values) return solution.status;
  if (!effort && !narrow) part.relaxedValue = -solution.cost;
  for (const column of effort ? programme.columns.whole : []) {
    programme.setBounds(column, Math.round(solution.values[column]), Math.round(solution.values[column]));
  }
  const rounded = round(task, stretch, effort ? solveRelaxed(task, programme) : solution);
  const piece = pieceOf(task, stretch, rounded);
  if (piece && rounded.values && piece.value > planValue(part)) {
    part.pieces = [piece];
    part.takenMWh = takenByYear(stretch, rounded.values);
  }
  return solution.status;
}

/** A part that trades its seams' states and its cycles at their prices. */
export function pricedStretch(task: Task, part: Part): Stretch {
  const stretch = addStretch(new Programme(), task, part);
  for (const [i, column] of stretch.entry.entries()) stretch.programme.addCost(column, part.entry.prices[i]);
  for (const [i, column] of stretch.exit.entries()) stretch.programme.addCost(column, -part.exit.prices[i]);
  addYearlyCapsOrPrices(stretch, task.cyclePrices);
  return stretch;
}

/** Returns how the solve ended. If it is infeasible, so is the whole problem. */
export function improveBound(task: Task, part: Part, effort?: Effort): Solution["status"] {
  const { solution } = solveInDetail(task, part, () => pricedStretch(task, part), effort);
  if (solution.status !== "infeasible") part.bound = Math.min(part.bound, cycleCredit(task, part) - solution.bound);
  return solution.status;
}
