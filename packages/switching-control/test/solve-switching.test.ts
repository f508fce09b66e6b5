import { simulateDiffusion } from "@penstock/diffusion-fundamentals";
import { InputError } from "@penstock/numerics";
import { describe, expect, test } from "vitest";
import { adaptToSeries, solveSwitching, switchingSchema } from "../src/index.js";
import { MERIT_ORDER } from "./examples.js";

const thresholds = ({ chargeBelow, dischargeAbove }) => [chargeBelow, dischargeAbove];
const near = (digits, ...numbers) => numbers.map((x) => expect.closeTo(x, digits));

describe("the paper's example", () => {
  test("independent slices have the thresholds of equations (5)–(6)", () => {
    const { value, slices, residual, warnings } = solveSwitching({ coupling: "independent" });
    expect(value).toBeCloseTo(1075.8584, 4);
    expect(thresholds(slices[0])).toEqual(near(2, -6791.623, 8188.289));
    expect(thresholds(slices[99])).toEqual(near(2, -19827.694, 11962.195));
    expect(slices[0].chargeRegions).toEqual([[null, slices[0].chargeBelow]]);
    expect(residual).toBeLessThan(1e-12);
    expect(warnings).toEqual([]);
  });

  test("one tank is worth less than independent slices, unless the slices are alike", () => {
    expect(solveSwitching({ slices: 10 }).value).toBeCloseTo(111.5479, 4);
    expect(solveSwitching({ slices: 10, coupling: "independent" }).value).toBeCloseTo(111.777, 3);
    expect(solveSwitching({ slices: 30, chargeCostGrowth: 0 }).value).toBeCloseTo(30 * 17.43693223, 6);
  });

  test("cold lowers the thresholds in x and raises them in the shifted demand", () => {
    const [slice] = solveSwitching({ slices: 1, temperature: {} }).slices;
    expect(thresholds(slice)).toEqual(near(1, -10098.2, 7444.46));
    expect(thresholds(slice.shifted)).toEqual(near(1, 6762.07, 26936.13));
  });

  test("temperature shifts a curve as it does a line", () => {
    const line = [-1e6, 1e6].map((x) => [x, 0.001 * x + 20]);
    const [slice] = solveSwitching({ slices: 1, temperature: {}, price: { kind: "curve", points: line } }).slices;
    expect(thresholds(slice)).toEqual(near(1, -10098.2, 7444.46));
  });
});

describe("other prices and stores", () => {
  test("a merit order has several regions, some of them exactly on its kinks", () => {
    const { value, slices } = solveSwitching({ slices: 1, price: { kind: "curve", points: MERIT_ORDER } });
    expect(value).toBeCloseTo(1129.177, 3);
    expect(slices[0].dischargeAbove).toBe(26000);
    expect(slices[0].chargeRegions.slice(1)).toEqual([-5000, 8000, 25000].map((x) => [x, x]));
  });

  test("a flat price is never worth charging for", () => {
    const { value, slices, warnings } = solveSwitching({ slices: 2, price: { slope: 0 } });
    expect(value).toBe(0);
    expect(slices[1]).toEqual({
      chargeBelow: null,
      dischargeAbove: null,
      chargeRegions: [],
      dischargeRegions: [[null, null]],
    });
    expect(warnings).toEqual([expect.stringMatching(/never worth/)]);
  });

  test("a price that is always negative pays for one filling, at once", () => {
    const { value, slices } = solveSwitching({ slices: 2, price: { slope: 0, intercept: -10 } });
    expect(value).toBeCloseTo(10 + 20, 12);
    expect(slices.map((slice) => slice.dischargeRegions)).toEqual([[], []]);
  });

  test("a wasteful store cycles where the price is zero, and says so", () => {
    const { slices, warnings } = solveSwitching({ slices: 1, efficiency: 0.05 });
    expect(slices[0].chargeBelow).toBeCloseTo(-20000, 0);
    expect(slices[0].dischargeRegions[0]).toEqual(near(6, -20000, -20000));
    expect(warnings).toEqual([expect.stringMatching(/Near -20000 MW/)]);
  });

  test("a lossless store holds energy exactly while the price is expected to outgrow the discount", () => {
    const turningPoint = (0.003 * 5000 - 20000 / 2400) / (0.003 + 1 / 2400);
    const { value, slices } = solveSwitching({ slices: 1, efficiency: 1 });
    expect((slices[0].chargeBelow + slices[0].dischargeAbove) / 2).toBeCloseTo(turningPoint, 0);
    expect(slices[0].dischargeAbove - slices[0].chargeBelow).toBeLessThan(15);
    expect(value).toBeGreaterThan(solveSwitching({ slices: 1, efficiency: 0.999999 }).value);
  });

  test("as reversion slows, the value tends to that of a Brownian motion", () => {
    const [slow, none] = [{ speedPerHour: 1e-8 }, { kind: "brownian", volatility: 900 }].map(
      (process) => solveSwitching({ slices: 20, process }).value,
    );
    expect(slow / none).toBeCloseTo(1, 4);
  });

  test("a start inside the charge region buys at once", () => {
    const { curves } = solveSwitching({ slices: 1 });
    const { value } = solveSwitching({ slices: 1, start: curves.x[10] });
    expect(value).toBeCloseTo(curves.fullValue[10] - curves.price[10], 10);
  });

  test.each([
    { discountPerHour: 1e-9 },
    { discountPerHour: 10 },
    { process: { speedPerHour: 5 } },
    { process: { speedPerHour: 1e-7 } },
    { process: { volatility: 0.5 } },
    { process: { kind: "brownian", volatility: 300, driftPerHour: -2 } },
    { process: { kind: "geometric", volatility: 0.02 } },
    { chargeCostGrowth: 1000 },
    { price: { slope: -0.001 } },
    { start: -1e9 },
  ])("%j meets the variational inequality", (changes) => {
    const { value, residual } = solveSwitching({ slices: 12, ...changes });
    expect(residual).toBeLessThan(1e-9);
    expect(value).toBeGreaterThanOrEqual(0);
  });
});

describe("from data", () => {
  const process = { speedPerHour: 0.05, mean: 9000, volatility: 500 };
  const { hours, x } = simulateDiffusion({ process, stepCount: 20_000, seed: 4 });
  const price = x.map((demand) => 0.01 * demand - 30);
  const line = { slope: 0.01, intercept: -30 };
  const truth = solveSwitching({ process, price: line, slices: 1, start: 9000 });

  test.each(["data", "fitted-ou"])("process %s gives intervals that hold the true rule", (kind) => {
    const options = { process: { kind }, price: line, slices: 1, bootstrap: { replicates: 20, confidence: 0.95 } };
    const { intervals, fittedProcess } = solveSwitching(options, { hours, x });
    for (const key of ["chargeBelow", "dischargeAbove"]) {
      const [low, high] = intervals.slices[0][key];
      expect(truth.slices[0][key]).toBeGreaterThan(low);
      expect(truth.slices[0][key]).toBeLessThan(high);
      expect(high - low).toBeLessThan(800);
    }
    expect(fittedProcess?.mean ?? null).toEqual(kind === "data" ? null : expect.closeTo(9000, -2.5));
  });

  test("what is not stated is learned", () => {
    expect(adaptToSeries({}, { hours, x, price })).toEqual({
      process: { kind: "data", estimator: "local-drift" },
      price: { kind: "fitted" },
      start: expect.closeTo(9000, -2.5),
    });
    expect(adaptToSeries({ process: { estimator: "hitting-times" }, start: 1 }, { hours, x })).toEqual({
      process: { kind: "data", estimator: "hitting-times" },
      start: 1,
    });
    const { value, intervals } = solveSwitching({ slices: 1, bootstrap: { replicates: 0 } }, { hours, x, price });
    expect(Math.abs(value / truth.value - 1)).toBeLessThan(0.1);
    expect(intervals).toBeNull();
  });

  test.each(["ordered", "independent"])("a replay of %s slices earns what the model expects", (coupling) => {
    const series = simulateDiffusion({ process, stepCount: 200_000, stepHours: 0.5 });
    const options = { process: { kind: "fitted-ou" }, price: line, slices: 3, chargeCostGrowth: 0.3, coupling };
    const { replay } = solveSwitching({ ...options, bootstrap: { replicates: 0 } }, series);
    expect(replay.hours).toBe(100_000);
    expect(Math.abs(replay.profit / replay.expectedProfit - 1)).toBeLessThan(0.1);
  });

  test("a replay trades at the data's prices, and warns when the process does not suit them", () => {
    const noisy = price.map((mean, t) => mean + (t % 2 ? 3 : -3));
    const options = {
      process: { ...process, speedPerHour: 0.5, volatility: 1600 },
      price: { bins: 2 },
      slices: 1,
      bootstrap: { replicates: 0 },
    };
    const { slices, replay, warnings } = solveSwitching(options, { hours, x, price: noisy });
    const [{ chargeBelow, dischargeAbove }] = slices;
    let profit = 0;
    let isFull = false;
    x.forEach((demand, t) => {
      if (isFull ? demand < dischargeAbove : demand > chargeBelow) return;
      profit += isFull ? 0.9 * noisy[t] : -noisy[t];
      isFull = !isFull;
    });
    expect(replay.profit).toBeCloseTo(profit, 6);
    expect(warnings).toEqual([expect.stringMatching(/poor forecast/)]);
  });

  test("data too short to resample still give their rule", () => {
    const { value, intervals, warnings } = solveSwitching(
      { slices: 1 },
      { hours: hours.slice(0, 40), x: x.slice(0, 40) },
    );
    expect(value).toBeGreaterThanOrEqual(0);
    expect(intervals).toBeNull();
    expect(warnings).toContainEqual(expect.stringMatching(/No interval can be given/));
    expect(() => solveSwitching({ slices: 1, bootstrap: { blockHours: 1e6 } }, { hours, x })).toThrow(/blockHours/);
  });

  test("data that the scenario leaves unused get a warning", () => {
    const { warnings } = solveSwitching({ process, price: line, slices: 1 }, { hours, x, price });
    expect(warnings).toEqual([expect.stringMatching(/not used/)]);
  });

  test("progress rises to 1, and an abort stops the work", () => {
    const seen = [];
    const options = { slices: 2, bootstrap: { replicates: 10 } };
    solveSwitching(options, { hours, x }, { onProgress: (done) => seen.push(done) });
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
    expect(seen.at(-1)).toBeCloseTo(1, 12);
    expect(() => solveSwitching({}, undefined, { signal: AbortSignal.abort(new Error("stop")) })).toThrow("stop");
  });
});

test("a parsed scenario parses to itself", () => {
  const scenario = switchingSchema.parse({ temperature: {}, price: { kind: "fitted" }, process: { kind: "data" } });
  expect(switchingSchema.parse(scenario)).toEqual(scenario);
});

test.each([
  [{ efficiency: 90 }, /efficiency must be at most 1/],
  [{ slices: 1e9 }, /slices must be at most 10000/],
  [{ process: { speedPerHour: 1e-12 } }, /Use a Brownian motion/],
  [{ process: { kind: "data" } }, /needs a series/],
  [{ price: { kind: "fitted" } }, /needs data with a price/],
  [{ price: { kind: "curve", points: [10, 50].map((money) => [0, money]) } }, /price.points.1.0 .* steep ramp/],
  [{ process: { kind: "geometric", volatility: 0.02, driftPerHour: 0.001 } }, /grow faster than they are discounted/],
])("%j is refused", (options, message) => {
  expect(() => solveSwitching(options)).toThrow(InputError);
  expect(() => solveSwitching(options)).toThrow(message);
});
