import { InfeasibleError } from "@penstock/numerics";
import { Programme } from "@penstock/programme";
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

/** The error for steps that have no plan. */
export function noPlan(task: Task, span: Span): InfeasibleError {
  return new InfeasibleError(`No plan ${span.from} ${span.to} ${task.unitMW}`);
}
