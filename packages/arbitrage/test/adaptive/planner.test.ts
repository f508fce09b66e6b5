import { CENTRAL_STATE, STATES } from "@penstock/forecast";
import { randomLcg } from "d3-random";
import { expect, test } from "vitest";
import { bestLevel } from "../../src/adaptive/plan/best-level.js";
import { CELLS } from "../../src/adaptive/plan/kernel/kernel.js";
import { scalarKernel } from "../../src/adaptive/plan/kernel/scalar.js";
import { simdKernel } from "../../src/adaptive/plan/kernel/simd.js";
import { marketStages } from "../../src/adaptive/plan/market-stages.js";
import { Planner } from "../../src/adaptive/plan/planner.js";
import { roughValues } from "../../src/adaptive/plan/rough-planner.js";
import { TradeTable } from "../../src/adaptive/plan/trade-table.js";
import { batterySchema, scheduleBattery } from "../../src/index.js";

const range = (count, make) => Array.from({ length: count }, (_, i) => make(i));

function solve(battery, hours, outlook, atEnd) {
  const planner = new Planner(battery);
  return planner.solve(marketStages(planner, hours, outlook), atEnd);
}

function randomOutlook(seed, stages) {
  const random = randomLcg(seed);
  const row = () => {
    const weights = range(STATES, random);
    return weights.map((weight) => weight / weights.reduce((sum, other) => sum + other));
  };
  const models = range(stages, () => ({ transitions: Float64Array.from(range(STATES, row).flat()) }));
  return { models, prices: Float64Array.from(range(stages * STATES, () => 100 * random())) };
}

/** Values of whole levels, by trying every move in every state. */
function bruteForce({ models, prices }, up, down, wear) {
  let value = range(STATES, () => range(CELLS + 1, (level) => 40 * level));
  for (let k = models.length - 1; k >= 0; k--) {
    const best = value.map((after, state) => {
      const price = prices[k * STATES + state];
      const cash = (move) => (move > 0 ? (-move * price) / 0.8 : -move * (price - wear) * 0.5);
      return after.map((_, from) =>
        Math.max(...after.map((worth, to) => (to - from <= up && from - to <= down ? worth + cash(to - from) : -1e9))),
      );
    });
    const chance = (from, to) => models[k].transitions[from * STATES + to];
    value = range(STATES, (from) =>
      range(CELLS + 1, (e) => best.reduce((sum, v, to) => sum + chance(from, to) * v[e], 0)),
    );
  }
  return value[CENTRAL_STATE];
}

test.each([
  [1, 1, 0],
  [5, 3, 7],
  [2, 30, 0],
  [0, 4, 2],
])("marginal values match a search over every move (%i up, %i down, wear %i)", (up, down, wearCostPerMWh) => {
  const store = { energyMWh: CELLS, chargeEfficiency: 0.8, dischargeEfficiency: 0.5, wearCostPerMWh };
  const battery = batterySchema.parse({ ...store, chargeMW: up / 0.8, dischargeMW: down * 0.5 });
  const outlook = randomOutlook(up + down, 8);
  const found = solve(battery, Array(8).fill(1), outlook, new Float64Array(CELLS).fill(40));
  const value = bruteForce(outlook, up, down, wearCostPerMWh);
  expect([...found]).toEqual(range(CELLS, (j) => expect.closeTo(value[j + 1] - value[j], 8)));
});

test("with known prices, part-band moves and self-discharge, a full store's worth is near the exact one", () => {
  const store = { energyMWh: 5, minMWh: 1, selfDischargePerHour: 0.02, wearCostPerMWh: 3 };
  const prices = { hours: Array(6).fill(1), price: [60, 90, 30, 120, 20, 80] };
  const outlook = {
    ...randomOutlook(1, 6),
    prices: Float64Array.from(prices.price.flatMap((p) => Array(STATES).fill(p))),
  };
  const values = solve(batterySchema.parse(store), prices.hours, outlook, new Float64Array(CELLS));
  const exact = (startMWh) => scheduleBattery({ ...store, startMWh }, prices).profit;
  expect((values.reduce((sum, value) => sum + value) * 4) / CELLS / (exact(5) - exact(1))).toBeCloseTo(1, 1.5);
});

test("far below zero, where both directions pay, the better one is taken", () => {
  const battery = batterySchema.parse({ chargeEfficiency: 0.5, dischargeEfficiency: 0.5, chargeMW: 9, dischargeMW: 9 });
  // A stored MWh earns 200 when bought and costs 50 when sold.
  const endLevel = (value) => bestLevel(battery, new Float64Array(CELLS).fill(value), { hours: 1, price: -100 }, 1);
  expect([endLevel(-120), endLevel(-130)]).toEqual([expect.closeTo(2, 12), expect.closeTo(0, 12)]);
});

test.each([1, 2, 3])("the SIMD kernel and its scalar twin give the same bits (seed %i)", (seed) => {
  const battery = batterySchema.parse({ energyMWh: seed ** 3, chargeMW: 0.7 * seed, wearCostPerMWh: 3 });
  const [simd, scalar] = [simdKernel, scalarKernel].map((kernel) => {
    const planner = new Planner(battery, new TradeTable(kernel(20_000)));
    const stages = marketStages(planner, [0.1, 0.25, 1, 1, 2, 4], randomOutlook(seed, 6));
    stages[2].toll = 7;
    return planner.solve(
      stages,
      new Float64Array(CELLS).map((_, j) => 70 - j),
    );
  });
  expect(simd).toEqual(scalar);
  expect(new Set(simd).size).toBeGreaterThan(3);
});

test("a rough plan's bounds hold the exact values, with nine tenths of their width to spare", () => {
  const random = randomLcg(5);
  const size = () => 10 ** (4 * random() - 2);
  for (let seed = 0; seed < 200; seed++) {
    const energyMWh = size();
    const battery = batterySchema.parse({
      ...{ energyMWh, minMWh: (seed % 3) * 0.4 * energyMWh, chargeMW: size(), dischargeMW: size() },
      ...{
        chargeEfficiency: 1 - random() / 2,
        wearCostPerMWh: size(),
        selfDischargePerHour: (seed % 2) * size() * 5e-5,
      },
    });
    const hours = range(43, (k) => (k < 6 ? 1 / 12 : 1));
    const { models, prices } = randomOutlook(seed, 43);
    const outlook = { models, prices: prices.map((price) => (price - 20) * size()) };
    const atEnd = new Float64Array(CELLS).map((_, j) => 60 - 3 * j);
    const { low, high } = roughValues(battery, hours, outlook, atEnd);
    const places = solve(battery, hours, outlook, atEnd).map((value, j) => (value - low[j]) / (high[j] - low[j]));
    expect(Math.max(...places.map((place) => Math.abs(place - 0.5)))).toBeLessThan(0.05);
  }
});

test("a store that leaks more than a band in a stage has no rough plan", () => {
  const battery = batterySchema.parse({ selfDischargePerHour: 0.05 });
  expect(roughValues(battery, [1], randomOutlook(1, 1), new Float64Array(CELLS))).toBeUndefined();
});
