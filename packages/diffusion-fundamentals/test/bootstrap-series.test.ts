import { InputError } from "@penstock/numerics";
import { expect, test } from "vitest";
import { bootstrapSeries, fitOrnsteinUhlenbeck, simulateDiffusion } from "../src/index.js";
import { mean, paper } from "./processes.js";

const process = { speedPerHour: 0.2, mean: 0, volatility: 1 };
const series = simulateDiffusion({ process, stepCount: 3000 });
const average = ({ x }) => [mean(x)];

test("90% intervals hold the true mean about 90% of the time", () => {
  const held = Array.from({ length: 200 }, (_, seed) => {
    const { low, high } = bootstrapSeries(
      { replicates: 59, seed },
      simulateDiffusion({ process, stepCount: 2000, seed }),
      average,
    );
    return Number(low[0] < 0 && high[0] > 0);
  });
  expect(mean(held)).toBeGreaterThan(0.8);
  expect(mean(held)).toBeLessThan(0.95);
});

test("the join between two blocks is not a move", () => {
  // Taken as moves, joins every ten steps would make this volatility six times too high.
  const slow = simulateDiffusion({ process: paper, stepCount: 20_000 });
  const { low, high } = bootstrapSeries({ replicates: 20, blockHours: 10 }, slow, (resample) => [
    fitOrnsteinUhlenbeck({}, resample).process.volatility,
  ]);
  expect(low[0]).toBeGreaterThan(870);
  expect(high[0]).toBeLessThan(930);
});

test("every column is resampled together, and mixed steps are drawn by their time", () => {
  const hours = series.hours.map((_, t) => (t < 500 ? 5 : 1));
  const { low, high } = bootstrapSeries(
    { replicates: 100, confidence: 0.5 },
    { ...series, hours, price: series.x.map((x) => 2 * x) },
    (resample) => {
      expect(resample.price.every((price, t) => price === 2 * resample.x[t])).toBe(true);
      const total = resample.hours.reduce((sum, step) => sum + step);
      expect(Math.abs(total - 5000)).toBeLessThan(5);
      return [(5 * resample.hours.filter((step) => step === 5).length) / total];
    },
  );
  expect(low[0]).toBeLessThan(0.5);
  expect(high[0]).toBeGreaterThan(0.5);
});

test("a seed fixes the intervals", () => {
  const run = (seed) => bootstrapSeries({ replicates: 20, seed }, series, average);
  expect(run(3)).toEqual(run(3));
  expect(run(3)).not.toEqual(run(4));
});

test("a few failures give a warning, many an error, and a bug passes through", () => {
  let calls = 0;
  const failing = (every) => () => {
    if (++calls % every === 0) throw new InputError("Too thin.");
    return [Infinity];
  };
  expect(bootstrapSeries({ replicates: 20 }, series, failing(5))).toMatchObject({
    replicates: 16,
    high: Float64Array.of(Infinity),
    warnings: [expect.stringMatching(/4 of 20 .* Too thin/)],
  });
  expect(() => bootstrapSeries({ replicates: 20 }, series, failing(1))).toThrow(/No interval.*Too thin/);
  expect(() => bootstrapSeries({}, series, (resample) => resample.missing.length)).toThrow(TypeError);
});

test("it stops when its signal is aborted", () => {
  const controller = new AbortController();
  const onProgress = (done) => done > 0.1 && controller.abort(new Error("Stopped."));
  expect(() => bootstrapSeries({}, series, average, { onProgress, signal: controller.signal })).toThrow("Stopped.");
});

test("bad options, columns and statistics are refused by name", () => {
  expect(() => bootstrapSeries({ blockHours: 2000 }, series, average)).toThrow(/blockHours must be at most half/);
  expect(() => bootstrapSeries({ replicates: 1e9 }, series, average)).toThrow(/replicates must be at most/);
  expect(() => bootstrapSeries({}, { ...series, price: [1] }, average)).toThrow(/price has 1 steps/);
  expect(() => bootstrapSeries({}, series, ({ x }) => x.filter((value) => value > 0))).toThrow(/same length/);
  expect(() => bootstrapSeries({}, series, () => undefined)).toThrow(/must give a list/);
  expect(() => bootstrapSeries({}, series)).toThrow(/statistic must be a function/);
});
