import type { LifetimeAppraisal } from "@penstock/arbitrage";
import type { Market } from "@penstock/market-data";
import type { Mark, Section, TableBlock } from "@penstock/report";
import { moneyText, moneyUnit } from "../page/market.js";
import { roundedText } from "../page/numbers.js";
import type { AppraisedStore } from "./store.js";

const PARTS = [
  { key: "profit", label: "Profit", sign: 1, color: "blue" },
  { key: "yearlyCost", label: "Yearly cost", sign: -1, color: "orange" },
  { key: "renewalCost", label: "Replacement or top-up", sign: -1, color: "red" },
  { key: "salvageValue", label: "Salvage", sign: 1, color: "green" },
] as const;

export function investmentSection(
  appraisal: LifetimeAppraisal,
  store: AppraisedStore,
  market: Pick<Market, "currency">,
): Section {
  const { cashFlows } = appraisal;
  const x = cashFlows.map(({ year }) => year);
  const parts = PARTS.filter(({ key }) => key === "profit" || cashFlows.some((year) => year[key] !== 0));
  const marks = parts.map(({ key, label, sign, color }): Mark => {
    return { kind: "bars", stack: "cash", x, y: cashFlows.map((year) => sign * year[key]), label, color };
  });
  marks.push({ kind: "points", x, y: cashFlows.map(({ cashFlow }) => cashFlow), label: "Cash flow", color: "black" });
  const money = { unit: market.currency, digits: 0 };
  const table: TableBlock = {
    kind: "table",
    caption:
      "Each sum falls at the end of its year. cash-flows.csv holds all the parts, and the capital cost as year 0.",
    columns: [{ label: "Year" }, { label: "Profit", ...money }, { label: "Cash flow", ...money }],
    rows: cashFlows.map(({ year, profit, cashFlow }) => [year, profit, cashFlow]),
  };
  return {
    heading: "As an investment",
    blocks: [
      { kind: "text", text: assumptions(appraisal, store, market) },
      {
        kind: "chart",
        title: "Cash flows by year",
        x: { label: "Year", unit: null },
        y: { label: "Cash", unit: moneyUnit(market) },
        marks,
      },
      table,
    ],
  };
}

function assumptions(
  { basis, annualProfit, annualCashFlow, capitalCost }: LifetimeAppraisal,
  { finance, ageing }: AppraisedStore,
  market: Pick<Market, "currency">,
): string {
  const [profit, cash, capital] = [annualProfit, annualCashFlow, capitalCost].map((sum) => moneyText(sum, market));
  const change = (what: string, share = 0): string =>
    share ? ` ${what} ${share > 0 ? "rise" : "fall"} by ${roundedText(100 * Math.abs(share), 4)}% a year.` : "";
  return `The appraisal uses the profit of ${basis}, ${profit} in the first year, and supposes that every year has this period's prices. That leaves ${cash} after the yearly cost, against a capital cost of ${capital}.${change("Earnings", finance?.revenueChangePerYear)}${change("Costs", finance?.costInflationPerYear)} ${ageing ? "The cost of wear steers the plan but is not paid, since the store pays for wear by fading." : "The store never fades."} Figures are before tax. The levelised cost is all discounted costs, charging included, over the discounted energy delivered.`;
}
