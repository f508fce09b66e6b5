import { type BatteryOptions, backtestBattery, type MarketSeries } from "@penstock/arbitrage";
import type { BenchCase, Contender } from "../case.js";

/** All three policies, trading from a day of the market on. */
function backtest(name: string, market: MarketSeries, historyDays: number, store: BatteryOptions = {}): Contender {
  const testFromMs = market.startMs[0] + historyDays * 86_400_000;
  return { name, run: () => backtestBattery({ ...store, testFromMs }, market).policies.adaptive.profit };
}

export const cases: BenchCase[] = [
  {
    title: "Backtest, a year of hours after a year of history",
    prepare: (market) => ({ subject: backtest("backtestBattery", market(730), 365) }),
  },
  {
    title: "Backtest, a test period ten times as long",
    target: { ceiling: 12 },
    prepare: (market) => ({
      subject: backtest("1,200 days", market(1230), 30),
      peer: backtest("120 days", market(150), 30),
      agreement: null,
    }),
  },
  {
    title: "Backtest, a year of five-minute steps after a year of history",
    mostMB: 1000,
    prepare: (market) => ({ subject: backtest("backtestBattery", market(730, 5), 365) }),
  },
  ...(["published", "auction"] as const).map(
    (timing): BenchCase => ({
      title: `Backtest, a year of hours, ${timing}`,
      prepare: (market) => ({ subject: backtest("backtestBattery", market(730), 365, { trading: { timing } }) }),
    }),
  ),
  ...[100, 1000].map(
    (energyMWh): BenchCase => ({
      title: `Backtest, a ${energyMWh}-hour store, a year of hours`,
      prepare: (market) => ({ subject: backtest("backtestBattery", market(730), 365, { energyMWh }) }),
    }),
  ),
];
