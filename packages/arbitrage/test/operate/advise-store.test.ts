import { syntheticMarket } from "@penstock/market-data";
import { expect, test } from "vitest";
import { adviseStore, backtestBattery, fitAdaptivePolicy, fitClockPolicy } from "../../src/index.js";
import { slice } from "../markets.js";

const market = syntheticMarket({ days: 9 });
const history = slice(market, 0, 144);
const fresh = () => fitAdaptivePolicy({}, history);

test("advice on overlapping data is what the backtest did in that step", () => {
  const { powerMW, levelMWh } = backtestBattery({}, market).policies.adaptive.steps;
  const policy = fresh();
  for (let t = 1; t < powerMW.length; t += 2) {
    expect(adviseStore(policy, levelMWh[t - 1], slice(market, 100, 145 + t))).toMatchObject({
      startMs: market.startMs[144 + t],
      action: ["charge", "idle", "discharge"][1 + Math.sign(powerMW[t])],
      powerMW: powerMW[t],
      levelAfterMWh: levelMWh[t],
      warnings: [],
    });
  }
  expect(adviseStore(policy, 1)).toEqual(adviseStore(policy, 1, market));
});

test("a gap, missing demand and prices of another market are warned of", () => {
  const warningsFor = (recent) => adviseStore(fresh(), 1, recent).warnings;
  expect(warningsFor(slice(market, 150))).toEqual([
    expect.stringContaining("2025-01-07T00:00:00Z to 2025-01-07T06:00:00Z"),
  ]);
  expect(warningsFor({ ...market, windMW: undefined })).toEqual([expect.stringContaining("fitted with windMW")]);
  expect(warningsFor(syntheticMarket({ days: 9, seed: 2 }))).toEqual([expect.stringContaining("same market")]);
});

test("stale data is refused, and a policy without a memory needs data", () => {
  expect(() => adviseStore(fresh(), 1, slice(market, 0, 100))).toThrow(/already seen the one at 2025-01-06T23:00:00Z/);
  expect(() => adviseStore(fitClockPolicy({}, history), 1)).toThrow(/clock policy keeps no prices/);
  expect(adviseStore(fitClockPolicy({}, history), 1, market).bids).toBeNull();
});
