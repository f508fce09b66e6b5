import { type Outlook, STATES } from "@penstock/forecast";
import type { Planner, PlanStage } from "./planner.js";

/** Writes the trades of a store that only buys and sells at the market's price. */
export function marketStages(
  { battery, table, bandMWh }: Planner,
  stageHours: readonly number[],
  { prices, models }: Pick<Outlook, "prices" | "models">,
): PlanStage[] {
  const { chargeEfficiency, dischargeEfficiency, wearCostPerMWh } = battery;
  table.clear();
  for (let k = 0; k < stageHours.length; k++) {
    const rise = (battery.chargeMW * stageHours[k] * chargeEfficiency) / bandMWh;
    const fall = (battery.dischargeMW * stageHours[k]) / dischargeEfficiency / bandMWh;
    table.startStage(k, models[k].transitions);
    for (let state = 0; state < STATES; state++) {
      const price = prices[k * STATES + state];
      const buy = price / chargeEfficiency;
      // Far below zero a sale beats a purchase, and V is not concave. The plan forgoes that gain from cycling.
      table.addPlainState(fall, Math.min(buy, (price - wearCostPerMWh) * dischargeEfficiency), buy, rise);
    }
  }
  return stageHours.map((hours) => ({ hours }));
}
