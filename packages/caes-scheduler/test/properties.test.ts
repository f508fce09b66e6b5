// What must hold of every plan, with no other solver to compare with.
import fc from "fast-check";
import { expect, test } from "vitest";
import { certifyPlant, replayPlant, schedulePlant, schedulePlantByWavelets } from "../src/index.js";
import { anyPlant, anyPrices, fixed, hourly, repeat, wavyPrices } from "./plants.js";

const RUNS = { seed: 7, numRuns: 4 };
/** The accuracy that the manual states for the lattice, and for the wavelet method that of the paper. */
const solvers = [
  ["the lattice", schedulePlant, 1e-4],
  ["wavelet adaptation", (plant, prices) => schedulePlantByWavelets(plant, prices, { compare: false }), 1e-2],
];

const withStepAt = (t, { hours, price }) => ({
  hours: hours.toSpliced(t, 0, 5000.3),
  price: price.toSpliced(t, 0, 77),
});

test.each(solvers)("%s: a step in which nothing can run changes nothing", async (_, solve, accuracy) => {
  const plants = anyPlant.filter(({ compressor, turbine }) => compressor.minKgS > 0 && turbine.minKgS > 0);
  await fc.assert(
    fc.asyncProperty(plants, anyPrices(5), fc.constantFrom(0, 5), async (plant, prices, t) => {
      const { profit } = await solve(plant, prices);
      expect(Math.abs((await solve(plant, withStepAt(t, prices))).profit - profit)).toBeLessThanOrEqual(
        accuracy * profit,
      );
    }),
    RUNS,
  );
});

test.each(solvers)("%s: money scales with prices and costs", async (_, solve, accuracy) => {
  await fc.assert(
    fc.asyncProperty(anyPlant, anyPrices(5), async (plant, prices) => {
      const { compressor, turbine } = plant;
      const dearer = {
        ...plant,
        compressor: { ...compressor, startCost: 150 * compressor.startCost },
        turbine: { ...turbine, startCost: 150 * turbine.startCost, costPerMWh: 150 * turbine.costPerMWh },
      };
      const { profit } = await solve(plant, prices);
      const scaled = await solve(dearer, { ...prices, price: prices.price.map((price) => 150 * price) });
      expect(Math.abs(scaled.profit / 150 - profit)).toBeLessThanOrEqual(accuracy * profit);
    }),
    RUNS,
  );
});

test("a looser limit never earns less", () => {
  const loosenings = fc.constantFrom(
    (plant) => ({ ...plant, end: "free" }),
    (plant) => ({ ...plant, cavern: { ...plant.cavern, minBar: 39, maxBar: 71 } }),
    (plant) => ({ ...plant, compressor: { ...plant.compressor, minKgS: 0.8 * plant.compressor.minKgS } }),
    (plant) => ({ ...plant, turbine: { ...plant.turbine, maxKgS: 1.1 * plant.turbine.maxKgS } }),
  );
  fc.assert(
    fc.property(anyPlant, anyPrices(5), loosenings, (plant, prices, loosen) => {
      const { profit } = schedulePlant(plant, prices);
      expect(schedulePlant(loosen(plant), prices).profit).toBeGreaterThanOrEqual(profit * (1 - 1e-4));
    }),
    RUNS,
  );
});

test("a first step too long for a small cavern spoils neither the plan nor its bound", () => {
  const plant = { cavern: { volumeM3: 500 }, compressor: { minKgS: 5 }, turbine: { minKgS: 5 } };
  const prices = { price: [50, 120, 10, 130, 20, 110, 140, 5, 90], hours: [1, ...repeat(8, 0.25)] };
  const { profit, upperBound } = certifyPlant(plant, prices);
  expect(profit).toBeCloseTo(228.29, 1);
  expect(upperBound / profit - 1).toSatisfy((gap) => gap >= 0 && gap < 1e-3);
});

test("the longest step may be too long for one machine only", () => {
  const plant = { cavern: { volumeM3: 500 }, turbine: { minKgS: 5 } };
  const prices = { price: [5, 120, 10, 130, 20, 110], hours: [1, ...repeat(5, 0.25)] };
  const known = replayPlant(plant, { ...prices, flowKgS: [-2, 8, -8, 8, -8, 8] });
  expect(schedulePlant(plant, prices).profit).toBeGreaterThanOrEqual(known.profit);
});

test("an end rule that costs most of the profit is named, with its cure", async () => {
  // Only 417 ÷ 3 steps of the one cancel 108 ÷ 3 of the other, which is more than a week.
  const rigid = { cavern: { volumeM3: 10_000 }, compressor: fixed(2.16), turbine: fixed(8.34) };
  const week = wavyPrices(repeat(168, 1));
  expect(schedulePlant(rigid, week)).toMatchObject({
    profit: 0,
    warnings: [expect.stringMatching(/costs most of the profit.*range of flows.*end to free/)],
  });
  expect(schedulePlant({ ...rigid, end: "free" }, week).warnings).toEqual([]);
  expect(schedulePlant({ ...rigid, turbine: {} }, week).warnings).toEqual([]);

  const brief = hourly([90, 100, 110]);
  expect(schedulePlant({}, brief).warnings).toEqual([expect.stringMatching(/costs most.*longer period/)]);
  expect((await schedulePlantByWavelets({}, brief)).warnings).toEqual(schedulePlant({}, brief).warnings);
});
