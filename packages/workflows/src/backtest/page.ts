import { type AssetBacktest, type Battery, serializePolicy, type ThresholdsPolicy } from "@penstock/arbitrage";
import type { Market } from "@penstock/market-data";
import { type CsvColumn, formatNumber, renderCsvChunks } from "@penstock/report";
import { durationText, moneyText, timeColumns } from "../frame/page/market.js";
import { percentText } from "../frame/page/numbers.js";
import type { Presentation } from "../frame/page/presentation.js";
import { accountsOf } from "./accounts.js";
import { adaptiveFiles, bidSection } from "./bids.js";
import { knowledgeText, policiesText } from "./method.js";
import { backtestSections } from "./sections.js";
import { backtestFigures, forecastText, monthsCsv, moreThan, policyLines } from "./summary.js";
import { guessedZoneWarnings, timingHints } from "./timing.js";

export function presentBacktest(backtest: AssetBacktest, battery: Battery, market: Market): Presentation {
  const {
    perfectForesight,
    ceiling,
    policies,
    fitted,
    steps,
    warnings,
    gainOverSelfConsumption: gain,
    forecastWorth,
  } = backtest;
  const { adaptive } = policies;
  const { currency: unit } = market;
  const store = `${formatNumber(battery.dischargeMW)} MW, ${formatNumber(battery.energyMWh)} MWh store`;
  const share =
    adaptive.capture === null
      ? "Perfect foresight earns nothing."
      : `That is ${percentText(adaptive.capture, 1)} of what perfect foresight earns${ceiling.endValue || adaptive.endValue ? ", counting the energy left at the end" : ""}.`;
  const period = `${durationText(steps)}${market.synthetic ? " of synthetic prices" : ""}`;
  const profit = moneyText(adaptive.profit, market);
  const earns =
    gain === undefined
      ? `earns ${profit} in ${period}.`
      : `saves ${moreThan(gain, market)} under its inverter's own rule in ${period}, and ${profit} in all.`;
  const worth = forecastText(forecastWorth, market);
  const stepColumns = { ...timeColumns(steps), price: steps.price };
  return {
    title: `What a ${store} earns without foresight`,
    lead: `Run by the adaptive policy, this ${store} ${earns} ${share}${worth} ${knowledgeText(battery)}`,
    figures: [
      ...(gain === undefined
        ? []
        : [{ label: "Gain", value: gain, unit, digits: 2, note: "over the inverter's own rule" }]),
      ...backtestFigures(backtest, market),
    ],
    fields: {
      perfectForesight,
      gainOverSelfConsumption: gain,
      forecastWorth,
      ceiling,
      policies: fitted.thresholds
        ? { ...policies, thresholds: { ...policies.thresholds, rule: ruleOf(fitted.thresholds) } }
        : policies,
      steps: stepColumns,
    },
    warnings: [...guessedZoneWarnings(market), ...timingHints(market, battery.trading), ...warnings],
    lines: policyLines(accountsOf(backtest)),
    sections: () => [
      ...backtestSections(accountsOf(backtest), steps, market, policiesText(backtest, battery)),
      ...(fitted.adaptive.isLive ? [bidSection(fitted.adaptive, market, "after the test")] : []),
    ],
    files: () => ({ ...tablesOf(backtest, stepColumns), ...policyFiles(backtest) }),
  };
}

function tablesOf(
  backtest: AssetBacktest,
  stepColumns: Record<string, CsvColumn>,
): Record<string, string | Iterable<string>> {
  const accounts = accountsOf(backtest);
  const operation = accounts.flatMap(({ key, steps, reserves = [] }) => [
    [`${key}PowerMW`, steps.powerMW],
    [`${key}LevelMWh`, steps.levelMWh],
    ...(steps.gridMW ? [[`${key}GridMW`, steps.gridMW]] : []),
    ...reserves.map(({ name, steps }) => [`${key} ${name} heldMW`, steps.heldMW]),
  ]);
  const { loadMW, generationMW, importPrice, exportPrice } = backtest.ceiling.steps;
  const meter = (loadMW && { loadMW, generationMW, importPrice, exportPrice }) as Record<string, CsvColumn> | undefined;
  return {
    "steps.csv": renderCsvChunks({ ...stepColumns, ...meter, ...Object.fromEntries(operation) }),
    "months.csv": monthsCsv(accounts),
  };
}

function ruleOf({ chargeBelow, dischargeAbove, demandColumns }: ThresholdsPolicy): object {
  return { signal: demandColumns.length > 0 ? "excessDemandMW" : "price", chargeBelow, dischargeAbove };
}

function policyFiles({ fitted: { adaptive, ...baselines } }: AssetBacktest): Record<string, string> {
  const files = Object.entries(baselines).map(([name, policy]) => [`${name}-policy.json`, serializePolicy(policy)]);
  return { ...adaptiveFiles(adaptive), ...Object.fromEntries(files) };
}
