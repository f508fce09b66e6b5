import type { Market } from "@penstock/market-data";
import { formatNumber, renderCsv, type Section } from "@penstock/report";
import {
  type ConfidenceInterval,
  type Switching,
  type SwitchingResult,
  switchingSchema,
} from "@penstock/switching-control";
import { durationText, moneyText, moneyUnit } from "../frame/page/market.js";
import { roundedText } from "../frame/page/numbers.js";
import type { Headline, Presentation } from "../frame/page/presentation.js";
import { columnsOf, confidenceText, priceChart, regionsChart, THRESHOLDS, valueChart } from "./charts.js";
import { intervalsSection, intervalText, megawatts, regionsText, slicesTable } from "./tables.js";

export function presentThresholds(result: SwitchingResult, scenario: Switching, market: Market | null): Presentation {
  const { value, slices, intervals, replay, heldOut } = result;
  // A stated price is in no known currency, whatever the files' is.
  const money = { currency: result.priceFit ? (market?.currency ?? null) : null };
  const within = (interval?: ConfidenceInterval): string | undefined =>
    intervals && interval ? `${confidenceText(intervals)} interval ${intervalText(interval)}` : undefined;
  const figures: Headline[] = [
    {
      label: "Value of the empty store",
      value,
      unit: money.currency,
      digits: 2,
      best: heldOut ? undefined : "highest",
      note: within(intervals?.value),
    },
    ...THRESHOLDS.map(({ key, label }) => ({
      label: `${label}, first slice`,
      value: slices[0][key],
      unit: "MW",
      digits: 0,
      note: within(intervals?.slices[0][key]),
    })),
  ];
  if (replay) {
    const note = `in sample; the model expects ${formatNumber(replay.expectedProfit, 2)}`;
    figures.push({ label: "Profit replayed on the data", value: replay.profit, unit: money.currency, digits: 2, note });
  }
  const store = `this ${formatNumber(slices.length)} MWh store`;
  const empty = `at ${megawatts(scenario.start)} of excess demand`;
  let lead = `Empty ${empty}, ${store} is worth ${moneyText(value, money)} in expected discounted profit.`;
  if (heldOut && market) {
    const note = `the model expects ${formatNumber(heldOut.expectedProfit, 2)}`;
    figures.unshift({
      label: "Profit replayed on unseen data",
      value: heldOut.profit,
      unit: money.currency,
      digits: 2,
      best: "highest",
      note,
    });
    lead = `Replayed on data that its fit did not see, the rule earns ${store} ${moneyText(heldOut.profit, money)} in ${durationText(market)}. Each third of the data is run by the rule learned from the rest. The model's own value of the empty store, ${empty}, is ${moneyText(value, money)} in discounted profit for ever.`;
  }
  return {
    title: "When to charge and discharge",
    lead: `${lead} ${sourceText(result, scenario)}`,
    figures,
    fields: result,
    warnings: [...priceWarnings(scenario, market), ...result.warnings],
    lines: [...new Set([0, slices.length - 1])].map(
      (i) =>
        `Slice ${i}: charge ${regionsText(slices[i].chargeRegions)}; discharge ${regionsText(slices[i].dischargeRegions)}.`,
    ),
    sections: () => sectionsOf(result, scenario, moneyUnit(money)),
    files: () => filesOf(result),
  };
}

function priceWarnings({ price }: Switching, market: Market | null): string[] {
  if (!market || market.price || !isSame(price, switchingSchema.parse({}).price)) return [];
  return [
    "The data have no price, so the paper's line, 20 + 0.001 × excess demand, is used. Add a price file, or state price in the scenario.",
  ];
}

function sourceText({ priceFit, fittedProcess }: SwitchingResult, { process }: Switching): string {
  const fitted =
    fittedProcess &&
    `an Ornstein–Uhlenbeck process fitted to the data (mean ${megawatts(fittedProcess.mean)}, speed ${roundedText(fittedProcess.speedPerHour, 4)} per hour, volatility ${roundedText(fittedProcess.volatility, 4)})`;
  const moves =
    process.kind === "data"
      ? `a process learned from the data by ${process.estimator}`
      : (fitted ?? "the scenario's process");
  return `Excess demand follows ${moves}, and the price is ${priceFit ? "a rising curve fitted to the data" : "the scenario's"}.`;
}

function sectionsOf(result: SwitchingResult, { coupling, slices }: Switching, unit: string): Section[] {
  const { intervals, residual } = result;
  const store =
    coupling === "ordered" || slices === 1
      ? "The store is one tank: it fills from the bottom slice and empties from the top."
      : "Each slice acts alone, as in the paper. One tank cannot do that, and earns a little less; set coupling to ordered for its rule.";
  const text = `${store} It has no power limit and does not see the time of day, so for what a real store earns use penstock backtest. No departure from the rule gains more than 1e${Math.ceil(Math.log10(Math.max(residual, Number.EPSILON)))} of its value at any point checked.`;
  return [
    {
      heading: "The rule",
      blocks: [regionsChart(result, "Charge and discharge regions"), { kind: "text", text }, slicesTable(result)],
    },
    { heading: "Value and price", blocks: [valueChart(result, unit), priceChart(result, unit)] },
    ...(intervals ? [intervalsSection(result, intervals)] : []),
  ];
}

function filesOf({ slices, intervals, curves }: SwitchingResult): Record<string, string> {
  const ends = THRESHOLDS.flatMap(({ key }) =>
    ["Low", "High"].map((end, k) => [key + end, intervals?.slices.map((slice) => slice[key][k])]),
  );
  const regions = slices.flatMap((slice, i) =>
    THRESHOLDS.flatMap(({ regions, name }) =>
      slice[regions].map(([low, high]) => ({ slice: i, action: name.toLowerCase(), low, high })),
    ),
  );
  return {
    "thresholds.csv": renderCsv({
      slice: slices.map((_, i) => i),
      ...columnsOf(slices),
      ...(intervals && Object.fromEntries(ends)),
    }),
    "regions.csv": renderCsv(
      Object.fromEntries(
        (["slice", "action", "low", "high"] as const).map((key) => [key, regions.map((row) => row[key])]),
      ),
    ),
    "curves.csv": renderCsv(curves),
  };
}

/** Both have passed through the schema, which puts their keys in one order. */
function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
