import { ConvergenceError, InfeasibleError, InputError } from "@penstock/numerics";
import { describe, expect, test } from "vitest";
import { scheduleByWavelets } from "../../src/index.js";
import { cyclingPrices } from "./prices.js";

/** Make `total` by the end, at a cost of price · rate². Resting misses the target, so the start is infeasible. */
const factory = (total, changes = {}) => ({
  states: [{ min: 0, max: 100, start: 0 }],
  modes: [{ min: [0], max: [4] }],
  step: ({ price, inputs: [rate], states: [made] }) => ({ cost: price * rate ** 2, next: [made + rate] }),
  targets: ([made]) => [made - total],
  ...changes,
});
const prices = cyclingPrices(12, { mean: 60 });
const inverseSum = prices.price.reduce((sum, price) => sum + 1 / price, 0);

describe("against independent answers", () => {
  test("a quadratic cost is spread in inverse proportion to the price", async () => {
    const { cost } = await scheduleByWavelets(factory(12), prices);
    expect(cost / (12 ** 2 / inverseSum)).toBeCloseTo(1, 4);
  });

  test("a nonlinear state equation and a target in large units are met", async () => {
    // The same problem with the power as input, so that its square root is made.
    const problem = factory(12, {
      modes: [{ min: [0.01], max: [16] }],
      step: ({ price, inputs: [power], states: [made] }) => ({ cost: price * power, next: [made + Math.sqrt(power)] }),
      targets: ([made]) => [1e9 * (made ** 2 - 12 ** 2)],
    });
    const { cost, steps } = await scheduleByWavelets(problem, prices);
    expect(steps.inputs[0].reduce((made, power) => made + Math.sqrt(power), 0)).toBeCloseTo(12, 6);
    expect(cost / (12 ** 2 / inverseSum)).toBeCloseTo(1, 3);
  });

  test("an on/off process with a start cost matches brute force, though its first grids are infeasible", async () => {
    const modes = [
      { min: [0], max: [0] },
      { min: [1], max: [1], startCost: 25 },
    ];
    const costOf = (on) => on.reduce((sum, x, t) => sum + x * (prices.price[t] + (on[t - 1] ? 0 : 25)), 0);
    const plans = Array.from({ length: 2 ** 12 }, (_, bits) => prices.price.map((_, t) => (bits >> t) & 1));
    const least = Math.min(...plans.filter((on) => on.filter(Boolean).length === 5).map(costOf));
    const { cost, iterations } = await scheduleByWavelets(factory(5, { modes }), prices);
    expect(cost).toBeCloseTo(least, 9);
    expect(iterations[0].dofs).toBeGreaterThan(4);
  });

  test("a problem without states takes the best input in each step", async () => {
    const step = ({ price, inputs: [x] }) => ({ cost: x * x - (price / 25) * x, next: [] });
    const { cost } = await scheduleByWavelets({ states: [], modes: [{ min: [0], max: [4] }], step }, prices);
    expect(cost / prices.price.reduce((sum, price) => sum - (price / 50) ** 2, 0)).toBeCloseTo(1, 4);
  });
});

test("the model is never asked about a point outside its ranges", async () => {
  const { step } = factory(0);
  const seen = [];
  const watched = (at) => {
    seen.push(at.inputs[0], 4 - at.inputs[0], at.states[0], 12 - at.states[0]);
    return step(at);
  };
  await scheduleByWavelets(factory(12, { states: [{ min: 0, max: 12, start: 0 }], step: watched }), prices);
  expect(seen.reduce((a, b) => Math.min(a, b))).toBe(0);
});

describe("failures", () => {
  test("a target out of reach is infeasible", async () => {
    await expect(scheduleByWavelets(factory(49), prices)).rejects.toThrow(InfeasibleError);
  });

  test("running out of time before any feasible plan is not called infeasible", async () => {
    const hurried = factory(12, { wavelet: { timeLimitSeconds: 1e-9 } });
    await expect(scheduleByWavelets(hurried, prices)).rejects.toThrow(ConvergenceError);
  });

  test("numbers that HiGHS cannot take give a message of our own", async () => {
    const step = ({ inputs: [rate], states: [made] }) => ({ cost: rate, next: [made + 1e30 * rate] });
    await expect(scheduleByWavelets(factory(12, { step }), prices)).rejects.toThrow(ConvergenceError);
  });

  test.each([
    [{ step: undefined }, /step must be a function/],
    [{ step: () => undefined }, /finite cost, but gave undefined for step 0/],
    [{ step: ({ t, states }) => ({ cost: t === 7 ? Number.NaN : 0, next: states }) }, /NaN for step 7, mode 0/],
    [{ step: () => ({ cost: 0, next: [] }) }, /a finite number for each state/],
    [{ step: ({ inputs, states }) => ({ cost: 0, next: states, limits: inputs[0] ? [1] : [] }) }, /as many each time/],
    [{ targets: () => 0 }, /targets must return a list/],
    [{ states: [{ min: 0, max: 1, start: 2 }] }, /states.0.start must lie between/],
    [{ modes: [{ min: [1], max: [0] }] }, /modes.0.max must/],
    [
      {
        modes: [
          { min: [0], max: [1] },
          { min: [0, 0], max: [1, 1] },
        ],
      },
      /same number of inputs/,
    ],
    [{ wavelet: { insertion: 70 } }, /wavelet.insertion must be at most 1/],
  ])("a faulty problem is refused with its place: %#", async (changes, message) => {
    const run = scheduleByWavelets(factory(12, changes), prices);
    await expect(run).rejects.toThrow(InputError);
    await expect(run).rejects.toThrow(message);
  });
});
