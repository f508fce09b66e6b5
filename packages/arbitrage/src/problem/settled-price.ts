import type { Battery } from "../battery.js";
import type { SiteSteps } from "./settle-plan.js";

/**
 * What a store that is alone at its meter pays or earns for a MWh in each step, after its tariff and its own effect on
 * the price. Undefined if it has neither, and so trades at the market's price.
 *
 * @example settle({ ...market, ...steps, price: settledPrice(battery, steps) ?? market.price })
 */
export function settledPrice(
  battery: Pick<Battery, "priceImpactPerMW">,
  steps: Partial<SiteSteps> & { powerMW: ArrayLike<number> },
): Float64Array | undefined {
  const { priceImpactPerMW = 0 } = battery;
  const { powerMW, importPrice, exportPrice } = steps;
  return (
    exportPrice &&
    importPrice?.map((price, t) => (powerMW[t] > 0 ? exportPrice[t] : price) - priceImpactPerMW * powerMW[t])
  );
}
