import fc from "fast-check";
import { expect, test } from "vitest";
import { createPlant } from "../../src/plant/plant.js";

const { compressor, turbine } = createPlant({});

test("at the design point the map is the ideal work and the peak efficiency", () => {
  expect(compressor.map.specificEnergy(6, 55)).toBeCloseTo((3 * 1005 * 300 * (55 ** (2 / 21) - 1)) / 0.85, 6);
  expect(turbine.map.specificEnergy(6, 55)).toBeCloseTo(2 * 1005 * 450 * (1 - 55 ** (-1 / 7)) * 0.88, 6);
});

test("an enclosure holds at every point of its box", () => {
  const share = fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000);
  const span = (low, high) =>
    fc.tuple(share, share, share).map(([a, b, c]) => {
      const from = low + a * (high - low);
      const to = from + b ** 3 * (high - from);
      return { low: from, high: to, at: from + c * (to - from), middle: (from + to) / 2 };
    });
  fc.assert(
    fc.property(fc.constantFrom(compressor, turbine), span(2, 8), span(40, 70), ({ map }, flowKgS, ratio) => {
      const { middle, perFlow, perRatio, error } = map.enclose({ flowKgS, ratio });
      const plane = middle + perFlow * (flowKgS.at - flowKgS.middle) + perRatio * (ratio.at - ratio.middle);
      expect(Math.abs(map.specificEnergy(flowKgS.at, ratio.at) - plane)).toBeLessThanOrEqual(error + 1e-8);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("halving a box quarters the error of its enclosure", () => {
  const error = (r) =>
    turbine.map.enclose({ flowKgS: { low: 4 - r, high: 4 + r }, ratio: { low: 50 - r, high: 50 + r } }).error;
  expect(error(0.02) / error(0.01)).toBeCloseTo(4, 1);
});

test("a formula whose efficiency vanishes within the machine's limits is refused", () => {
  expect(() => createPlant({ turbine: { maxKgS: 100 } })).toThrow(
    /turbine\.map gives an efficiency of -.* at 100 kg\/s/,
  );
});
