// Where many steps are mixed, as when export pays more than import costs, branch and bound is slow, and the exact
// recursion is not. It can solve a part without reserves once its caps are prices on discharge and its peak is a limit
// on import. That gives a bound, and a plan whose directions a linear programme can then fit to the caps.
import { InfeasibleError } from "@penstock/numerics";
import { bestGridMW } from "../../problem/meter.js";
import { endValueAt, type Problem, sliceProblem } from "../../problem/problem.js";
import { bestPlan, valueAtStart } from "../../schedule/best-plan.js";
import { type Cap, overlapping } from "../coupling.js";
import type { Stretch } from "../model/stretch.js";
import { holdsWhole } from "../model/warranty.js";
import { bestPeak } from "./best-peak.js";
import { type Effort, improvePlan, pricedStretch } from "./improve.js";
import { cycleCredit } from "./prices.js";
import { fixDirection, fixSide } from "./round.js";
import { type Part, solveRelaxed, type Task } from "./task.js";

/** At its exact price a last cycle is worth nothing, and is skipped. A plan can drop a cycle, but not add one. */
const PLANNING_SHARE = 0.99;

export function suitsRecursion({ coupling, problem }: Task, part: Part): boolean {
  return (
    coupling.reserves.length === 0 && !problem.battery.priceImpactPerMW && overlapping(coupling.months, part).length < 2
  );
}

export function improveByRecursion(task: Task, part: Part, budgets: readonly Cap[], effort: Effort): void {
  const { problem, coupling } = task;
  const { from, to, entry, exit } = part;
  const { minMWh, energyMWh, dischargeEfficiency } = problem.battery;
  const { pricePerMWh, credit } = capPrices(task, part);
  const slice = sliceProblem(problem, from, to);
  const limited = (peakMW: number, share: number): Problem => ({
    ...slice,
    importLimitMW: slice.importLimitMW.map((limit) => Math.min(limit, peakMW)),
    dischargeCostPerMWh: slice.dischargeCostPerMWh.map(
      (cost, i) => cost + (share * pricePerMWh[i]) / dischargeEfficiency,
    ),
  });

  const levelMWh = [minMWh, energyMWh];
  const sold = exit.state.length > 0 ? { levelMWh, value: levelMWh.map((level) => level * exit.prices[0]) } : slice.end;
  const valueUnder = (peakMW: number): number => {
    const start = unlessInfeasible(() => valueAtStart({ ...limited(peakMW, 1), end: sold }));
    if (!start) return -Infinity;
    if (from === 0) return endValueAt(start, problem.startMWh);
    return start.value.reduce(
      (best, value, i) => Math.max(best, value - entry.prices[0] * start.levelMWh[i]),
      -Infinity,
    );
  };
  const [month] = overlapping(coupling.months, part);
  const { peakMW, bound } = month
    ? bestPeak(task, month, valueUnder, effort)
    : { peakMW: Infinity, bound: valueUnder(Infinity) };
  if (bound > -Infinity) part.bound = Math.min(part.bound, bound + credit);

  const end = exit.state.length > 0 ? { levelMWh: [exit.state[0]], value: [0] } : slice.end;
  const pinned = { ...limited(peakMW, PLANNING_SHARE), startMWh: entry.state[0] ?? problem.startMWh, end };
  // The seams' levels may need a higher peak than the best.
  const plan = unlessInfeasible(() => bestPlan(pinned)) ?? unlessInfeasible(() => bestPlan({ ...pinned, end: sold }));
  if (!plan) return;
  improvePlan(task, part, budgets, undefined, (stretch: Stretch) => {
    stretch.steps.forEach((step, i) => {
      const [power, grid] = [plan.powerMW[i], bestGridMW(pinned, i, plan.powerMW[i])];
      if (power !== 0) fixDirection(stretch, step, power < 0);
      if (grid !== 0) fixSide(stretch, step, grid > 0);
    });
  });
}

/** The relaxation's price on each MWh taken in each of the part's steps, and what its caps are worth at those prices. */
function capPrices(task: Task, part: Part): { pricePerMWh: Float64Array; credit: number } {
  const { programme, caps } = pricedStretch(task, part);
  const { rowPrices } = solveRelaxed(task, programme, { basis: part.basis });
  const pricePerMWh = new Float64Array(part.to - part.from);
  const charge = ({ from, to }: Cap, price: number): void => {
    for (let t = Math.max(from, part.from); t < Math.min(to, part.to); t++) pricePerMWh[t - part.from] += price;
  };
  for (const [y, year] of task.coupling.years.entries()) if (!holdsWhole(part, year)) charge(year, task.cyclePrices[y]);
  let credit = cycleCredit(task, part);
  for (const { cap, row } of caps) {
    const price = Math.max(-(rowPrices?.[row] ?? 0), 0);
    charge(cap, price);
    credit += price * cap.mostMWh;
  }
  return { pricePerMWh, credit };
}

function unlessInfeasible<Result>(solve: () => Result): Result | undefined {
  try {
    return solve();
  } catch (error) {
    if (error instanceof InfeasibleError) return undefined;
    throw error;
  }
}
