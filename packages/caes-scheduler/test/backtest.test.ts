import { InputError } from "@penstock/numerics";
import fc from "fast-check";
import { expect, test } from "vitest";
import { airValue } from "../src/backtest/air-value.js";
import { pricePaths } from "../src/backtest/price-paths.js";
import { backtestPlant, replayPlant } from "../src/index.js";
import { createPlant } from "../src/plant/plant.js";
import { anyPlant, fixed, hourly, repeat, wavyPrices } from "./plants.js";

const HOUR_MS = 3_600_000;
const onClock = ({ hours, price }) => {
  let ms = 0;
  const startMs = hours.map((length) => {
    ms += length * HOUR_MS;
    return ms - length * HOUR_MS;
  });
  return { startMs, hours, price };
};
const market = onClock(wavyPrices(repeat(24 * 16, 1)));
const testFromMs = 24 * 8 * HOUR_MS;
const run = (plant, trading, prices = market) => backtestPlant({ ...plant, trading, testFromMs }, prices);
const small = { cavern: { volumeM3: 6000 } };

test("any plant's policies keep every limit and the end rule, and earn no more than the ceiling", () => {
  const mixed = onClock(wavyPrices([...repeat(24 * 11, 1), 6, ...repeat(130, 0.5)]));
  fc.assert(
    fc.property(anyPlant, fc.constantFrom("published", "auction"), (plant, timing) => {
      const { policies, perfectForesight, steps } = run(plant, { timing }, mixed);
      for (const { profit, steps: own } of Object.values(policies)) {
        expect(replayPlant(plant, { ...steps, flowKgS: own.flowKgS }).profit).toBeCloseTo(profit, 1);
        expect(profit).toBeLessThanOrEqual(perfectForesight * (1 + 1e-4));
      }
    }),
    { seed: 4, numRuns: 4 },
  );
});

test("where every day is the same, every policy earns what foresight does", () => {
  const days = { ...market, price: market.price.map((_, t) => market.price[t % 24]) };
  const { policies } = run(small, { timing: "auction" }, days);
  expect(Object.keys(policies)).toEqual(["adaptive", "yesterday"]);
  expect(policies.yesterday.capture).toBeGreaterThan(0.999);
  expect(policies.adaptive.capture).toBeGreaterThan(0.99);
});

test("a perfect forecast of the user's is used, and Penstock's is given beside it", () => {
  const { adaptive, builtInForecast } = run(small, { timing: "auction", forecast: market.price }).policies;
  expect(adaptive.capture).toBeGreaterThan(0.98);
  expect(builtInForecast.profit).toBeLessThan(adaptive.profit);
});

test("two fixed flows find their way back, though that takes longer than a plan looks ahead", () => {
  const plant = { compressor: fixed(6), turbine: fixed(6 * (61 / 60)) };
  const { adaptive } = run(plant, { timing: "published" }).policies;
  expect(adaptive.steps.pressureBar.at(-1)).toBeCloseTo(55, 7);
  expect(adaptive.profit).toBeGreaterThan(0);
});

test("air is worth the dearer purchase above half full, and the poorer sale below it", () => {
  const plant = createPlant({ compressor: fixed(6), turbine: fixed(6) });
  const perBar = (machine) => Math.abs(machine.powerMW(6, 55)) / (6 * plant.barPerFlowHour);
  const valueAt = airValue(plant, hourly([10, 20, 200, 300]));
  expect(valueAt(56)).toBeCloseTo(20 * perBar(plant.compressor), 6);
  expect(valueAt(54)).toBeCloseTo(200 * perBar(plant.turbine), 6);
});

test("paths take the errors of a forecast whose prices are all known, by the time ahead", () => {
  const pathsOf = pricePaths(onClock({ hours: [1, 1, 1, 0.5, 0.5, 1], price: [0, 14, 2, 99, 99, 99] }));
  const paths = (known, horizon, ...forecast) =>
    pathsOf({ known, horizon }, Float64Array.from(forecast)).map((path) => [...path]);
  expect(paths(1, 3, 10, 10)).toEqual([[10, 10]]);
  expect(paths(2, 5, 20, 20, 20)).toEqual([[20, 20, 20]]);
  expect(paths(3, 6, 30, 30, 30)).toEqual([
    [33, 33, 24],
    [27, 27, 36],
  ]);
});

test.each([
  [undefined, market, /trading\.timing: live/],
  [{ timing: "live" }, market, /trading\.timing: live.*published or auction/],
  [{ timing: "published", forecast: 5 }, market, /trading\.forecast is for an auction/],
  [{ timing: "auction", forecast: [1, 2] }, market, /trading\.forecast/],
  [{ timing: "auction" }, null, /price must be a list/],
  [{ timing: "auction" }, { ...market, startMs: market.startMs.toReversed() }, /order of time/],
  [
    { timing: "auction" },
    { ...market, startMs: market.startMs.map((ms) => ms + 180 * HOUR_MS) },
    /24 hours of history/,
  ],
])("what cannot be tested is refused by name: %#", (trading, prices, message) => {
  expect(() => run({}, trading, prices)).toThrow(message);
  expect(() => run({}, trading, prices)).toThrow(InputError);
});
