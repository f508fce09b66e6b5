import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { schedulePlant } from "../../src/index.js";
import { scalarKernel } from "../../src/kernel/scalar.js";
import { simdKernel } from "../../src/kernel/simd.js";
import { repeat, wavyPrices } from "../plants.js";

afterEach(() => vi.unstubAllGlobals());

test("both kernels give the same bits, with forbidden moves and infeasible nodes", () => {
  const number = fc.integer({ min: -1e6, max: 1e6 }).map((n) => (n + 0.5) / 997);
  const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
  const powers = list(fc.oneof(number, number, fc.constant(Number.NaN)), 3 * 5 * 16);
  const values = list(fc.oneof(number, number, fc.constant(-Infinity)), 60);
  fc.assert(
    fc.property(powers, values, number, fc.nat(9), fc.nat(1), (table, next, gain, span, sharing) => {
      const apart = Math.ceil(span / 4) || 1;
      const moves = Math.ceil(span / apart) + 1;
      const [simd, scalar] = [simdKernel(512), scalarKernel(512)].map((kernel) => {
        kernel.memory.set([...table, ...next]);
        kernel.memory.fill(-Infinity, 240, 259).fill(-Infinity, 268, 300);
        kernel.bestMoves(348, 241, 0, moves, apart, span, gain, 1, 2, sharing, 259, 268);
        kernel.memory.set(next, 240);
        kernel.bestMoves(380, 250, 0, moves, apart, span, -gain, 0, 2, sharing, 240, 300);
        kernel.bestModes(316, 32, 245, 32, 3, 700);
        return [...kernel.memory.subarray(0, 512)];
      });
      expect(simd).toEqual(scalar);
    }),
    { seed: 1, numRuns: 50 },
  );
});

test("both kernels give the same schedule", () => {
  const prices = wavyPrices(repeat(750, 1));
  const options = { turbine: { startCost: 20 } };
  const simd = schedulePlant(options, prices);
  expect(simd.kernel).toBe("simd");
  expect(schedulePlant(options, prices, { kernel: "scalar" })).toEqual({ ...simd, kernel: "scalar" });
});

test("without WebAssembly the scalar kernel takes over", async () => {
  vi.resetModules();
  const fresh = await import("../../src/schedule-plant.js");
  vi.stubGlobal("WebAssembly", undefined);
  const fixed = { minKgS: 6, maxKgS: 6 };
  const result = fresh.schedulePlant({ compressor: fixed, turbine: fixed }, { hours: [1, 1], price: [10, 90] });
  expect(result.kernel).toBe("scalar");
  expect([...result.steps.flowKgS]).toEqual([-6, 6]);
});
