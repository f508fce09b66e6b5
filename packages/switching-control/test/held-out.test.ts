import { simulateDiffusion } from "@penstock/diffusion-fundamentals";
import { expect, test } from "vitest";
import { adaptToSeries, solveSwitching } from "../src/index.js";

const store = { slices: 1, bootstrap: { replicates: 0 } };
const hours = Array(8760).fill(1);
const noise = simulateDiffusion({ process: { speedPerHour: 0.05, mean: 0, volatility: 400 }, stepCount: 8760 }).x;
/** A daily and a yearly cycle, which no diffusion has. */
const cyclic = (season) => ({
  hours,
  x: noise.map(
    (x, t) => 25000 + x + 6000 * Math.sin((2 * Math.PI * t) / 24) + season * Math.cos((2 * Math.PI * t) / 8760),
  ),
});

test("with no estimator named, the one that earns more on unseen data is taken, and a named one is kept", () => {
  const series = cyclic(5000);
  const profits = ["local-drift", "hitting-times"].map((estimator) => {
    expect(adaptToSeries({ process: { estimator } }, series).process.estimator).toBe(estimator);
    return solveSwitching({ ...store, process: { estimator } }, series).heldOut.profit;
  });
  expect(profits[1]).toBeGreaterThan(profits[0]);
  expect(solveSwitching(store, series).heldOut).toMatchObject({ hours: 8760, profit: profits[1] });
});

test("a pattern of prices that only one third has is learned in sample, and earns nothing unseen", () => {
  const { x } = cyclic(0);
  const price = x.map((demand, t) => (t < 2920 ? demand / 200 - 75 : 50));
  const { replay, heldOut } = solveSwitching({ ...store, process: { kind: "fitted-ou" } }, { hours, x, price });
  expect(replay.profit).toBeGreaterThan(1000);
  expect(heldOut.profit).toBeLessThanOrEqual(0);
});
