import { InputError } from "@penstock/numerics";
import fc from "fast-check";
import { expect, test } from "vitest";
import { certifyPlant, huntorfSizedPlant, replayPlant, schedulePlant } from "../src/index.js";
import { anyPlant, anyPrices, bruteForce, fixed, hourly, leaningTable, repeat, wavyPrices } from "./plants.js";

test("a few steps: the plan replays to its own result, and brute force finds none better", () => {
  fc.assert(
    fc.property(anyPlant, anyPrices(3), (options, prices) => {
      const { profit, steps } = schedulePlant(options, prices);
      expect(replayPlant(options, { ...prices, flowKgS: steps.flowKgS })).toEqual({ profit, steps });
      expect(profit).toBeGreaterThanOrEqual(bruteForce(options, prices, 12) * (1 - 1e-6) - 1e-9);
    }),
    { seed: 2, numRuns: 8 },
  );
});

const day = wavyPrices(repeat(24, 1));

test.each([
  ["the example plant over 128 hours", {}, wavyPrices(repeat(128, 1)), 1e-4],
  ["a plant of Huntorf's size", huntorfSizedPlant, wavyPrices(repeat(48, 1)), 3e-4],
  ["awkward limits", { cavern: { volumeM3: 5000, startBar: 40 }, turbine: { minKgS: 2.37, maxKgS: 7.913 } }, day, 3e-4],
  ["a huge cavern", { cavern: { volumeM3: 1e9 }, end: "free" }, day, 1e-4],
  ["steps of all lengths", {}, wavyPrices(day.hours.map((_, t) => 0.5 + t / 23.7)), 1e-3],
  ["a leaning envelope", { turbine: { map: leaningTable(340_000) }, end: "free" }, day, 1e-3],
])("the certificate proves the plan near the optimum: %s", (_name, options, prices, gap) => {
  const { profit, upperBound } = certifyPlant(options, prices);
  expect(upperBound).toBeGreaterThan(profit);
  expect(upperBound / profit - 1).toBeLessThan(gap);
});

test("a long horizon is refined to within 0.05% of its certificate", () => {
  const { profit, upperBound } = certifyPlant({ cavern: { volumeM3: 9000 } }, wavyPrices(repeat(2000, 1)));
  expect(upperBound / profit - 1).toBeLessThan(5e-4);
});

test("fixed flows must balance exactly to end at the start", () => {
  const prices = hourly([1, 1, 1, 200, 200, 200]);
  const { steps, warnings } = schedulePlant({ compressor: fixed(4), turbine: fixed(6) }, prices);
  expect([...steps.flowKgS].sort()).toEqual([-4, -4, -4, 0, 6, 6]);
  expect(warnings).toEqual([]);
  const stuck = schedulePlant({ compressor: fixed(Math.PI), turbine: fixed(6) }, prices);
  expect(stuck.profit).toBe(0);
  expect(stuck.warnings).toEqual([expect.stringMatching(/no common measure/)]);
});

test("a machine that can idle at no flow stays on to save a start, and the result says so", () => {
  const options = { turbine: { minKgS: 0, startCost: 50 }, compressor: fixed(0), end: "free" };
  const { steps, warnings } = schedulePlant(options, hourly([100, -100, 100]));
  expect([...steps.operatingCost]).toEqual([50, 0, 0]);
  expect(steps.flowKgS[1]).toBeLessThan(1e-12);
  expect(warnings).toEqual([expect.stringMatching(/keeps the turbine turning/)]);
});

test("a plant that cannot run earns nothing, and says why", () => {
  const tiny = certifyPlant({ cavern: { volumeM3: 40 } }, day);
  expect([tiny.profit, tiny.upperBound]).toEqual([0, 0]);
  expect(tiny.warnings[0]).toMatch(/compressor can never run/);
  expect(certifyPlant({ compressor: fixed(0), turbine: fixed(0) }, day).upperBound).toBe(0);
});

test("progress rises to 1, and an aborted signal stops the solver", () => {
  const reports = [];
  certifyPlant({ compressor: { minKgS: 7 } }, wavyPrices(repeat(800, 1)), { onProgress: (done) => reports.push(done) });
  expect(reports.every((done, i) => done >= (reports[i - 1] ?? 0) - 1e-12)).toBe(true);
  expect(reports.at(-1)).toBe(1);
  expect(() => schedulePlant({}, day, { signal: AbortSignal.abort(new Error("Stop.")) })).toThrow("Stop.");
});

test.each([
  [{}, { hours: [1], price: [Number.NaN] }, {}, /price\[0\] must be a finite number/],
  [{}, { hours: [1e-9], price: [1] }, {}, /hours\[0\] must be between/],
  [{}, day, { kernel: "gpu" }, /kernel must be "simd" or "scalar"/],
  [{ compressor: { minKgS: 0, maxKgS: 1e-6 }, end: "free" }, day, {}, /needs a lattice of .* Check cavern\.volumeM3/],
])("bad input is refused by name: %#", (options, prices, control, message) => {
  expect(() => schedulePlant(options, prices, control)).toThrow(message);
  expect(() => schedulePlant(options, prices, control)).toThrow(InputError);
});
