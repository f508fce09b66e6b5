import { type Battery, type OptimisedSchedule, settledPrice } from "@penstock/arbitrage";
import type { MarketWith } from "@penstock/market-data";
import { formatNumber } from "@penstock/report";
import { moneyText } from "../frame/page/market.js";
import type { Presentation } from "../frame/page/presentation.js";
import { hasOtherMarkets, withCoupling } from "./coupled/page.js";
import { presentSchedule } from "./page.js";
import type { Store } from "./plan-charts.js";
import { presentSite, type SitePlan } from "./site-page.js";

export function presentBatterySchedule(
  plan: OptimisedSchedule,
  battery: Battery,
  market: MarketWith<"price">,
): Presentation {
  const { dischargeMW, energyMWh, startMWh } = battery;
  const store: Store = {
    name: `${formatNumber(dischargeMW)} MW, ${formatNumber(energyMWh)} MWh store`,
    level: { label: "Level", unit: "MWh", start: startMWh, after: plan.steps.levelMWh, range: [0, energyMWh] },
    cycles: plan.cycles,
    costs: "Wear",
    hasOtherMarkets: hasOtherMarkets(plan),
    marginalValue: plan.steps.marginalValuePerMWh,
    settledPrice: settledPrice(battery, plan.steps),
  };
  const sharesMeter = battery.site?.load !== undefined || battery.site?.generation !== undefined;
  const presentation = sharesMeter
    ? presentSite(plan as OptimisedSchedule & SitePlan, store, battery, market)
    : presentSchedule(plan, store, market);
  presentation.warnings = [...(plan.warnings ?? []), ...clockWarnings(battery, market)];
  if (plan.endValue !== 0)
    presentation.lead += ` The energy left at the end is worth ${moneyText(plan.endValue, market)} more.`;
  return withCoupling(presentation, { plan, battery, market });
}

function clockWarnings({ tariff, windows }: Battery, { zone, zoneGuessed }: MarketWith<"price">): string[] {
  const hasTimes = [tariff?.import?.periods, tariff?.export?.periods, windows].some((list) => list?.length);
  return hasTimes && zoneGuessed
    ? [
        `Periods and windows are on the clock of ${zone}, which is only a guess from the files' times. Name yours with --zone.`,
      ]
    : [];
}
