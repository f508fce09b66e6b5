import { InfeasibleError } from "@penstock/numerics";
import { Programme } from "@penstock/programme";
import { timeOf } from "../../problem/words.js";
import { bestPlan } from "../../schedule/best-plan.js";
import type { Span } from "../coupling.js";
import { addStretch } from "../model/stretch.js";
import { addCycleCaps } from "../model/warranty.js";
import { solveRelaxed, type Task } from "./task.js";

/** Whether some steps have no plan from any state, not even with the whole of a year's cap. */
export function isHopeless(task: Task, span: Span): boolean {
  const stretch = addStretch(new Programme(), task, span);
  addCycleCaps(stretch, task.coupling.years);
  return solveRelaxed(task, stretch.programme).status === "infeasible";
}

/** Throws the reason why there is no plan. If `hopeless` steps are known, it names the first at which they become so. */
export function refuse(task: Task, hopeless?: Span): never {
  const { problem, coupling } = task;
  // This throws if the store's own limits are to blame.
  bestPlan(problem);
  const keys = [
    coupling.days.length > 0 && "warranty.cyclesPerDay",
    coupling.years.length > 0 && "warranty.cyclesPerYear",
  ];
  const caps = keys.filter(Boolean).join(" and ");
  const when = hopeless ? ` ${timeOf(problem, firstHopelessStep(task, hopeless))}` : "";
  throw new InfeasibleError(
    caps
      ? `No plan is feasible${when}: the import limit, the windows or the final level need more discharge than ${caps} can allow. Raise the cap, or ease those limits.`
      : `No plan is feasible${when}: the store cannot honour the reserves that it already holds. Check its level.`,
  );
}

function firstHopelessStep(task: Task, { from, to }: Span): number {
  let [fine, lost] = [from, to];
  while (lost - fine > 1) {
    const middle = (fine + lost) >> 1;
    if (isHopeless(task, { from, to: middle })) lost = middle;
    else fine = middle;
  }
  return fine;
}
