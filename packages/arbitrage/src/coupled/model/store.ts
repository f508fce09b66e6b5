// The store itself. In a step of h hours, with charge c, discharge d and called power u (up) and w (down),
//
//   level′ = level · (1 − selfDischarge)^h + η_c · (c + w) · h − (d + u) · h / η_d,    and never both c and d.
import type { Term } from "@penstock/programme";
import type { Reserve } from "../coupling.js";
import { atLeast, atMost, type Draft, heldTerms, type Step, times } from "./draft.js";

/** Returns each step's row. */
export function addLevelBalance(draft: Draft): number[] {
  const { battery, hours } = draft.problem;
  return draft.steps.map((step) => {
    const h = hours[step.t];
    const [stored, taken] = [battery.chargeEfficiency * h, h / battery.dischargeEfficiency];
    const called = heldTerms(draft, step, ({ up, down, calledShare }) => calledShare * (+up * taken - +down * stored));
    const levels: Term[] = [
      [step.after, 1],
      [step.before, -keptShare(draft, step)],
    ];
    return draft.programme.addRow(0, [...levels, [step.charge, -stored], [step.discharge, taken], ...called], 0);
  });
}

function keptShare({ problem: { battery, hours } }: Draft, { t }: Step): number {
  return (1 - battery.selfDischargePerHour) ** hours[t];
}

/** The energy that a step delivers, calls included. */
export function deliveredTerms(draft: Draft, step: Step): Term[] {
  const called = heldTerms(draft, step, ({ up, calledShare }) => +up * calledShare);
  return times(draft.problem.hours[step.t], [[step.discharge, 1], ...called]);
}

export function addWear(draft: Draft): void {
  for (const step of draft.steps) {
    const cost = draft.problem.dischargeCostPerMWh[step.t];
    for (const [column, energy] of deliveredTerms(draft, step)) draft.programme.addCost(column, cost * energy);
  }
}

/** Keeps apart charging and discharging where doing both would pay, or once did. */
export function addDirections(draft: Draft): void {
  const { programme, problem, detail } = draft;
  const roundTrip = problem.battery.chargeEfficiency * problem.battery.dischargeEfficiency;
  for (const step of draft.steps) {
    const { t, charge, discharge } = step;
    const price = Math.min(problem.importPrice[t], problem.exportPrice[t]);
    const wastePays = price * (1 - roundTrip) + problem.dischargeCostPerMWh[t] * roundTrip < 0;
    const canDoBoth = programme.bounds(charge)[1] > 0 && programme.bounds(discharge)[1] > 0;
    if (canDoBoth && (wastePays || step.side || detail.choosesDirection[t])) directionOf(draft, step);
  }
}

/** The whole number that is 1 if a step may charge, and 0 if it may discharge. It is added on first use. */
export function directionOf(draft: Draft, step: Step): number {
  if (step.isCharging !== undefined) return step.isCharging;
  const { programme } = draft;
  const [mostCharge, mostDischarge] = [step.charge, step.discharge].map((column) => programme.bounds(column)[1]);
  step.isCharging = programme.addColumn(0, 1, { whole: true });
  atMost(draft, 0, [step.charge, 1], [step.isCharging, -mostCharge]);
  atMost(draft, mostDischarge, [step.discharge, 1], [step.isCharging, mostDischarge]);
  addOneWayRoom(draft, step);
  return step.isCharging;
}

/** Each move alone must fit in the store. Whole numbers imply this; it brings the relaxation closer to them. */
function addOneWayRoom(draft: Draft, step: Step): void {
  const { chargeEfficiency, dischargeEfficiency, energyMWh, minMWh } = draft.problem.battery;
  const [h, kept] = [draft.problem.hours[step.t], keptShare(draft, step)];
  const filling = ({ up, down, calledShare, sustainHours }: Reserve): number =>
    +down * sustainHours * chargeEfficiency - (+up * calledShare * h) / dischargeEfficiency;
  const emptying = ({ up, down, calledShare, sustainHours }: Reserve): number =>
    +down * calledShare * h * chargeEfficiency - (+up * kept * sustainHours) / dischargeEfficiency;
  const level: Term = [step.before, kept];
  atMost(draft, energyMWh, level, [step.charge, chargeEfficiency * h], ...heldTerms(draft, step, filling));
  atLeast(draft, kept * minMWh, level, [step.discharge, -h / dischargeEfficiency], ...heldTerms(draft, step, emptying));
}

/** The final level is a mix of the corners of its worth, which makes that worth concave if it is not. */
export function addEndValue({ programme, problem: { end, battery }, steps }: Draft): void {
  const size = battery.energyMWh;
  const weights = end.value.map((value) => programme.addColumn(0, size, { cost: -value / size }));
  programme.addRow(
    size,
    weights.map((weight) => [weight, 1]),
    size,
  );
  const mix = weights.map((weight, i): Term => [weight, end.levelMWh[i] / size]);
  programme.addRow(0, [...mix, [steps[steps.length - 1].after, -1]], 0);
}
