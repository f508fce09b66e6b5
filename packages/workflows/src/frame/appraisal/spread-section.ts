import type { LifetimeAppraisal } from "@penstock/arbitrage";
import type { Market } from "@penstock/market-data";
import type { Block, Section } from "@penstock/report";
import { moneyText } from "../page/market.js";

/** Data with this much of two calendar years has years to compare. */
const LEAST_DAYS = 90;

export function spreadSections(appraisal: LifetimeAppraisal, market: Pick<Market, "currency">): Section[] {
  const { spread, netPresentValueAtP90, calendarYears } = appraisal;
  if (!spread || netPresentValueAtP90 === null) return [];
  const money = { unit: market.currency, digits: 0 };
  const blocks: Block[] = [
    {
      kind: "figures",
      figures: [
        { label: "p90", value: spread.p90, ...money, note: "nine years in ten earn more" },
        { label: "p50", value: spread.p50, ...money, note: "half earn more" },
        { label: "p10", value: spread.p10, ...money, note: "one in ten earns more" },
      ],
    },
    {
      kind: "text",
      text: `If every year is as poor as p90, the net present value is ${moneyText(netPresentValueAtP90, market)}. The spread comes from a bootstrap, which draws weeks of the new store's profit from the same season of the data. It knows nothing of a change of regime, such as a fuel crisis, more solar or more batteries, so real years can differ by far more.`,
    },
  ];
  if (calendarYears.filter(({ days }) => days >= LEAST_DAYS).length > 1) {
    blocks.push({
      kind: "table",
      title: "Each year of the data",
      caption: "The appraisal repeats their mean.",
      columns: [{ label: "Year" }, { label: "Days", digits: 0 }, { label: "Profit", ...money }],
      rows: calendarYears.map(({ year, days, profit }) => [String(year), days, profit]),
    });
  }
  return [{ heading: "The spread of annual profit", blocks }];
}
