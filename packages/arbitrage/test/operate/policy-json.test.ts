import { readFileSync } from "node:fs";
import { syntheticMarket } from "@penstock/market-data";
import { describe, expect, test } from "vitest";
import { adviseAsset, fitAdaptivePolicy, parsePolicy, serializePolicy, standardPolicies } from "../../src/index.js";
import { HOUR, join, MONDAY, marketOf, slice, stepOf, wave } from "../markets.js";

const fixture = (kind, version = 1) =>
  readFileSync(new URL(`../fixtures/${kind}-policy-${version}.json`, import.meta.url), "utf8");
const decisions = (policy, market, from) =>
  Array.from(market.price.slice(from), (_, t) => policy.decide(stepOf(market, from + t), (t % 5) / 2));

test.each(Object.keys(standardPolicies))(
  "a reloaded %s policy decides exactly as the live one, through refits",
  (kind) => {
    const market = { ...syntheticMarket({ days: 37, from: "2025-03-01", stepMinutes: 30 }), zone: "Europe/London" };
    const [fitAt, saveAt] = [48 * 22, 48 * 24 + 13];
    const live = standardPolicies[kind]({ selfDischargePerHour: 0.001 }, slice(market, 0, fitAt));
    decisions(live, slice(market, 0, saveAt), fitAt);
    const text = serializePolicy(live);
    const loaded = parsePolicy(text);
    expect(serializePolicy(loaded)).toBe(text);
    expect(loaded.bidTable?.()).toEqual(live.bidTable?.());
    const expected = decisions(live, market, saveAt);
    expect(new Set(expected).size).toBeGreaterThan(2);
    expect(decisions(loaded, market, saveAt)).toEqual(expected);
    expect(serializePolicy(loaded)).toBe(serializePolicy(live));
  },
);

test("so does one saved inside a slot, after a gap and before its steps get shorter", () => {
  const later = marketOf(2, wave, { stepHours: 0.25, fromMs: MONDAY + 24 * 20 * HOUR });
  const market = join(marketOf(5, wave), later);
  const live = fitAdaptivePolicy({}, slice(market, 0, 120));
  decisions(live, slice(market, 0, 126), 120);
  const loaded = parsePolicy(serializePolicy(live));
  expect(decisions(loaded, market, 126)).toEqual(decisions(live, market, 126));
  expect(loaded.bidTable()).toEqual(live.bidTable());
});

describe("version 1", () => {
  // The files were fitted to syntheticMarket({ days: 10 }), with wearCostPerMWh 2.
  const now = { startMs: Date.UTC(2025, 0, 11), hours: 1, price: 5, demandMW: 1000, windMW: 900, solarMW: 0 };

  test.each(["adaptive", "thresholds", "clock"])("a saved %s policy opens whole", (kind) => {
    const policy = parsePolicy(fixture(kind));
    expect(JSON.parse(serializePolicy(policy))).toMatchObject(JSON.parse(fixture(kind)));
    expect(policy.decide(kind === "clock" ? { ...now, startMs: now.startMs + 4 * HOUR } : now, 0)).toBe(-1);
  });

  test("a saved adaptive policy gives the bids that it gave when it was saved", () => {
    expect(parsePolicy(fixture("adaptive")).bids(1)).toEqual({
      chargeBelow: expect.closeTo(70.490774, 5),
      dischargeAbove: expect.closeTo(81.296492, 5),
    });
  });
});

test("a saved policy of version 2 opens whole, and advises within its store's keys", async () => {
  // Four days at a site, with prices of 100 but for 20 at 03:00 and 300 at 18:00.
  const saved = JSON.parse(fixture("adaptive", 2));
  const policy = parsePolicy(fixture("adaptive", 2));
  expect(JSON.parse(serializePolicy(policy))).toMatchObject({ ...saved, formatVersion: 2 });
  const request = { policy, nowMs: Date.UTC(2024, 0, 4, 18), levelMWh: 1, cyclesToday: 0.8, peakMW: 1 };
  const { powerMW, gridMW } = await adviseAsset(request);
  expect(powerMW).toBeCloseTo(0.19, 6);
  expect(gridMW).toBeCloseTo(0.19 - saved.record.loadMW[90], 6);
});

test("what is not a whole policy of this release is refused", () => {
  const changed = (change) => {
    const json = JSON.parse(fixture("adaptive"));
    change(json);
    return expect(() => parsePolicy(JSON.stringify(json)));
  };
  changed((json) => Object.assign(json, { formatVersion: 3 })).toThrow(/formatVersion 3.*Update Penstock/);
  changed((json) => Object.assign(json, { zone: "Mars/Olympus" })).toThrow(/damaged.*\n.*Mars/);
  changed((json) => json.record.price.pop()).toThrow(/record.runs has 240 steps/);
  changed((json) => json.fit.stages[3].meanWeights[2].pop()).toThrow(/fit does not match/);
  changed((json) => json.fit.stages[0].transitions.fill("x", 0, 1)).toThrow(/fit.stages.0.transitions.0 must be/);
  expect(() => parsePolicy(fixture("clock").slice(0, 50))).toThrow(/cut short/);
  for (const text of ["null", '{"formatVersion":1,"profit":3}'])
    expect(() => parsePolicy(text)).toThrow(/not a saved policy/);
  expect(() => serializePolicy({ decide: () => 0 })).toThrow(/Only a policy that this package fitted/);
});
