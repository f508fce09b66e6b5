import type { Outlook } from "@penstock/forecast";
import type { Battery } from "../../battery.js";
import { CELLS } from "./kernel/kernel.js";

/** From an empty to a full store, the value falls through this share of recent prices. Tuned. */
const PRICE_SHARE = 0.35;

/** A guess at the marginal values beyond the plan: a middling price of recent weeks, higher in an emptier store. */
export function valuesAtHorizon(battery: Battery, usual: Outlook["usual"]): Float64Array {
  const { wearCostPerMWh, dischargeEfficiency, dischargeMW } = battery;
  const values = new Float64Array(CELLS);
  const goodSale = dischargeMW > 0 ? (usual.quantile(0.95) - wearCostPerMWh) * dischargeEfficiency : 0;
  for (let j = 0; j < CELLS; j++) {
    const price = usual.quantile(0.5 + PRICE_SHARE * (0.5 - (j + 0.5) / CELLS));
    // Energy is worth no more than a good sale, and is a burden only where others would pay to have it taken.
    values[j] = Math.max(Math.min(price - wearCostPerMWh / 2, goodSale), Math.min(0, price));
  }
  return values;
}
