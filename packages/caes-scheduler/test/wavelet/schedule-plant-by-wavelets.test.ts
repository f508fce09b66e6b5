import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { replayPlant, schedulePlant, schedulePlantByWavelets } from "../../src/index.js";
import { cyclingPrices } from "./prices.js";

const day = cyclingPrices(24);
const ALONE = { compare: false };
const starts = { compressor: { startCost: 40 }, turbine: { startCost: 60 } };

/** A table whose envelope is a slanting band, so that high flows need high pressures. */
function bandedMap(joulesPerLogRatio) {
  const points = [2, 4, 6, 8].flatMap((flow) => [-3, 0, 3].map((offset) => [flow, 30 + 4 * flow + offset]));
  return {
    kind: "table",
    flowKgS: points.map(([flow]) => flow),
    ratio: points.map(([, ratio]) => ratio),
    specificEnergyJPerKg: points.map(([, ratio]) => joulesPerLogRatio * Math.log(ratio)),
  };
}

describe("within 1% of the lattice", () => {
  test.each([
    ["the example plant", {}, cyclingPrices(40)],
    ["a cavern that fills in an hour", { cavern: { volumeM3: 900 } }, day],
    ["a vast cavern", { cavern: { volumeM3: 1e12 } }, day],
    ["a prohibitive start cost", { compressor: { startCost: 1e12 }, end: "free" }, day],
    ["start costs", starts, day],
    [
      "start costs, with no least flow",
      { compressor: { minKgS: 0, startCost: 40 }, turbine: { minKgS: 0, startCost: 60 } },
      day,
    ],
    ["fuel and a free end", { turbine: { costPerMWh: 30 }, end: "free" }, day],
    ["a cavern that fills in five hours", { cavern: { volumeM3: 4000 } }, day],
    ["negative prices", {}, cyclingPrices(24, { mean: 5 })],
    ["mixed step lengths", {}, { ...day, hours: day.hours.map((_, t) => (t < 9 ? 2 : 0.25)) }],
    ["a compressor with one flow", { compressor: { minKgS: 6, maxKgS: 6 } }, day],
    ["no compressor", { compressor: { minKgS: 0, maxKgS: 0 }, end: "free" }, day],
    ["a horizon of several windows", { ...starts, wavelet: { patience: 1 } }, cyclingPrices(200)],
  ])("%s", async (_, plant, prices) => {
    const { profit, latticeProfit, iterations, localSearchGain } = await schedulePlantByWavelets(plant, prices);
    expect(profit / latticeProfit).toBeGreaterThan(0.99);
    expect(Math.max(...iterations.map((iteration) => iteration.profit)) + localSearchGain).toBeCloseTo(profit, 6);
  });

  test("a plan that follows the edge of an envelope is within 0.1%", async () => {
    const plant = { compressor: { map: bandedMap(1.25e5) }, turbine: { map: bandedMap(0.85e5) } };
    const { profit, warnings } = await schedulePlantByWavelets(plant, day);
    const lattice = schedulePlant(plant, day);
    expect(profit / lattice.profit).toBeGreaterThan(0.999);
    expect(warnings).not.toEqual([]);
    expect(warnings).toEqual(lattice.warnings);
  });

  test("a patient adaptation alone, at 16 hours", async () => {
    const prices = cyclingPrices(16, { phase: 4 });
    const result = await schedulePlantByWavelets({ wavelet: { patience: 3, localSearch: false } }, prices, ALONE);
    expect(result.profit / schedulePlant({}, prices).profit).toBeGreaterThan(0.99);
    expect(result.localSearchGain).toBe(0);
  });
});

test("a plan states its distance from the lattice's, and warns beyond 1%", async () => {
  const plant = { wavelet: { localSearch: false, tolerance: 1 } };
  const { profit, latticeProfit, shortfall, warnings } = await schedulePlantByWavelets(plant, day);
  expect(latticeProfit).toBe(schedulePlant(plant, day).profit);
  expect(shortfall).toBeCloseTo(1 - profit / latticeProfit, 12);
  expect(warnings).toContainEqual(expect.stringContaining(`${(100 * shortfall).toFixed(1)}% less than the lattice's`));
  const alone = await schedulePlantByWavelets(plant, day, ALONE);
  expect(alone).toMatchObject({ profit, latticeProfit: null, shortfall: null, warnings: [] });
});

test("every iterate is feasible, and without deletion none is worse than the last", async () => {
  const price = fc.array(fc.integer({ min: -30, max: 120 }), { minLength: 1, maxLength: 14, size: "max" });
  await fc.assert(
    fc.asyncProperty(
      price,
      fc.constantFrom(2000, 40_000),
      fc.constantFrom(0, 30),
      async (price, volumeM3, startCost) => {
        const plant = { cavern: { volumeM3 }, turbine: { startCost }, wavelet: { deletion: 0 } };
        const prices = { price, hours: price.map(() => 1) };
        const profits = [0];
        const onIteration = ({ dofs, steps: { flowKgS } }) => {
          expect(new Set(flowKgS).size).toBeLessThanOrEqual(dofs);
          profits.push(replayPlant(plant, { ...prices, flowKgS }).profit);
        };
        profits.push((await schedulePlantByWavelets(plant, prices, { onIteration, compare: false })).profit);
        expect(profits).toEqual(profits.toSorted((a, b) => a - b));
      },
    ),
    { seed: 3, numRuns: 8 },
  );
});

describe("stopping", () => {
  test("deletion 0 and insertion 1 reach full resolution", async () => {
    const result = await schedulePlantByWavelets({ wavelet: { deletion: 0, insertion: 1, patience: 1 } }, day, ALONE);
    expect(result.iterations.map(({ dofs }) => dofs)).toEqual([4, 8, 16, 24]);
    expect(result.stoppedBy).toBe("finest-grid");
  });

  test("patience 1 stops at the first change below the tolerance", async () => {
    const plant = { wavelet: { patience: 1, localSearch: false } };
    const { iterations, stoppedBy } = await schedulePlantByWavelets(plant, cyclingPrices(64), ALONE);
    const isSmall = iterations.slice(1).map(({ profit }, s) => Math.abs(profit - iterations[s].profit) < 0.01 * profit);
    expect(isSmall.indexOf(true)).toBe(isSmall.length - 1);
    expect(stoppedBy).toBe("tolerance");
  });

  test("level prices end with the plant idle", async () => {
    const result = await schedulePlantByWavelets({}, { ...day, price: day.price.map(() => 50) }, ALONE);
    expect(result.profit).toBe(0);
    expect(result.iterations.at(-1)).toEqual({ dofs: 24, profit: 0 });
  });

  test("at the time limit the best plan so far comes back, with a warning", async () => {
    const clock = vi.spyOn(performance, "now").mockReturnValue(0);
    const onIteration = () => clock.mockReturnValue(1e6);
    const result = await schedulePlantByWavelets({}, day, { onIteration, compare: false }).finally(() =>
      clock.mockRestore(),
    );
    expect(result).toMatchObject({ stoppedBy: "time-limit", warnings: [expect.stringMatching(/timeLimitSeconds/)] });
    expect(result.profit).toBeGreaterThan(0);
    expect(result.profit).toBeCloseTo(result.iterations[0].profit, 6);
  });

  test("an aborted signal stops it", async () => {
    const aborter = new AbortController();
    const control = { signal: aborter.signal, onIteration: () => aborter.abort(new Error("enough")) };
    await expect(schedulePlantByWavelets({}, day, control)).rejects.toThrow("enough");
  });

  test("a horizon past the limit is refused", async () => {
    await expect(schedulePlantByWavelets({}, cyclingPrices(20_001))).rejects.toThrow(/at most 20000 steps/);
  });
});

test("a second run gives the same result, and progress rises to 1", async () => {
  const shares = [];
  const first = await schedulePlantByWavelets(starts, day, { onProgress: (done) => shares.push(done) });
  expect(await schedulePlantByWavelets(starts, day)).toEqual(first);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
});
