// What a backtest's summary says in the same way for every kind of store.
import type { Market } from "@penstock/market-data";
import { formatNumber, renderCsv } from "@penstock/report";
import { moneyText } from "../frame/page/market.js";
import { percent } from "../frame/page/numbers.js";
import type { Headline } from "../frame/page/presentation.js";
import { alignColumns, figureText } from "../frame/page/text.js";
import type { Account, Named } from "./accounts.js";

export function backtestFigures(
  backtest: { perfectForesight: number; forecastWorth?: number; policies: { adaptive: Account } },
  { currency: unit }: Market,
): Headline[] {
  const { perfectForesight, forecastWorth, policies } = backtest;
  const { profit, capture } = policies.adaptive;
  return [
    { label: "Profit", value: profit, unit, digits: 2, best: "highest", note: "of the adaptive policy" },
    { label: "Capture", value: percent(capture), unit: "%", digits: 1, note: "of perfect foresight" },
    { label: "Perfect foresight", value: perfectForesight, unit, digits: 2 },
    ...(forecastWorth === undefined
      ? []
      : [{ label: "Your forecast", value: forecastWorth, unit, digits: 2, note: "beside Penstock's" }]),
  ];
}

export function moreThan(amount: number, market: Market): string {
  return `${moneyText(Math.abs(amount), market)} ${amount < 0 ? "less" : "more"} than`;
}

/** A sentence on what the user's forecast was worth, after a space, if there was one. */
export function forecastText(worth: number | undefined, market: Market): string {
  return worth === undefined ? "" : ` Your forecast earns ${moreThan(worth, market)} Penstock's.`;
}

export function policyLines(accounts: Named[]): string[] {
  return alignColumns([
    ["Policy", "Profit", "Capture", "Cycles", "Ten best days"],
    ...accounts.map(({ label, profit, capture, cycles, bestTenDaysShare }) => [
      label,
      formatNumber(profit, 2),
      figureText({ value: percent(capture), unit: "%", digits: 1 }),
      figureText({ value: cycles ?? null, digits: 1 }),
      figureText({ value: percent(bestTenDaysShare ?? null), unit: "%", digits: 1 }),
    ]),
  ]);
}

export function monthsCsv(accounts: Named[]): string {
  const profits = accounts.map(({ key, months }) => [key, months.map(({ profit }) => profit)]);
  return renderCsv({ month: accounts[0].months.map(({ month }) => month), ...Object.fromEntries(profits) });
}
