// What `end: start` costs. A plant that cannot get back to its start pressure stays idle, which would look like a
// market with nothing in it.
import type { RunControl } from "@penstock/numerics";
import type { PlantPlan } from "../plant/replay.js";
import { exactSpacing } from "./exact-spacing.js";
import { planOn } from "./plan-on.js";
import type { Problem } from "./problem.js";
import { isWithinLimits, sizer, workingMachines } from "./size.js";
import { roughSpacing } from "./stages.js";

/** Enough for a profit to within about 1%. */
const ROUGH_WORK = 1e7;

/** Says so if the plan earns under half of what a free end would, or if the rule leaves hardly any plan to find. */
export function endRuleWarnings(problem: Problem, plan: PlantPlan, control: RunControl): string[] {
  const machines = workingMachines(problem);
  if (problem.plant.scenario.end === "free" || machines.length === 0) return [];
  const isRigid = machines.length === 2 && machines.every(({ minKgS, maxKgS }) => minKgS === maxKgS);
  const free = isRigid || plan.profit <= 2 * bestCavernful(problem, plan) ? freeProfit(problem, control) : 0;
  const findings: string[] = [];
  if (free > 2 * plan.profit) {
    findings.push(
      `Ending at the start pressure costs most of the profit: this plan earns ${rounded(plan.profit)}, and one with a ` +
        `free end about ${rounded(free)}, which counts any air that it sells without putting it back.`,
    );
  }
  if (isRigid && !exactSpacing(problem)) {
    findings.push(
      "Each machine has a single flow, and the two have no common measure, so few plans or none end at exactly the " +
        "start pressure, and this one may not be the best.",
    );
  } else if (isRigid && findings.length > 0) {
    findings.push("Each machine has a single flow, so only certain numbers of their steps cancel.");
  }
  if (findings.length === 0) return [];
  const cure = isRigid ? "Give a machine a range of flows with its minKgS" : "Schedule a longer period";
  return [`${findings.join(" ")} ${cure}, or set end to free.`];
}

/**
 * What the plan's best steps earn with one cavernful of air. A free end gives a plant that can vary its flows at most
 * that much more air, for worse steps than these, so a far larger profit needs no second solve.
 */
function bestCavernful({ plant, hours, price }: Problem, { steps: { flowKgS, powerMW } }: PlantPlan): number {
  const { minBar, maxBar } = plant.scenario.cavern;
  const cashOf = (t: number): number => price[t] * powerMW[t] * hours[t];
  const earning = [...flowKgS.keys()].filter((t) => cashOf(t) > 0).sort((a, b) => cashOf(b) - cashOf(a));
  let [cash, movedBar] = [0, 0];
  for (const t of earning) {
    cash += cashOf(t);
    movedBar += Math.abs(flowKgS[t]) * hours[t] * plant.barPerFlowHour;
    if (movedBar >= maxBar - minBar) return cash;
  }
  return Infinity;
}

/** The profit of a feasible plan with a free end, from one rough lattice, or 0 if even that is too large. */
function freeProfit({ plant, ...rest }: Problem, control: RunControl): number {
  const free: Problem = { ...rest, plant: { ...plant, scenario: { ...plant.scenario, end: "free" } } };
  const spacingBar = roughSpacing(free, ROUGH_WORK);
  return isWithinLimits(sizer(free)(spacingBar)) ? planOn(free, spacingBar, control).profit : 0;
}

function rounded(money: number): string {
  return money.toLocaleString("en", { maximumSignificantDigits: 3 });
}
