import { expect, test } from "vitest";
import { bestPath } from "../../src/lattice/best-path.js";
import { Lattice } from "../../src/lattice/lattice.js";
import { createProblem } from "../../src/lattice/problem.js";
import { Windows } from "../../src/lattice/windows.js";
import { replayPlant } from "../../src/plant/replay.js";
import { hourly, repeat, wavyPrices } from "../plants.js";

function solve(options, prices, flowStep, mostValues?, mostFlows?) {
  const problem = createProblem(options, prices, {});
  const lattice = new Lattice(problem, flowStep * problem.plant.barPerFlowHour, "inward", mostFlows);
  return bestPath(lattice, new Windows(lattice), {}, mostValues);
}

test.each([
  [2, Infinity, [-8, -6, -4, 0, 4, 6, 8]],
  [0.8, 3, [-8, -6.4, -4, 0, 4, 5.6, 8]],
])(
  "the best path is the best of all lattice paths, tried one by one (%d kg/s a node, %d flows)",
  (flowStep, mostFlows, offered) => {
    const flows = { minKgS: 4, maxKgS: 8, startCost: 9 };
    const options = { cavern: { volumeM3: 1500 }, compressor: flows, turbine: { ...flows, costPerMWh: 5 } };
    const prices = hourly([70, -15, 10, 160, 25]);
    const choices = offered;
    const plans = prices.price.reduce((all) => all.flatMap((plan) => choices.map((flow) => [...plan, flow])), [[]]);
    const barPerFlow = createProblem(options, prices, {}).plant.barPerFlowHour;
    const profits = plans
      .filter((plan) => {
        let moved = 0;
        return (
          plan.every((flow) => {
            moved += flow;
            return Math.abs(moved) * barPerFlow <= 15;
          }) && Math.abs(moved) < 1e-9
        );
      })
      .map((flowKgS) => replayPlant(options, { ...prices, flowKgS }).profit);
    expect(
      replayPlant(options, { ...prices, flowKgS: solve(options, prices, flowStep, undefined, mostFlows) }).profit,
    ).toBeCloseTo(Math.max(...profits), 9);
  },
);

test("keeping few values and computing the rest again changes nothing", () => {
  const options = { compressor: { startCost: 15 } };
  const prices = wavyPrices([...repeat(300, 1), ...repeat(333, 0.5)]);
  const stored = solve(options, prices, 1, Infinity);
  expect(stored.some((flow) => flow > 0)).toBe(true);
  expect(solve(options, prices, 1, 50_000)).toEqual(stored);
  expect(solve(options, prices, 1, 100)).toEqual(stored);
});
