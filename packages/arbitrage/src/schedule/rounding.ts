import type { Battery } from "../battery.js";

/** Prices closer than this, relative to their size, differ only by rounding and count as a tie. */
export const PRICE_TIE = 1e-13;

/** Levels closer than this differ only by rounding, MWh. */
export function levelResolution(battery: Battery): number {
  return 1e-13 * battery.energyMWh;
}

/** How far a limit may be missed through accumulated rounding and still count as met, MWh. */
export function levelSlack(battery: Pick<Battery, "energyMWh">): number {
  return 1e-10 * battery.energyMWh;
}
