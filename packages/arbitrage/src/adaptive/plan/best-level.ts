import { clamp } from "@penstock/numerics";
import type { Battery } from "../../battery.js";
import type { Observation } from "../../policy/policy.js";
import { levelKept } from "../../policy/store-step.js";
import { CELLS } from "./kernel/kernel.js";
import { bandMWhOf } from "./planner.js";

/** The level to end a step on: the one that maximises the step's profit plus the value of what is left. Ties idle. */
export function bestLevel(
  battery: Battery,
  values: Float64Array,
  { hours, price }: Observation,
  levelMWh: number,
): number {
  const { minMWh, chargeEfficiency, dischargeEfficiency } = battery;
  const band = bandMWhOf(battery);
  const kept = levelKept(battery, levelMWh, hours);
  const highest = kept + battery.chargeMW * hours * chargeEfficiency;
  const lowest = kept - (battery.dischargeMW * hours) / dischargeEfficiency;
  const buy = price / chargeEfficiency;
  const sell = (price - battery.wearCostPerMWh) * dischargeEfficiency;
  const tie = 1e-9 * Math.abs(price);

  // Far below zero both directions can pay, so each is priced.
  let [top, chargeGain, bottom, dischargeGain] = [kept, 0, kept, 0];
  for (let j = 0; j < CELLS; j++) {
    const from = minMWh + j * band;
    const filled = clamp(from + band, kept, highest) - clamp(from, kept, highest);
    const emptied = clamp(from + band, lowest, kept) - clamp(from, lowest, kept);
    if (values[j] > buy + tie) {
      top += filled;
      chargeGain += filled * (values[j] - buy);
    }
    if (values[j] < sell - tie) {
      bottom -= emptied;
      dischargeGain += emptied * (sell - values[j]);
    }
  }
  return dischargeGain > chargeGain ? bottom : top + Math.max(0, minMWh - kept);
}
