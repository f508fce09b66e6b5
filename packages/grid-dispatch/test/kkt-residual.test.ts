import { expect, test } from "vitest";
import { dispatchGrid, gridSchema } from "../src/index.js";
import { kktResidual } from "../src/kkt-residual.js";
import { poseProblem } from "../src/problem.js";
import { smoothSeries } from "./cases.js";

const week = smoothSeries(7, 0.5);
const judge = (options, steps) => kktResidual(poseProblem(gridSchema.parse(options), week), steps);

test.each([
  ["chargeMW", 1],
  ["dischargeMW", 1],
  ["gasMW", 1],
  ["windShare", -1e-4],
  ["solarShare", -1e-3],
  ["levelMWh", 1],
  ["costate", 0.001],
  ["marginalCost", 0.001],
  ["emptyMultiplier", 0.001],
  ["fullMultiplier", 0.001],
  ["chargeMultiplier", 0.001],
  ["dischargeMultiplier", 0.001],
  ["gasMultiplier", 0.001],
  ["windMultiplier", 20],
  ["solarMultiplier", 20],
])("a small error in one step's %s is seen", (column, error) => {
  const { steps } = dispatchGrid({}, week);
  expect(judge({}, steps)).toBeLessThan(1e-12);
  steps[column][24] += error;
  expect(judge({}, steps)).toBeGreaterThan(1e-6);
});

test.each([
  ["a smaller battery", { battery: { energyMWh: 59000 } }],
  ["a larger battery", { battery: { energyMWh: 61000 } }],
  ["a gas limit", { limits: { gasMW: 15000 } }],
  ["a fixed end", { end: "start" }],
])("the optimum with %s fails the conditions of the default problem, and the reverse", (_, options) => {
  expect(judge({}, dispatchGrid(options, week).steps)).toBeGreaterThan(1e-3);
  expect(judge(options, dispatchGrid({}, week).steps)).toBeGreaterThan(1e-3);
});
