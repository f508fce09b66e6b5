import fc from "fast-check";
import { expect, test } from "vitest";
import { endValueAt, sliceProblem } from "../../src/problem/problem.js";
import { resolveProblem } from "../../src/problem/resolve-problem.js";
import { bestPlan, valueAtStart } from "../../src/schedule/best-plan.js";
import { anySite, attempt, replay } from "./cases.js";
import { milpOptimum } from "./milp.js";

const worth = (plan) => plan.profit + plan.endValue - plan.site.billWithout;

/** Checks a property of the sites that have a plan. */
function forFeasible(maxLength, seed, numRuns, check) {
  const property = fc.property(anySite(maxLength), ({ battery, series }) => {
    const plan = attempt(battery, series);
    fc.pre(plan !== null);
    check(battery, series, plan);
  });
  fc.assert(property, { seed, numRuns });
}

test("a site's optimum, or that there is none, agrees with a HiGHS MILP", () => {
  fc.assert(
    fc.property(anySite(10), ({ battery, series }) => {
      const plan = attempt(battery, series);
      const optimum = milpOptimum(battery, series);
      if (optimum === null) return void expect(plan).toBeNull();
      expect(replay(battery, series, plan.steps) + plan.endValue).toBeCloseTo(optimum, 5);
      expect(worth(plan)).toBeCloseTo(optimum, 5);
    }),
    { seed: 3, numRuns: 250 },
  );
});

test("the bill without a store is the MILP's with a store that can do nothing", () => {
  forFeasible(6, 4, 30, (battery, series, plan) => {
    const none = { ...battery, chargeMW: 0, dischargeMW: 0, selfDischargePerHour: 0, end: "free", windows: [] };
    const site = { ...battery.site, importLimitMW: undefined };
    expect(plan.site.billWithout).toBeCloseTo(-milpOptimum({ ...none, site }, series), 6);
  });
});

test("long plans are feasible, and earn what the value function promised", () => {
  forFeasible(200, 5, 120, (battery, series, plan) => {
    const promised = bestPlan(resolveProblem(battery, series)).upperBound;
    expect(replay(battery, series, plan.steps) + plan.endValue).toBeCloseTo(promised, 6);
  });
});

test("with a price impact the plan is within 0.05% of a bound that no plan of the MILP passes", () => {
  forFeasible(6, 6, 30, (store, series) => {
    const battery = { ...store, priceImpactPerMW: [0.5, 8, 300][series.hours.length % 3] };
    const plan = attempt(battery, series);
    const gain = plan.profit + plan.endValue;
    expect(replay(battery, series, plan.steps) + plan.endValue).toBeCloseTo(worth(plan), 6);
    expect(plan.upperBound - gain).toBeLessThanOrEqual(5e-4 * Math.abs(gain) + 1e-7);
    expect(plan.upperBound - plan.site.billWithout).toBeGreaterThan(milpOptimum(battery, series) - 1e-5);
  });
});

test("a step in which nothing can happen changes nothing", () => {
  forFeasible(30, 7, 60, (battery, series) => {
    const problem = resolveProblem({ ...battery, selfDischargePerHour: 0 }, series);
    fc.pre(attempt(problem.battery, series) !== null);
    const at = series.hours.length >> 1;
    const idle = { hours: 5, importPrice: -70, exportPrice: 90, maxMWh: battery.energyMWh, minMWh: battery.minMWh };
    const longer = Object.entries(problem).map(([key, column]) => [
      key,
      column instanceof Float64Array ? Float64Array.from([...column].toSpliced(at, 0, idle[key] ?? 0)) : column,
    ]);
    const plan = bestPlan(Object.fromEntries(longer));
    expect(plan.powerMW[at]).toBe(0);
    expect(plan.upperBound).toBeCloseTo(bestPlan(problem).upperBound, 7);
  });
});

test("money scales with prices", () => {
  forFeasible(30, 8, 60, (battery, series) => {
    const problem = resolveProblem(battery, series);
    const times = (values) => values.map((value) => 1e4 * value);
    const dearer = {
      ...problem,
      importPrice: times(problem.importPrice),
      exportPrice: times(problem.exportPrice),
      dischargeCostPerMWh: times(problem.dischargeCostPerMWh),
      end: { ...problem.end, value: times(problem.end.value) },
    };
    expect(bestPlan(dearer).upperBound / 1e4).toBeCloseTo(bestPlan(problem).upperBound, 7);
  });
});

test("a looser limit never earns less", () => {
  forFeasible(30, 9, 40, (battery, series, plan) => {
    const { site } = battery;
    const rules = ["curtail", "chargeFromGrid", "dischargeToGrid"].map((rule) => ({ site: { ...site, [rule]: true } }));
    const sizes = ["chargeMW", "dischargeMW", "energyMWh"].map((key) => ({ [key]: battery[key] + 0.3 }));
    for (const looser of [...rules, ...sizes, { windows: [] }, { site: { ...site, importLimitMW: undefined } }]) {
      expect(worth(attempt({ ...battery, ...looser }, series))).toBeGreaterThan(worth(plan) - 1e-7);
    }
  });
});

test("two slices, joined by the worth of the level between them, give the whole optimum", () => {
  forFeasible(30, 10, 60, (battery, series, plan) => {
    const [problem, count] = [resolveProblem(battery, series), series.hours.length];
    fc.pre(count > 1);
    const end = valueAtStart(sliceProblem(problem, count >> 1, count));
    const first = bestPlan({ ...sliceProblem(problem, 0, count >> 1), end });
    const startMWh = first.levelMWh.at(-1);
    expect(first.upperBound).toBeCloseTo(worth(plan), 6);
    expect(bestPlan({ ...sliceProblem(problem, count >> 1, count), startMWh }).upperBound).toBeCloseTo(
      endValueAt(end, startMWh),
      6,
    );
  });
});
