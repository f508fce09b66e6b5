import type { Problem } from "../problem/problem.js";
import type { Coupling } from "./coupling.js";

/** What a store does: its own power, and the amount of each reserve, in each step. */
export interface Operation {
  readonly powerMW: Float64Array;
  readonly heldMW: readonly Float64Array[];
}

/** The energy that calls deliver (`up`) and draw (`down`) in a step, at the meter. */
export function calledMWh(
  { reserves }: Coupling,
  heldMW: readonly Float64Array[],
  t: number,
  hours: number,
): { up: number; down: number } {
  const called = { up: 0, down: 0 };
  reserves.forEach(({ up, down, calledShare }, k) => {
    if (up) called.up += calledShare * heldMW[k][t] * hours;
    if (down) called.down += calledShare * heldMW[k][t] * hours;
  });
  return called;
}

/** The energy that the store's own power and calls together deliver in each step. */
export function deliveredMWh({ hours }: Problem, coupling: Coupling, { powerMW, heldMW }: Operation): Float64Array {
  return hours.map((h, t) => Math.max(powerMW[t], 0) * h + calledMWh(coupling, heldMW, t, h).up);
}
