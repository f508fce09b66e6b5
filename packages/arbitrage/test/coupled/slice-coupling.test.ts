import { loadHighs } from "@penstock/programme";
import { expect, test } from "vitest";
import { bestCoupledPlan } from "../../src/coupled/best-coupled-plan.js";
import { sliceCoupling } from "../../src/coupled/coupling.js";
import { resolveCoupling } from "../../src/coupled/resolve-coupling.js";
import { batterySchema } from "../../src/index.js";
import { sliceProblem } from "../../src/problem/problem.js";
import { resolveProblem } from "../../src/problem/resolve-problem.js";
import { timetable } from "./cases.js";

const highs = await loadHighs();

/** Plans the second and third hour of a day, whose prices are 10 and 110. */
function planSlice(keys, carried) {
  const battery = batterySchema.parse({ energyMWh: 1, chargeEfficiency: 1, dischargeEfficiency: 1, ...keys });
  const problem = resolveProblem(battery, { ...timetable("2024-01-01T00:00Z", "UTC", 4), price: [0, 10, 110, 0] });
  return bestCoupledPlan(
    highs,
    sliceProblem(problem, 1, 3),
    sliceCoupling(resolveCoupling(battery, problem), 1, 3, carried),
  );
}

test("a slice has only what is left of the day's and the year's cycles", () => {
  expect(planSlice({ warranty: { cyclesPerDay: 1 } }, { todayMWh: 0.75 }).value).toBeCloseTo(25, 9);
  expect(planSlice({ warranty: { cyclesPerYear: 8784 / 4 } }, { thisYearMWh: 0.5 }).value).toBeCloseTo(50, 9);
});

test("a slice imports freely up to the month's peak so far", () => {
  expect([...planSlice({ tariff: { peakPerMW: 1000 } }, { peakMW: 0.4 }).powerMW]).toEqual([-0.4, 0.4]);
});

test("a slice keeps the amount of a block that has begun", () => {
  const plan = planSlice({ reserves: [{ name: "a", direction: "down", price: 1, blockHours: 4 }] }, { heldMW: [0.5] });
  expect([...plan.heldMW[0], ...plan.powerMW]).toEqual([0.5, 0.5, -0.5, 0.5]);
});
