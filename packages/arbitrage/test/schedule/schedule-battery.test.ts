import fc from "fast-check";
import { expect, test } from "vitest";
import { batterySchema, scheduleBattery } from "../../src/index.js";
import { resolveProblem } from "../../src/problem/resolve-problem.js";
import { exactPlan } from "../../src/schedule/exact-plan.js";
import { anyBattery, anyPrices, attempt, replay } from "./cases.js";
import { milpOptimum } from "./milp.js";

const hourly = (...price) => ({ price, hours: price.map(() => 1) });
const wave = (length, mean) =>
  hourly(...Array.from({ length }, (_, t) => mean + 40 * Math.sin(t / 3.8) + 25 * Math.sin(t * t)));

test("the optimum, or that there is none, agrees with a HiGHS MILP", () => {
  fc.assert(
    fc.property(anyBattery, anyPrices(14), (battery, prices) => {
      const plan = attempt(battery, prices);
      const optimum = milpOptimum(battery, prices);
      if (optimum === null) return void expect(plan).toBeNull();
      expect(replay(battery, prices, plan.steps) + plan.endValue).toBeCloseTo(optimum, 5);
      expect(plan.profit + plan.endValue).toBeCloseTo(optimum, 5);
    }),
    { seed: 1, numRuns: 250 },
  );
});

test("long plans are feasible and earn what the value function promised", () => {
  fc.assert(
    fc.property(anyBattery, anyPrices(400), (battery, prices) => {
      const plan = attempt(battery, prices);
      fc.pre(plan !== null);
      const optimum = exactPlan(resolveProblem(battery, prices), {}).upperBound;
      expect(replay(battery, prices, plan.steps) + plan.endValue).toBeCloseTo(optimum, 6);
      expect(plan.upperBound).toBeCloseTo(optimum, 6);
    }),
    { seed: 2, numRuns: 200 },
  );
});

test("a full store does not burn energy at a negative price, as a linear programme would", () => {
  const plan = scheduleBattery({ startMWh: 2 }, hourly(-100));
  expect([plan.profit, ...plan.steps.powerMW]).toEqual([0, 0]);
});

test("it pays to discharge at a negative price to make room for a lower one", () => {
  const plan = scheduleBattery({ startMWh: 2 }, hourly(-100, -100));
  expect([...plan.steps.powerMW]).toEqual([expect.closeTo(0.9025, 12), -1]);
  expect(plan.profit).toBeCloseTo(9.75, 10);
});

test.each([
  ["a flat price without losses", { chargeEfficiency: 1, dischargeEfficiency: 1 }, hourly(5, 5, 5)],
  ["a spread that only covers the losses", {}, hourly(90.25, 100)],
  ["a spread that only covers the wear", { wearCostPerMWh: 10 }, hourly(90.25, 110)],
  ["a price of zero", { startMWh: 1 }, hourly(0, 0)],
  ["negative prices that only cover the losses", { startMWh: 2 }, hourly(-100, -90.25)],
  ["a store with no usable capacity", { minMWh: 2 }, hourly(-50, 90)],
])("ties go to idling: %s", (_, battery, prices) => {
  const plan = scheduleBattery(battery, prices);
  expect([plan.cycles, ...plan.steps.powerMW].every((value) => value === 0)).toBe(true);
});

test("the marginal value is the slope of the optimum of the remaining steps", () => {
  const nudge = 1e-6;
  const battery = {
    energyMWh: 3,
    minMWh: 0.2,
    selfDischargePerHour: 0.01,
    wearCostPerMWh: 3,
    end: { valuePerMWh: 20 },
  };
  for (const prices of [wave(60, 50), wave(60, -10)]) {
    const { levelMWh, marginalValuePerMWh } = scheduleBattery(battery, prices).steps;
    for (let t = 0; t < 59; t++) {
      const rest = (startMWh) =>
        scheduleBattery({ ...battery, startMWh }, hourly(...prices.price.slice(t + 1))).upperBound;
      const change = levelMWh[t] + nudge > 3 ? -nudge : nudge;
      expect(marginalValuePerMWh[t]).toBeCloseTo((rest(levelMWh[t] + change) - rest(levelMWh[t])) / change, 4);
    }
    expect(marginalValuePerMWh[59]).toBe(20);
  }
});

test("with a fixed final level, the last step keeps the marginal value before it", () => {
  const { marginalValuePerMWh } = scheduleBattery({ end: "start" }, hourly(10, 100)).steps;
  expect([...marginalValuePerMWh]).toEqual([95, 95]);
});

test("a plan is the same when its curves do not all fit in memory", () => {
  const battery = batterySchema.parse({ energyMWh: 6, selfDischargePerHour: 0.002 });
  const problem = resolveProblem(battery, wave(500, -15));
  expect(exactPlan(problem, {}, undefined, 100)).toEqual(exactPlan(problem, {}));
});

test("limits that can only just be met are met", () => {
  expect(scheduleBattery({ energyMWh: 9, end: { levelMWh: 2.85 } }, hourly(1, 2, 3)).profit).toBeCloseTo(-6, 10);
  const leaky = { chargeMW: 0.1, chargeEfficiency: 1, minMWh: 1, selfDischargePerHour: 0.1 };
  expect(scheduleBattery(leaky, wave(2000, 50)).steps.powerMW.every((power) => power === -0.1)).toBe(true);
});

test("a step so long that nothing is left still gives a plan", () => {
  const plan = scheduleBattery({ selfDischargePerHour: 0.9 }, { hours: [744, 744], price: [-19, 50] });
  expect(plan.profit).toBeCloseTo(40, 10);
});

test("an infeasible store is told what it can reach", () => {
  expect(() => scheduleBattery({ energyMWh: 9, end: { levelMWh: 9 } }, hourly(1, 2))).toThrow("between 0 and 1.9 MWh");
  expect(() => scheduleBattery({ minMWh: 1, chargeMW: 0.01, selfDischargePerHour: 0.1 }, hourly(1))).toThrow(
    "below minMWh (1) in step 1",
  );
});

test("bad input is refused by name", () => {
  expect(() => scheduleBattery({ startMWh: 3 }, hourly(1))).toThrow(
    "startMWh must lie between minMWh (0) and energyMWh (2)",
  );
  expect(() => scheduleBattery({ end: { levelMWh: 3 } }, hourly(1))).toThrow("end.levelMWh must lie between");
  expect(() => scheduleBattery({}, hourly(1, Number.NaN))).toThrow("price[1]");
});

test("progress rises to 1, and a signal stops the work", () => {
  const seen = [];
  scheduleBattery({}, wave(9000, 50), { onProgress: (done) => seen.push(done) });
  expect(seen).toEqual([expect.closeTo(0.09, 2), expect.closeTo(0.545, 2), 1]);
  expect(() => scheduleBattery({}, hourly(1), { signal: AbortSignal.abort(new Error("enough")) })).toThrow("enough");
});
