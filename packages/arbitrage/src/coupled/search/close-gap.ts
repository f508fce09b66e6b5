// Gives every part a plan, then works on the part whose plan is furthest from its bound until all are close enough
// together. If mixed steps are to blame, it tries the exact recursion and then branch and bound. If its seams are, the
// part is joined with its neighbours. At worst that ends in one search of the whole problem.
import { checkpoint, controlForPart, type RunControl } from "@penstock/numerics";
import type { Cap } from "../coupling.js";
import { improveBound, improvePlan } from "./improve.js";
import { transfers } from "./prices.js";
import { improveByRecursion, suitsRecursion } from "./recursion.js";
import { type Part, planValue, type Task, total } from "./task.js";

type Stage = "bounded" | "guided" | "searched" | "stuck";

/** With this, a search stops at its first plan. */
const ANY_GAP = 1e15;

/** Changes `parts` in place. Returns false if there is no plan. */
export function closeGap(task: Task, parts: Part[], control: RunControl): boolean {
  const whole = { from: 0, to: task.problem.hours.length };
  const budgets = (part: Part): Cap[] =>
    task.coupling.years.map((year, y) => {
      const spareMWh = year.mostMWh - total(parts, ({ takenMWh }) => takenMWh[y]);
      return { ...year, mostMWh: Math.max(part.takenMWh[y] + Math.max(spareMWh, 0), 0) };
    });
  for (const [i, part] of parts.entries()) {
    checkpoint(controlForPart(control, 0, 0.5), i / parts.length);
    if (part.pieces.length === 0) improvePlan(task, part, budgets(part));
  }

  const gapOf = (part: Part): number => part.bound - planValue(part) - transfers(task, part);
  const joins = new Set<Part>();
  const stages = new Map<Part, Stage>();
  for (let done = 0.5; ; done += (1 - done) / (parts.length + 1)) {
    checkpoint(control, done);
    const [value, bound] = [total(parts, planValue), total(parts, (part) => part.bound)];
    const hasPlan = value > -Infinity;
    const tolerance = task.tolerance(whole, hasPlan ? value : bound);
    const open = parts.filter((part) => stages.get(part) !== "stuck");
    if (hasPlan && (bound - value <= tolerance || task.secondsLeft() <= 0)) return true;
    if (open.length === 0) return hasPlan;

    // Branch and bound is so much slower than the rest that it waits until only small gaps are left for that.
    const urgency = (part: Part): number => gapOf(part) / (stages.get(part) === "guided" ? 10 : 1);
    const part = open.reduce((worst, each) => (urgency(each) > urgency(worst) ? each : worst));
    const [gap, stage] = [gapOf(part), stages.get(part)];
    const isMixed = parts.length === 1 || part.relaxedValue - planValue(part) >= gap / 2;
    const costGap = hasPlan ? (gap * tolerance) / (bound - value) / 3 : task.tolerance(part, part.relaxedValue);
    const effort = {
      costGap,
      seconds: task.secondsLeft() * Math.min(hasPlan ? gap / (bound - value) : 1 / parts.length, 0.4),
    };
    if (!stage) {
      if (parts.length > 1) improveBound(task, part);
      stages.set(part, "bounded");
    } else if (stage === "bounded" && isMixed) {
      if (suitsRecursion(task, part)) improveByRecursion(task, part, budgets(part), effort);
      stages.set(part, "guided");
    } else if (stage === "guided" && gap === Infinity) {
      const anyPlan = { costGap: ANY_GAP, seconds: Infinity };
      improvePlan(task, part, budgets(part), anyPlan);
      if (part.pieces.length > 0) continue;
      if (improveBound(task, part, anyPlan) === "infeasible") return false;
      stages.set(part, "searched");
    } else if (stage === "guided") {
      const planned = improvePlan(task, part, budgets(part), effort);
      const bounded = gapOf(part) > 2 * costGap ? improveBound(task, part, effort) : "optimal";
      stages.set(part, planned === "stopped" || bounded === "stopped" ? "stuck" : "searched");
    } else if (parts.length === 1) return hasPlan;
    else {
      const joined = joinWithNeighbours(parts, parts.indexOf(part), joins.has(part));
      joins.add(joined);
      improvePlan(task, joined, budgets(joined));
      improveBound(task, joined);
      stages.set(joined, "bounded");
    }
  }
}

/**
 * A seam's price comes from the part before it, so it is the entry that fails a part at first. One that fails again grows
 * both ways to twice its length, so that no step is solved very often.
 */
function joinWithNeighbours(parts: Part[], index: number, isAgain: boolean): Part {
  let [first, last] = index > 0 ? [index - 1, index] : [0, 1];
  const lengthOf = (): number => parts[last].to - parts[first].from;
  while (isAgain && lengthOf() < 2 * (parts[index].to - parts[index].from) && last - first < parts.length - 1) {
    [first, last] = [Math.max(first - 1, 0), Math.min(last + 1, parts.length - 1)];
  }
  const group = parts.slice(first, last + 1);
  const joined: Part = {
    from: parts[first].from,
    to: parts[last].to,
    entry: parts[first].entry,
    exit: parts[last].exit,
    bound: total(group, ({ bound }) => bound),
    relaxedValue: total(group, ({ relaxedValue }) => relaxedValue),
    takenMWh: parts[first].takenMWh.map((_, y) => total(group, ({ takenMWh }) => takenMWh[y])),
    pieces: group.every(({ pieces }) => pieces.length > 0) ? group.flatMap(({ pieces }) => pieces) : [],
  };
  parts.splice(first, group.length, joined);
  return joined;
}
