// What the pages of a battery's schedule and of a compressed-air plant's have in common.
import { type MarketWith, type MonthlySettlement, settle, settleByMonth, tradedEnergy } from "@penstock/market-data";
import { formatNumber, renderCsv, type Section } from "@penstock/report";
import { durationText, moneyText, moneyUnit, timeColumns } from "../frame/page/market.js";
import { toCents } from "../frame/page/numbers.js";
import type { Headline, Presentation } from "../frame/page/presentation.js";
import { type Plan, planSections, type Store } from "./plan-charts.js";

export function presentSchedule(plan: Plan, store: Store, market: MarketWith<"price">): Presentation {
  const trades = { ...market, ...plan.steps, price: store.settledPrice ?? market.price };
  const settlement = { ...settle(trades), ...(store.hasOtherMarkets && { profit: toCents(plan.profit) }) };
  const energy = tradedEnergy(trades);
  let settled: MonthlySettlement[] | undefined;
  const months = (): MonthlySettlement[] => (settled ??= settleByMonth(trades, market.zone));
  const { currency: unit } = market;
  const figures: Headline[] = [
    { label: "Profit", value: settlement.profit, unit, digits: 2, best: "highest", note: "with perfect foresight" },
    { label: "Full cycles", value: store.cycles, digits: 1 },
    {
      label: "Energy sold",
      value: energy.soldMWh,
      unit: "MWh",
      digits: 1,
      note: meanPrice(settlement.revenue, energy.soldMWh),
    },
    {
      label: "Energy bought",
      value: energy.boughtMWh,
      unit: "MWh",
      digits: 1,
      note: meanPrice(settlement.purchases, energy.boughtMWh),
    },
  ];
  return {
    title: `The best schedule for a ${store.name}`,
    lead: `Knowing every price in advance, this ${store.name} earns ${moneyText(settlement.profit, market)} in ${durationText(market)}${market.synthetic ? " of synthetic prices" : ""}. Without that foresight it earns less.`,
    figures,
    fields: {
      ...plan,
      ...settlement,
      ...energy,
      cycles: store.cycles,
      steps: { ...timeColumns(market), price: market.price, ...plan.steps },
    },
    sections: () => [
      ...planSections(plan, store, market),
      ...(store.hasOtherMarkets ? [] : [moneySection(months(), store, market)]),
    ],
    files(): Record<string, string> {
      if (store.hasOtherMarkets) return {};
      const rows = months();
      const columns = ["month", "revenue", "purchases", "operatingCost", "profit"] as const;
      return { "months.csv": renderCsv(Object.fromEntries(columns.map((key) => [key, rows.map((row) => row[key])]))) };
    },
  };
}

function meanPrice(money: number, energyMWh: number): string | undefined {
  return energyMWh > 0 ? `at ${formatNumber(money / energyMWh, 2)} per MWh on average` : undefined;
}

function moneySection(months: readonly MonthlySettlement[], store: Store, market: MarketWith<"price">): Section {
  const money = ["Sales", "Purchases", store.costs, "Profit"].map((label) => ({
    label,
    unit: market.currency,
    digits: 2,
  }));
  return {
    heading: "Money",
    blocks: [
      {
        kind: "chart",
        title: "Profit by month",
        x: { label: "Month", unit: null },
        y: { label: "Profit", unit: moneyUnit(market) },
        marks: [{ kind: "bars", x: months.map(({ month }) => month), y: months.map(({ profit }) => profit) }],
      },
      {
        kind: "table",
        caption: "Each figure is summed exactly and rounded once, so a row may be a cent out.",
        columns: [{ label: "Month" }, ...money],
        rows: months.map((row) => [row.month, row.revenue, row.purchases, row.operatingCost, row.profit]),
      },
    ],
  };
}
