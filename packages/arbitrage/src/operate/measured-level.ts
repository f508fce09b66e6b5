import { clamp, InputError } from "@penstock/numerics";
import type { Battery } from "../battery.js";

/** A reading may lie this share of the capacity beyond full or empty. */
const TOLERANCE = 0.05;

export interface MeasuredLevel {
  readonly measuredMWh: number;
  /** The nearest level within the limits. What is allowed from there takes the store no further out. */
  readonly plannedMWh: number;
  readonly warnings: readonly string[];
}

/** Any level between 0 and `minMWh` is taken, since self-discharge can lead there. */
export function measuredLevel({ minMWh, energyMWh }: Battery, measuredMWh: number): MeasuredLevel {
  const margin = TOLERANCE * energyMWh * (1 + 1e-9);
  if (!(typeof measuredMWh === "number" && measuredMWh >= -margin && measuredMWh <= energyMWh + margin)) {
    throw new InputError(
      `The level must lie between 0 and energyMWh (${energyMWh}), give or take 5% of that, but is ${measuredMWh}. Check that it is in MWh.`,
    );
  }
  const plannedMWh = clamp(measuredMWh, minMWh, energyMWh);
  const outside =
    measuredMWh > plannedMWh
      ? `above energyMWh (${energyMWh}), so the store counts as full`
      : `below minMWh (${minMWh}), so the store counts as empty`;
  const isOutside = Math.abs(measuredMWh - plannedMWh) > 1e-12 * energyMWh;
  return { measuredMWh, plannedMWh, warnings: isOutside ? [`The level of ${measuredMWh} MWh is ${outside}.`] : [] };
}
