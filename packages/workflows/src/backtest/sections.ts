import { cumulativeProfit, type Market } from "@penstock/market-data";
import type { Chart, Section, TableBlock } from "@penstock/report";
import { edgesMs, moneyUnit, spanText, timeAxis } from "../frame/page/market.js";
import { percent } from "../frame/page/numbers.js";
import type { Named } from "./accounts.js";

type TestSteps = Record<"startMs" | "hours" | "price", Float64Array>;

/** @param method What the policies knew, and what each does. */
export function backtestSections(accounts: Named[], steps: TestSteps, market: Market, method: string): Section[] {
  const text = `The test covers ${spanText({ ...steps, zone: market.zone })}. ${method}`;
  return [
    {
      heading: "The policies against the ceiling",
      blocks: [cumulativeChart(steps, accounts, market), summaryTable(accounts, market), { kind: "text", text }],
    },
    { heading: "Month by month", blocks: monthBlocks(accounts, market) },
  ];
}

function cumulativeChart({ price, ...times }: TestSteps, accounts: Named[], market: Market): Chart {
  const x = edgesMs(times);
  return {
    kind: "chart",
    title: "Cumulative profit",
    x: timeAxis(market),
    y: { label: "Profit", unit: moneyUnit(market) },
    marks: accounts.map(({ steps, label, color }) => {
      return { kind: "line", x, y: cumulativeProfit({ ...steps, price, hours: times.hours }), label, color };
    }),
  };
}

function summaryTable(accounts: Named[], { currency: unit }: Market): TableBlock {
  const hasEndValue = accounts.some(({ endValue }) => endValue);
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
      ...(hasEndValue ? [account.endValue ?? 0] : []),
      percent(account.capture),
      account.cycles ?? null,
      percent(account.bestTenDaysShare ?? null),
    ]),
  };
}

function monthBlocks(accounts: Named[], market: Market): [Chart, TableBlock] {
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
