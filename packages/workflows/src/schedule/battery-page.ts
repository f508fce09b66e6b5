import type { Battery, OptimisedSchedule } from "@penstock/arbitrage";
import type { MarketWith } from "@penstock/market-data";
import { formatNumber } from "@penstock/report";
import { moneyText } from "../frame/page/market.js";
import type { Presentation } from "../frame/page/presentation.js";
import { presentSchedule } from "./page.js";

export function presentBatterySchedule(
  plan: OptimisedSchedule,
  battery: Battery,
  market: MarketWith<"price">,
): Presentation {
  const { dischargeMW, energyMWh, startMWh } = battery;
  const presentation = presentSchedule(
    plan,
    {
      name: `${formatNumber(dischargeMW)} MW, ${formatNumber(energyMWh)} MWh store`,
      level: { label: "Level", unit: "MWh", start: startMWh, after: plan.steps.levelMWh, range: [0, energyMWh] },
      cycles: plan.cycles,
      costs: "Wear",
      marginalValue: plan.steps.marginalValuePerMWh,
    },
    market,
  );
  if (plan.endValue !== 0)
    presentation.lead += ` The energy left at the end is worth ${moneyText(plan.endValue, market)} more.`;
  return presentation;
}
