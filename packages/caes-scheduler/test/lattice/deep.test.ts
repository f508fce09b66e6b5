import { expect, test } from "vitest";
import { huntorfSizedPlant } from "../../src/index.js";
import { coarsestFit, lostFlow } from "../../src/lattice/align.js";
import { planOn } from "../../src/lattice/plan-on.js";
import { createProblem } from "../../src/lattice/problem.js";
import { searchPlan } from "../../src/lattice/search.js";
import { unitMoveBar } from "../../src/lattice/size.js";
import { chooseStages } from "../../src/lattice/stages.js";
import { repeat, wavyPrices } from "../plants.js";

const cavern = { ...huntorfSizedPlant.cavern, volumeM3: 1e6 };
const problem = createProblem({ ...huntorfSizedPlant, cavern }, wavyPrices(repeat(48 * 288, 1 / 12)), {});
const unitBar = unitMoveBar(problem);

test("seven nodes to 108 kg/s are the fewest that come within 0.2% of 417", () => {
  expect(coarsestFit(problem, unitBar, unitBar / 20, 2e-3)).toBeCloseTo(unitBar / 7, 12);
  expect(lostFlow(problem, unitBar / 7)).toBeCloseTo(1 - (27 * 108) / 7 / 417, 9);
});

test("a deep cavern's search starts rough, and ends above a well-fitting lattice over the whole cavern", () => {
  expect(chooseStages(problem).firstBar).toBeGreaterThan(unitBar / 1.1);
  expect(searchPlan(problem, {}).profit).toBeGreaterThan(planOn(problem, unitBar / 7, {}).profit);
});

test("a deep cavern's first lattice has a move for a turbine of one flow, and so a way back to the start", () => {
  const { compressor, turbine } = huntorfSizedPlant;
  const plant = {
    cavern,
    compressor: { ...compressor, minKgS: 48, maxKgS: 80 },
    turbine: { ...turbine, minKgS: 88.5, maxKgS: 88.5, costPerMWh: 0 },
  };
  const { firstBar } = chooseStages(createProblem(plant, problem, {}));
  expect(planOn(createProblem(plant, wavyPrices(repeat(576, 1 / 12)), {}), firstBar, {}).profit).toBeGreaterThan(0);
});
