// The limits that the plan works under, and what each one costs.
import { type CyclesUsed, isSmallStore, type LimitWorth, type MonthlyEarnings } from "@penstock/arbitrage";
import { localClock } from "@penstock/market-data";
import { type Chart, formatNumber, type Section } from "@penstock/report";
import { durationText, endMs, moneyText, timeAxis } from "../../frame/page/market.js";
import type { Solved } from "./solved.js";

const ONE_MORE: Record<LimitWorth["limit"], string> = {
  "warranty.cyclesPerDay": "cycle a day",
  "warranty.cyclesPerYear": "cycle a year",
  "site.importLimitMW": "MW of import",
  "site.exportLimitMW": "MW of export",
};

export function worthLines({ plan, battery, market }: Solved): string[] {
  const money = (amount: number): string =>
    plan.method === "exact" || amount === 0
      ? moneyText(amount, market)
      : ["about", formatNumber(Number(amount.toPrecision(3))), market.currency].filter(Boolean).join(" ");
  return (plan.limitWorth ?? []).map(({ limit, oneMore, atMargin }) => {
    const [unit, ...rest] = ONE_MORE[limit].split(" ");
    // Nobody offers a small store's owner a whole MW.
    if (unit === "MW" && isSmallStore(battery))
      return `At the margin, each kW ${rest.join(" ")} is worth ${money(atMargin / 1000)}.`;
    const whole = `One more ${ONE_MORE[limit]} would add ${money(oneMore)}`;
    return money(oneMore) === money(atMargin)
      ? `${whole}.`
      : `${whole}. At the margin, each ${ONE_MORE[limit]} is worth ${money(atMargin)}.`;
  });
}

export function worthSections(solved: Solved): Section[] {
  const lines = worthLines(solved);
  const note = `Each is over the ${durationText(solved.market)}, with the other limits as they are. To see other sizes, sweep the limit.`;
  return lines.length > 0
    ? [{ heading: "What the limits cost", blocks: [{ kind: "text", text: [...lines, note].join("\n\n") }] }]
    : [];
}

export function warrantySections(solved: Solved): Section[] {
  const { days = [], years = [] } = solved.plan.warranty ?? {};
  const blocks = [
    ...(days.length > 0 ? [dailyCycles(days, solved)] : []),
    ...(years.length > 0 ? [yearlyCycles(years, solved)] : []),
  ];
  return blocks.length > 0 ? [{ heading: "Cycles against the warranty", blocks }] : [];
}

function dailyCycles(days: readonly CyclesUsed[], { market }: Solved): Chart {
  const atCap = days.filter(({ cycles, allowed }) => cycles > allowed - 1e-6).length;
  const x = [...days.map(({ firstStep }) => market.startMs[firstStep]), endMs(market)];
  return {
    kind: "chart",
    title: "Cycles each day",
    caption: `The cap is reached on ${formatNumber(atCap)} of ${formatNumber(days.length)} days.`,
    x: timeAxis(market),
    y: { label: "Cycles", unit: null },
    marks: [
      { kind: "area", x, y: days.map(({ cycles }) => cycles), step: true, color: "green", label: "Used" },
      { kind: "line", x, y: days.map(({ allowed }) => allowed), step: true, dashed: true, color: "red", label: "Cap" },
    ],
  };
}

function yearlyCycles(years: readonly CyclesUsed[], { market }: Solved): Chart {
  const { year } = localClock(
    years.map(({ firstStep }) => market.startMs[firstStep]),
    market.zone,
  );
  const y = Array.from(year, String);
  return {
    kind: "chart",
    title: "Cycles each year",
    caption: "A part year has its share of the cap.",
    x: { label: "Cycles", unit: null },
    y: { label: "Year", unit: null },
    marks: [
      { kind: "bars", y, x: years.map(({ cycles }) => cycles), color: "green", label: "Used" },
      { kind: "bars", y, x: years.map(({ allowed }) => allowed), color: "red", label: "Cap" },
    ],
  };
}

export function peakSections({ plan: { peaks } }: Solved, months: () => MonthlyEarnings[]): Section[] {
  if (!peaks) return [];
  const x = months().map(({ month }) => month);
  const chart: Chart = {
    kind: "chart",
    title: "Each month's highest import",
    x: { label: "Month", unit: null },
    y: { label: "Import", unit: "MW" },
    marks: [
      { kind: "bars", x, y: peaks.map((peak) => peak.importWithoutMW), label: "Without the store", color: "gray" },
      { kind: "bars", x, y: peaks.map((peak) => peak.importMW), label: "With the store", color: "blue" },
    ],
  };
  return [{ heading: "Peaks", blocks: [chart] }];
}
