import { type BacktestResult, type Battery, serializePolicy } from "@penstock/arbitrage";
import type { Market } from "@penstock/market-data";
import { formatNumber, renderCsv } from "@penstock/report";
import { type Columns, csvChunks } from "../frame/output/csv.js";
import { durationText, moneyText, timeColumns } from "../frame/page/market.js";
import { percent, percentText } from "../frame/page/numbers.js";
import type { Presentation } from "../frame/page/presentation.js";
import { alignColumns, figureText } from "../frame/page/text.js";
import { adaptiveFiles, bidSection } from "./bids.js";
import { accountsOf, backtestSections } from "./sections.js";

export function presentBacktest(backtest: BacktestResult, battery: Battery, market: Market): Presentation {
  const { perfectForesight, ceiling, policies, fitted, steps, warnings } = backtest;
  const { adaptive } = policies;
  const { currency: unit } = market;
  const store = `${formatNumber(battery.dischargeMW)} MW, ${formatNumber(battery.energyMWh)} MWh store`;
  const share =
    adaptive.capture === null
      ? "Perfect foresight earns nothing."
      : `That is ${percentText(adaptive.capture, 1)} of what perfect foresight earns${ceiling.endValue || adaptive.endValue ? ", counting the energy left at the end" : ""}.`;
  const { chargeBelow, dischargeAbove, demandColumns } = fitted.thresholds;
  const rule = { signal: demandColumns.length > 0 ? "excessDemandMW" : "price", chargeBelow, dischargeAbove };
  const stepColumns = { ...timeColumns(steps), price: steps.price };
  return {
    title: `What a ${store} earns without foresight`,
    lead: `Run by the adaptive policy, which never sees a later price, this ${store} earns ${moneyText(adaptive.profit, market)} in ${durationText(steps)}${market.synthetic ? " of synthetic prices" : ""}. ${share}`,
    figures: [
      { label: "Profit", value: adaptive.profit, unit, digits: 2, best: "highest", note: "of the adaptive policy" },
      { label: "Capture", value: percent(adaptive.capture), unit: "%", digits: 1, note: "of perfect foresight" },
      { label: "Perfect foresight", value: perfectForesight, unit, digits: 2 },
    ],
    fields: {
      perfectForesight,
      ceiling,
      policies: { ...policies, thresholds: { ...policies.thresholds, rule } },
      steps: stepColumns,
    },
    warnings,
    lines: alignColumns([
      ["Policy", "Profit", "Capture", "Cycles", "Ten best days"],
      ...accountsOf(backtest).map(({ label, profit, capture, cycles, bestTenDaysShare }) => [
        label,
        formatNumber(profit, 2),
        figureText({ value: percent(capture), unit: "%", digits: 1 }),
        formatNumber(cycles, 1),
        figureText({ value: percent(bestTenDaysShare), unit: "%", digits: 1 }),
      ]),
    ]),
    sections: () => [...backtestSections(backtest, market), bidSection(fitted.adaptive, market, "after the test")],
    files: () => ({ ...tablesOf(backtest, stepColumns), ...policyFiles(backtest) }),
  };
}

function tablesOf(backtest: BacktestResult, stepColumns: Columns): Record<string, string | Iterable<string>> {
  const accounts = accountsOf(backtest);
  const operation = accounts.flatMap(({ key, steps }) => [
    [`${key}PowerMW`, steps.powerMW],
    [`${key}LevelMWh`, steps.levelMWh],
  ]);
  const profits = accounts.map(({ key, months }) => [key, months.map(({ profit }) => profit)]);
  return {
    "steps.csv": csvChunks({ ...stepColumns, ...Object.fromEntries(operation) }),
    "months.csv": renderCsv({
      month: backtest.ceiling.months.map(({ month }) => month),
      ...Object.fromEntries(profits),
    }),
  };
}

function policyFiles({ fitted }: BacktestResult): Record<string, string> {
  return {
    ...adaptiveFiles(fitted.adaptive),
    "thresholds-policy.json": serializePolicy(fitted.thresholds),
    "clock-policy.json": serializePolicy(fitted.clock),
  };
}
