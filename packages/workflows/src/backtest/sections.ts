import type { BacktestResult, PolicyAccount, ThresholdsPolicy } from "@penstock/arbitrage";
import type { Market } from "@penstock/market-data";
import { type Chart, type Color, formatNumber, type Section, type TableBlock } from "@penstock/report";
import { edgesMs, moneyUnit, spanText, timeAxis } from "../frame/page/market.js";
import { percent } from "../frame/page/numbers.js";

interface NamedAccount extends PolicyAccount {
  key: string;
  label: string;
  color: Color;
}

/** The ceiling and the policies, as every table and chart shows them. */
export function accountsOf({ ceiling, policies }: BacktestResult): NamedAccount[] {
  const capture = policies.adaptive.capture === null ? null : 1;
  return [
    { ...ceiling, capture, key: "perfectForesight", label: "Perfect foresight", color: "gray" },
    { ...policies.adaptive, key: "adaptive", label: "Adaptive", color: "blue" },
    { ...policies.thresholds, key: "thresholds", label: "Thresholds", color: "orange" },
    { ...policies.clock, key: "clock", label: "Clock", color: "green" },
  ];
}

export function backtestSections(backtest: BacktestResult, market: Market): Section[] {
  const accounts = accountsOf(backtest);
  const text = `The test covers ${spanText({ ...backtest.steps, zone: market.zone })}. Each policy learns from the data before it, and then sees one step at a time. Adaptive plans each step against a forecast and its likely errors, and keeps learning. Thresholds ${ruleText(backtest.fitted.thresholds)}. Clock repeats the daily pattern that was best in the history.`;
  return [
    {
      heading: "The policies against the ceiling",
      blocks: [cumulativeChart(backtest, accounts, market), summaryTable(accounts, market), { kind: "text", text }],
    },
    { heading: "Month by month", blocks: monthBlocks(accounts, market) },
  ];
}

function ruleText({ chargeBelow, dischargeAbove, demandColumns }: ThresholdsPolicy): string {
  if (chargeBelow === null || dischargeAbove === null) return "found no pair of thresholds that pays";
  const [signal, unit] = demandColumns.length > 0 ? ["excess demand", " MW"] : ["the price", ""];
  return `charges while ${signal} is below ${formatNumber(chargeBelow)}${unit} and discharges above ${formatNumber(dischargeAbove)}${unit}`;
}

function cumulativeChart(
  { steps: { price, ...times } }: BacktestResult,
  accounts: NamedAccount[],
  market: Market,
): Chart {
  const x = edgesMs(times);
  return {
    kind: "chart",
    title: "Cumulative profit",
    x: timeAxis(market),
    y: { label: "Profit", unit: moneyUnit(market) },
    marks: accounts.map(({ steps, label, color }) => {
      const y = new Float64Array(x.length);
      for (let t = 0; t < price.length; t++) {
        y[t + 1] = y[t] + price[t] * steps.powerMW[t] * times.hours[t] - steps.operatingCost[t];
      }
      return { kind: "line", x, y, label, color };
    }),
  };
}

function summaryTable(accounts: NamedAccount[], { currency: unit }: Market): TableBlock {
  const hasEndValue = accounts.some(({ endValue }) => endValue !== 0);
  return {
    kind: "table",
    caption: "The more of a profit that came from its ten best days, the less it says about another year.",
    columns: [
      { label: "Policy" },
      { label: "Profit", unit, digits: 2 },
      ...(hasEndValue ? [{ label: "Energy left", unit, digits: 2 }] : []),
      { label: "Capture", unit: "%", digits: 1 },
      { label: "Full cycles", digits: 1 },
      { label: "From the ten best days", unit: "%", digits: 1 },
    ],
    rows: accounts.map((account) => [
      account.label,
      account.profit,
      ...(hasEndValue ? [account.endValue] : []),
      percent(account.capture),
      account.cycles,
      percent(account.bestTenDaysShare),
    ]),
  };
}

function monthBlocks(accounts: NamedAccount[], market: Market): [Chart, TableBlock] {
  const x = accounts[0].months.map(({ month }) => month);
  return [
    {
      kind: "chart",
      title: "Profit by month",
      x: { label: "Month", unit: null },
      y: { label: "Profit", unit: moneyUnit(market) },
      marks: accounts.map(({ months, label, color }) => ({
        kind: "bars",
        x,
        y: months.map(({ profit }) => profit),
        label,
        color,
      })),
    },
    {
      kind: "table",
      columns: [{ label: "Month" }, ...accounts.map(({ label }) => ({ label, unit: market.currency, digits: 2 }))],
      rows: x.map((month, i) => [month, ...accounts.map(({ months }) => months[i].profit)]),
    },
  ];
}
