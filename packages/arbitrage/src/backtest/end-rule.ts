// Policies are not told when the test ends, so the backtest applies the end rule for them.
import type { Battery } from "../battery.js";
import { levelKept } from "../policy/store-step.js";
import type { StoreAccount } from "./account.js";
import type { Corridor, Trial } from "./trial.js";

/** The levels from which the store can still meet its end rule and hold its minimum. Prices play no part. */
export function levelCorridor(battery: Battery, hours: Float64Array): Corridor {
  const { end, minMWh, energyMWh } = battery;
  const finalMWh =
    end === "start" ? battery.startMWh : typeof end === "object" && "levelMWh" in end ? end.levelMWh : null;
  const low = new Float64Array(hours.length).fill(finalMWh ?? minMWh);
  const high = new Float64Array(hours.length).fill(finalMWh ?? energyMWh);
  for (let t = hours.length - 1; t > 0; t--) {
    const kept = Math.max(levelKept(battery, 1, hours[t]), 1e-100);
    low[t - 1] = Math.max(minMWh, (low[t] - battery.chargeMW * hours[t] * battery.chargeEfficiency) / kept);
    high[t - 1] = Math.min(
      energyMWh,
      (high[t] + (battery.dischargeMW * hours[t]) / battery.dischargeEfficiency) / kept,
    );
  }
  return { low, high };
}

/** The end of the test is worth a warning once the energy that it strands is worth this share of the ceiling. */
const NOTABLE_SHARE = 0.05;

/** A warning if the end of the test, which only perfect foresight sees coming, weighs on a policy's capture. */
export function endRuleWarnings({ battery, market }: Trial, ceiling: StoreAccount, policy: StoreAccount): string[] {
  if (battery.end !== "free" || ceiling.profit <= 0) return [];
  const strandedMWh = (policy.steps.levelMWh.at(-1) ?? 0) - (ceiling.steps.levelMWh.at(-1) ?? 0);
  const medianPrice = Float64Array.from(market.price).sort()[market.price.length >> 1];
  if (strandedMWh * medianPrice < NOTABLE_SHARE * ceiling.profit) return [];
  return [
    `The adaptive policy is not told when the test ends, and still holds ${+strandedMWh.toPrecision(3)} MWh that ` +
      `perfect foresight has sold. To count that energy, set end: {valuePerMWh: ${+medianPrice.toPrecision(2)}}.`,
  ];
}
