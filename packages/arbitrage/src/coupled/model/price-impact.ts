// The price impact costs h · impact · grid². The highest of some tangents stands in for the square. It is never above
// it, so bounds stay valid, and it falls short by the square of the distance to the nearest tangent.
import type { Term } from "@penstock/programme";
import { type Draft, type Step, sumOf, times } from "./draft.js";

const FIRST_TANGENTS = 8;

/** A tangent within this share of the store's usual power misses 1e-4 of the impact, and the profit is about as large. */
const NEAR_ENOUGH = 0.01;

/** In rising order, and with 0 among them. */
function tangentsOf({ programme, detail }: Draft, { t, grid }: Step): number[] {
  const known = detail.tangentsMW.get(t);
  if (known) return known;
  const [least, most] = [programme.least(grid), -programme.least(times(-1, grid))];
  const even = Array.from({ length: FIRST_TANGENTS + 1 }, (_, i) => least + ((most - least) * i) / FIRST_TANGENTS);
  return inOrder([0, ...even]);
}

const inOrder = (points: number[]): number[] => [...new Set(points)].sort((a, b) => a - b);

/** Each tangent is a column for the grid power over which it is the highest, counted outwards from 0. */
export function addPriceImpact(draft: Draft): void {
  const { programme, problem } = draft;
  const impact = problem.battery.priceImpactPerMW;
  if (!impact) return;
  for (const step of draft.steps) {
    const pieces = tangentsOf(draft, step).map((at, i, all): Term => {
      const [left, right] = [(at + (all[i - 1] ?? -Infinity)) / 2, (at + (all[i + 1] ?? Infinity)) / 2];
      const inner = at > 0 ? left : at < 0 ? right : 0;
      return [programme.addColumn(left - inner, right - inner, { cost: 2 * at * impact * problem.hours[step.t] }), -1];
    });
    programme.addRow(0, [...step.grid, ...pieces], 0);
  }
}

function distanceToTangent(draft: Draft, step: Step, gridMW: number): number {
  return tangentsOf(draft, step).reduce((least, at) => Math.min(least, Math.abs(at - gridMW)), Infinity);
}

/** What the tangents leave out of a solution's cost. Ask before adding any. */
export function missedImpact(draft: Draft, values: Float64Array): number {
  const { battery, hours } = draft.problem;
  const impact = battery.priceImpactPerMW;
  if (!impact) return 0;
  const missed = (step: Step): number => distanceToTangent(draft, step, sumOf(step.grid, values)) ** 2;
  return impact * draft.steps.reduce((sum, step) => sum + hours[step.t] * missed(step), 0);
}

/** Gives later drafts tangents around a solution where it is far from any. Returns whether it added one. */
export function addTangents(draft: Draft, values: Float64Array, leastMW: number): boolean {
  const { steps, problem, detail } = draft;
  if (!problem.battery.priceImpactPerMW) return false;
  const squares = steps.reduce((sum, { charge, discharge }) => sum + (values[discharge] - values[charge]) ** 2, 0);
  const nearMW = NEAR_ENOUGH * Math.max(Math.sqrt(squares / steps.length), leastMW);
  let isAdded = false;
  for (const step of steps) {
    const gridMW = sumOf(step.grid, values);
    const distance = distanceToTangent(draft, step, gridMW);
    if (distance <= nearMW) continue;
    const around = [-0.5, 0, 0.5].map((share) => gridMW + share * distance);
    detail.tangentsMW.set(step.t, inOrder([...tangentsOf(draft, step), ...around]));
    isAdded = true;
  }
  return isAdded;
}
