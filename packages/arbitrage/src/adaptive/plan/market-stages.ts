import { type Outlook, STATES } from "@penstock/forecast";
import type { Planner, PlanStage } from "./planner.js";

/** Writes the trades of a store that only buys and sells at the market's price. */
export function marketStages(
  { battery, table, bandMWh }: Planner,
  stageHours: readonly number[],
  { prices, models }: Pick<Outlook, "prices" | "models">,
): PlanStage[] {
  const { chargeEfficiency, dischargeEfficiency, wearCostPerMWh } = battery;
  return stageHours.map((hours, k) => {
    const rise = (battery.chargeMW * hours * chargeEfficiency) / bandMWh;
    const fall = (battery.dischargeMW * hours) / dischargeEfficiency / bandMWh;
    table.startStage(k, models[k].transitions);
    for (let state = 0; state < STATES; state++) {
      const price = prices[k * STATES + state];
      const buy = price / chargeEfficiency;
      table.startState();
      table.startOutcome(1);
      // Far below zero a sale beats a purchase, and V is not concave. The plan forgoes that gain from cycling.
      table.addCorner(-fall, Math.min(buy, (price - wearCostPerMWh) * dischargeEfficiency));
      table.addCorner(0, buy);
      table.addCorner(rise, Infinity);
    }
    return { hours };
  });
}
