import { syntheticMarket } from "@penstock/market-data";
import fc from "fast-check";
import { expect, test } from "vitest";
import { backtestBattery, batterySchema, scheduleBattery } from "../../src/index.js";
import { HOUR, MONDAY, marketOf, slice, wave } from "../markets.js";

const market = syntheticMarket({ days: 45 });
const always = (powerMW) => () => ({ decide: () => powerMW });

test("changing the future changes no earlier decision, of any policy", () => {
  const cut = 24 * 38 + 7;
  const change = (column) => column.map((value, t) => (t < cut ? value : 400 - 3 * value));
  const [real, changed] = [market, { ...market, price: change(market.price), demandMW: change(market.demandMW) }].map(
    (data) => backtestBattery({}, data).policies,
  );
  const before = ({ steps }) => steps.powerMW.slice(0, cut - 24 * 30);
  expect(Object.keys(real)).toEqual(["adaptive", "thresholds", "clock"]);
  expect(Object.values(changed).map(before)).toEqual(Object.values(real).map(before));
  expect(changed.adaptive.steps.powerMW).not.toEqual(real.adaptive.steps.powerMW);
  expect(real.adaptive.profit).toBeGreaterThan(real.clock.profit);
});

test("a user's policy gets the history as a copy, and then each step once", () => {
  const seen = [];
  const spy = (_, history) => {
    seen.push(history.price.buffer.byteLength / 8);
    history.price.fill(0);
    return { decide: (now) => 0 * seen.push(now.price) };
  };
  const result = backtestBattery(
    { testFromMs: market.startMs[100] - 1, policies: { spy, again: spy } },
    slice(market, 0, 103),
  );
  const once = [100, ...market.price.slice(100, 103)];
  expect(seen).toEqual([...once, ...once]);
  expect(result.perfectForesight).toBeCloseTo(scheduleBattery({}, slice(market, 100, 103)).profit, 2);
});

test("whatever a policy asks for, the store keeps its limits and its end rule, and stays under the ceiling", () => {
  const share = fc.integer({ min: 0, max: 10 }).map((tenths) => tenths / 10);
  const stores = fc.record({
    chargeMW: fc.constantFrom(0.3, 5),
    dischargeMW: fc.constantFrom(0.3, 5),
    minMWh: share,
    startMWh: share.map((more) => 1 + more),
    selfDischargePerHour: fc.constantFrom(0, 0.05),
    wearCostPerMWh: fc.constantFrom(0, 8),
    end: fc.constantFrom("free", "start", { levelMWh: 2 }, { levelMWh: 1 }, { valuePerMWh: 500 }),
  });
  const requests = fc.array(fc.double({ noNaN: true }), { minLength: 24, maxLength: 24 });
  const data = marketOf(3, (hours) => wave(hours) - 30);
  const property = fc.property(stores, requests, (store, asked) => {
    const wild = () => ({ decide: (now) => asked[((now.startMs - MONDAY) / HOUR) % 24] });
    const { policies, ceiling, steps } = backtestBattery({ ...store, policies: { wild } }, data);
    const battery = batterySchema.parse(store);
    let [level, profit] = [battery.startMWh, 0];
    policies.wild.steps.powerMW.forEach((power, t) => {
      level = level * (1 - battery.selfDischargePerHour) - (power > 0 ? power / 0.95 : power * 0.95);
      profit += steps.price[t] * power - battery.wearCostPerMWh * Math.max(power, 0);
      expect(power >= -battery.chargeMW && power <= battery.dischargeMW).toBe(true);
      expect(level > battery.minMWh - 1e-9 && level < 2 + 1e-9).toBe(true);
    });
    expect(policies.wild.steps.levelMWh.at(-1)).toBeCloseTo(level, 9);
    expect(level).toBeCloseTo(store.end === "start" ? store.startMWh : (store.end.levelMWh ?? level), 9);
    expect(Math.abs(policies.wild.profit - profit)).toBeLessThan(0.00501);
    expect(policies.wild.profit + policies.wild.endValue).toBeLessThanOrEqual(ceiling.profit + ceiling.endValue + 0.01);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("months, cycles and the ten best days are counted on the market's clock", () => {
  // One lossless cycle a day, which earns the day's number.
  const fromMs = Date.UTC(2024, 0, 19, 15);
  const data = {
    ...marketOf(21, (hours) => (hours % 24 === 1 ? Math.floor(hours / 24) : 0), { fromMs }),
    zone: "Asia/Tokyo",
  };
  const daily = () => ({ decide: ({ startMs }) => [-1, 1][((startMs - fromMs) / HOUR) % 24] ?? 0 });
  const store = { chargeEfficiency: 1, dischargeEfficiency: 1, testFromMs: fromMs + 24 * HOUR, policies: { daily } };
  expect(backtestBattery(store, data).policies.daily).toMatchObject({
    profit: 210,
    capture: 1,
    cycles: 10,
    bestTenDaysShare: 155 / 210,
    months: [
      { month: "2024-01", profit: 66 },
      { month: "2024-02", profit: 144 },
    ],
  });
});

test.each([{}, { chargeMW: 0 }, { minMWh: 2 }])(
  "where nothing can be earned, capture is null and not NaN (%j)",
  (store) => {
    const { policies, warnings } = backtestBattery(
      store,
      marketOf(6, "chargeMW" in store || "minMWh" in store ? wave : () => 30),
    );
    for (const policy of Object.values(policies))
      expect(policy).toMatchObject({ profit: 0, capture: null, cycles: 0, bestTenDaysShare: null });
    expect(warnings.at(-1)).toMatch(/perfect foresight earns nothing/);
  },
);

test("energy that a long-duration store holds at the end is warned of, unless it is valued", () => {
  const warningsFor = (end) => backtestBattery({ energyMWh: 100, end }, marketOf(9, wave)).warnings.join();
  expect(warningsFor("free")).toMatch(/not told when the test ends/);
  expect(warningsFor({ valuePerMWh: 50 })).not.toMatch(/not told/);
});

test("progress rises to 1, and a signal stops the run", () => {
  const shares = [];
  const options = { policies: { idle: always(0), fill: always(-1) } };
  backtestBattery(options, market, { onProgress: (done) => shares.push(done) });
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
  expect(() => backtestBattery(options, market, { signal: AbortSignal.abort(new Error("stop")) })).toThrow("stop");
});

test("bad input is named", () => {
  const refusal = (options, data = market) => expect(() => backtestBattery(options, data));
  refusal({ testFromMs: Date.UTC(2030, 0) }).toThrow(
    /cannot start at 2030-01-01T00:00:00Z: the data runs from 2025-01-01/,
  );
  refusal({ testFromMs: "2025-02-01" }).toThrow(/testFromMs must be milliseconds/);
  refusal({ policies: { mine: always(undefined) } }).toThrow(/"mine" must return a power in MW, but at 2025-01-31/);
  refusal({ policies: { mine: { decide: () => 0 } } }).toThrow(/policies.mine must be a function/);
  refusal({}, { ...market, startMs: market.startMs.toReversed() }).toThrow(/in order of time/);
  refusal({}, { hours: [1], price: [1] }).toThrow(/startMs must be a list/);
});
