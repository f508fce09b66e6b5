import { syntheticMarket } from "@penstock/market-data";
import { randomLcg, randomNormal } from "d3-random";
import { expect, test } from "vitest";
import { backtestBattery, fitAdaptivePolicy } from "../../src/index.js";
import { HOUR, join, MONDAY, marketOf, slice, stepOf, wave } from "../markets.js";

const policies = { adaptive: fitAdaptivePolicy };
const run = (market, options = {}) => backtestBattery({ ...options, policies }, market).policies.adaptive;
const day = (days) => MONDAY + 24 * HOUR * days;

test("on independent prices it earns nearly what the known best rule earns", () => {
  // Uniform prices on [0, 100]: the best rule fills below 50 and empties above it.
  const random = randomLcg(1);
  const market = marketOf(150, () => 100 * random());
  const store = { energyMWh: 1, chargeEfficiency: 1, dischargeEfficiency: 1 };
  const { profit, steps } = run(market, store);
  const prices = market.price.slice(-steps.powerMW.length);
  const best = prices.reduce((sum, price, t) => sum + price * (Number(prices[t - 1] < 50) - Number(price < 50)), 0);
  expect(profit / best).toBeGreaterThan(0.97);
});

test.each([
  ["a usual level", 0, {}],
  ["a mean of zero", -50, {}],
  ["prices that are always negative", -100, { end: { valuePerMWh: -50 } }],
  ["wear", 0, { wearCostPerMWh: 45 }],
  ["self-discharge", 0, { selfDischargePerHour: 0.04, minMWh: 0.2 }],
  ["a slow charger", 0, { chargeMW: 0.15, energyMWh: 6 }],
  ["a long-duration store", 0, { energyMWh: 100, startMWh: 50, end: { valuePerMWh: 50 } }],
])("a repeating day is traded almost perfectly, with %s", (_, shift, store) => {
  expect(
    run(
      marketOf(45, (hours) => wave(hours) + shift),
      store,
    ).capture,
  ).toBeGreaterThan(0.95);
});

test("it stays idle when no spread covers the losses or the wear", () => {
  for (const price of [0, 50]) expect(run(marketOf(6, () => price)).cycles).toBe(0);
  expect(run(marketOf(9, wave), { wearCostPerMWh: 70 })).toMatchObject({ profit: 0, cycles: 0 });
});

test("the currency's unit does not change its decisions", () => {
  const market = syntheticMarket({ days: 30 });
  const scaled = { ...market, price: market.price.map((price) => price * 2 ** 20) };
  expect(run(scaled).steps.powerMW).toEqual(run(market).steps.powerMW);
});

test("three days after a tenfold jump in the price level it trades fully again", () => {
  const market = marketOf(60, (hours) => (hours < 24 * 40 ? wave(hours) : 300 + 4 * wave(hours)));
  expect(run(market, { testFromMs: day(43) }).capture).toBeGreaterThan(0.95);
});

test("it uses demand that foretells the price", () => {
  const noise = randomNormal.source(randomLcg(2))();
  const shocks = Array.from({ length: 24 * 60 + 1 }, noise);
  const market = marketOf(60, (hours) => 80 + 20 * shocks[hours]);
  const demandMW = shocks.slice(1).map((shock) => 5000 + 500 * shock);
  const store = { energyMWh: 1 };
  expect(run({ ...market, demandMW }, store).capture).toBeGreaterThan(run(market, store).capture + 0.1);
});

test("it keeps to the market's clock across a change of the clocks", () => {
  for (const changeMs of [Date.UTC(2024, 2, 31, 1), Date.UTC(2024, 9, 27, 1)]) {
    const isSpring = changeMs < Date.UTC(2024, 6);
    const fromMs = changeMs - (30 * 24 + 1) * HOUR;
    const localHour = (hours) => (hours + (hours > 30 * 24 === isSpring ? 2 : 1)) % 24;
    const market = marketOf(33, (hours) => ({ 6: 10, 18: 100 })[localHour(hours)] ?? 50 + (localHour(hours) % 5), {
      fromMs,
    });
    expect(
      run({ ...market, zone: "Europe/Berlin" }, { energyMWh: 0.9, testFromMs: changeMs - 25 * HOUR }).capture,
    ).toBeGreaterThan(0.97);
  }
});

test("when the steps get shorter, it learns the pattern within the hour", () => {
  const sawtooth = (hours) => wave(hours) + 60 * (0.375 - (hours % 1));
  const market = join(marketOf(10, wave), marketOf(20, sawtooth, { stepHours: 0.25, fromMs: day(10) }));
  expect(run(market, { testFromMs: day(10) }).capture).toBeGreaterThan(0.85);
});

test.each([2, 1 / 30, 0.7])("it trades steps of %d hours", (stepHours) => {
  expect(run(marketOf(stepHours < 0.1 ? 4 : 21, wave, { stepHours })).capture).toBeGreaterThan(0.9);
});

test.each([0.3, 9, 4000])("it carries on after a gap of %d days", (days) => {
  const resumes = 24 * 20 + Math.round(24 * days);
  const after = marketOf(5, (hours) => wave(hours + resumes), { fromMs: MONDAY + resumes * HOUR });
  expect(
    run(join(marketOf(20, wave), after), { testFromMs: day(20), end: { valuePerMWh: 50 } }).capture,
  ).toBeGreaterThan(0.95);
});

test("its bids are the prices at which it acts", () => {
  const market = syntheticMarket({ days: 35 });
  const policy = fitAdaptivePolicy({ wearCostPerMWh: 2 }, slice(market, 0, -72));
  const actions = new Set();
  for (let t = -72; t < 0; t++) {
    const now = stepOf(market, t);
    const action = Math.sign(policy.decide(now, 1));
    const { chargeBelow, dischargeAbove } = policy.bids(1);
    expect(action).toBe(now.price < chargeBelow ? -1 : now.price > dischargeAbove ? 1 : 0);
    actions.add(action);
  }
  expect(actions.size).toBe(3);
  expect([policy.bids(0).dischargeAbove, policy.bids(2).chargeBelow]).toEqual([null, null]);
});

test("its bid table buys the trough and sells the peak, and bids less as the store fills", () => {
  const table = fitAdaptivePolicy({}, marketOf(30.4, wave, { stepHours: 0.5 })).bidTable();
  const row = (hour, band) => 24 * hour + band;
  expect([table.hour[row(4, 3)], table.fromMWh[row(4, 3)], table.toMWh.at(-1)]).toEqual([4, 0.25, 2]);
  expect(table.chargeBelow[row(4, 0)]).toBeGreaterThan(wave(4));
  expect(table.chargeBelow[row(22, 0)]).toBeLessThan(wave(22));
  expect(table.dischargeAbove[row(16, 23)]).toBeLessThan(wave(16));
  expect(table.dischargeAbove[row(10, 23)]).toBeGreaterThan(wave(10));
  for (let band = 1; band < 24; band++)
    expect(table.chargeBelow[row(9, band)]).toBeLessThanOrEqual(table.chargeBelow[row(9, band - 1)] + 1e-9);
});

test("short history, steps out of order and impossible levels are named", () => {
  const market = marketOf(3, wave);
  expect(() => fitAdaptivePolicy({}, slice(market, 0, 23))).toThrow(/at least 24 hours of history, but has 23/);
  const policy = fitAdaptivePolicy({}, market);
  expect(policy.warnings).toEqual([expect.stringContaining("3 days of history")]);
  expect(() => policy.decide(stepOf(market, 5), 0)).toThrow(
    /2024-01-01T05:00:00Z follows the one at 2024-01-03T23:00:00Z/,
  );
  expect(() => policy.decide({ startMs: day(3), hours: 1, price: Number.NaN }, 0)).toThrow(/has price NaN/);
  expect(() => policy.decide(policy.latest, 50)).toThrow(/between 0 and energyMWh \(2\), but is 50/);
});
