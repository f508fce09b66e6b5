import { InfeasibleError } from "@penstock/numerics";
import { expect, test } from "vitest";
import { dispatchGrid } from "../src/index.js";
import { randomCase } from "./cases.js";

/** Infinite where the end level is out of reach. */
function costOf(scenario, series) {
  try {
    return dispatchGrid(scenario, series).cost;
  } catch (error) {
    if (error instanceof InfeasibleError) return Infinity;
    throw error;
  }
}

const cases = Array.from({ length: 600 }, (_, seed) => {
  const { scenario, series } = randomCase(seed + 1, { steps: [1, 3, 30][seed % 3], decades: 2, awkward: true });
  return { seed, scenario, series, cost: costOf(scenario, series) };
});
const excess = (cost, over) => (cost === over ? 0 : (cost - over) / (1e-3 + Math.min(cost, over)));

test("small stores, barred flows and empty steps are optimal or out of reach", () => {
  const solved = cases.filter(({ cost }) => cost < Infinity);
  expect(solved.length).toBeGreaterThan(400);
  for (const { seed, scenario, series } of solved) {
    expect(dispatchGrid(scenario, series).kktResidual, `seed ${seed}`).toBeLessThan(1e-8);
  }
});

test("a step in which nothing is wanted and nothing can flow changes nothing", () => {
  for (const { seed, scenario, series } of cases) {
    const limits = { ...scenario.limits, chargeMW: 0, dischargeMW: 0 };
    const still = { ...scenario, limits, marginMW: 0 };
    const at = seed % (series.hours.length + 1);
    const longer = Object.fromEntries(
      Object.entries(series).map(([name, column]) => [name, column.toSpliced(at, 0, name === "hours" ? 500 : 0)]),
    );
    const [before, after] = [series, longer].map((steps) => costOf({ ...still, end: "free" }, steps));
    expect(Math.abs(excess(after, before)), `seed ${seed}`).toBeLessThan(1e-9);
  }
});

test("the cost scales with the weights", () => {
  for (const { seed, scenario, series, cost } of cases) {
    const weights = Object.fromEntries(Object.entries(scenario.weights).map(([aim, weight]) => [aim, 1000 * weight]));
    expect(Math.abs(excess(costOf({ ...scenario, weights }, series) / 1000, cost)), `seed ${seed}`).toBeLessThan(1e-7);
  }
});

test("a looser limit never costs more", () => {
  for (const { seed, scenario, series, cost } of cases) {
    const { limits, battery } = scenario;
    const looser = [
      ...["chargeMW", "dischargeMW", "gasMW"].map((key) => ({
        limits: { ...limits, [key]: limits[key] && 2 * limits[key] },
      })),
      { limits: {} },
      { battery: { ...battery, energyMWh: 2 * battery.energyMWh + 1e-6 } },
      { end: "free" },
    ];
    for (const change of looser) {
      expect(excess(costOf({ ...scenario, ...change }, series), cost), `seed ${seed}`).toBeLessThan(1e-7);
    }
  }
});
