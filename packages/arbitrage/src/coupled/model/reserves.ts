// Reserves. With amounts r, where a symmetric one counts as up and as down,
//
//   power + Σ r_up ≤ dischargeMW,    minMWh + Σ r_up · sustain / η_d ≤ level ≤ energyMWh − Σ r_down · sustain · η_c,
//   −power + Σ r_down ≤ chargeMW,    at both ends of each step.
import { atLeast, atMost, type Draft, heldTerms, type Step } from "./draft.js";

/** Standing ready is paid the reserve's price, and called energy the market's. */
export function addReserveRevenue({ programme, problem, coupling, steps }: Draft): void {
  for (const { t, held } of steps) {
    coupling.reserves.forEach(({ price, up, down, calledShare }, k) => {
      programme.addCost(held[k], -problem.hours[t] * (price[t] + (+up - +down) * calledShare * problem.price[t]));
    });
  }
}

export function addReserveHeadroom(draft: Draft): void {
  const { chargeMW, dischargeMW } = draft.problem;
  for (const step of draft.steps) {
    const { t, charge, discharge } = step;
    const up = heldTerms(draft, step, (reserve) => +reserve.up);
    const down = heldTerms(draft, step, (reserve) => +reserve.down);
    if (up.length > 0) atMost(draft, dischargeMW[t], [discharge, 1], [charge, -1], ...up);
    if (down.length > 0) atMost(draft, chargeMW[t], [charge, 1], [discharge, -1], ...down);
  }
}

export function addReserveEndurance(draft: Draft): void {
  const { minMWh, energyMWh, chargeEfficiency, dischargeEfficiency } = draft.problem.battery;
  let previous: Step | undefined;
  for (const step of draft.steps) {
    const needed = heldTerms(draft, step, ({ up, sustainHours }) => (-up * sustainHours) / dischargeEfficiency);
    const room = heldTerms(draft, step, ({ down, sustainHours }) => +down * sustainHours * chargeEfficiency);
    // Within a block, the end of one step has said it for the start of the next.
    const isSaid = step.held.every((column, k) => column === previous?.held[k]);
    for (const level of isSaid ? [step.after] : [step.before, step.after]) {
      if (needed.length > 0) atLeast(draft, minMWh, [level, 1], ...needed);
      if (room.length > 0) atMost(draft, energyMWh, [level, 1], ...room);
    }
    previous = step;
  }
}
