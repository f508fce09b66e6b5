import { InfeasibleError } from "@penstock/numerics";
import { expect, test } from "vitest";
import { appraiseAgeing } from "../src/index.js";
import { dailyRun, store } from "./runs.js";

const runAt = (depth) => dailyRun({ depth });
const byCalendar = { calendarPerYear: 0.1, lossAtCycleLife: 0 };
const column = ({ cashFlows }, key) => cashFlows.map((year) => +year[key].toFixed(9));

test("a store that cycles fully each day fades geometrically, and its wear is not paid twice", async () => {
  const ageing = { calendarPerYear: 0, cycleLife: 3650, lossAtCycleLife: 0.5 };
  const { cashFlows } = await appraiseAgeing({ ...store({}), ageing }, { runAt });
  expect(cashFlows).toHaveLength(Math.floor(Math.log(0.7) / Math.log(0.95)) + 1);
  for (const { year, health, cycles, cashFlow } of cashFlows) {
    expect([health, cycles / 365, cashFlow / 36500]).toEqual(Array(3).fill(expect.closeTo(0.95 ** (year - 1), 12)));
  }
});

test("with an exponent of 2, cycles half as deep wear a quarter as much", async () => {
  const ageing = { calendarPerYear: 0, cycleLife: 365, lossAtCycleLife: 0.2, depthExponent: 2 };
  const result = await appraiseAgeing({ ...store({ years: 3 }), ageing }, { runAt: () => runAt(0.5) });
  expect(column(result, "health")).toEqual([1, 0.95, 0.9]);
});

test("a year that starts exactly at endOfLife is run, and salvage comes at retirement", async () => {
  const result = await appraiseAgeing({ ...store({ salvageValue: 9 }), ageing: byCalendar }, { runAt });
  expect(column(result, "salvageValue")).toEqual([0, 0, 0, 9]);
});

test("replacement and top-up restore health at their cost, and never after the last year", async () => {
  const live = (keys) => appraiseAgeing({ ...store({ years: 8, ...keys }), ageing: byCalendar }, { runAt });
  const replaced = await live({ replacement: { cost: 5, costPerMWh: 100 } });
  expect(column(replaced, "health")).toEqual([1, 0.9, 0.8, 0.7, 1, 0.9, 0.8, 0.7]);
  expect(column(replaced, "renewalCost")).toEqual([0, 0, 0, 105, 0, 0, 0, 0]);
  const both = await live({ topUp: { costPerMWh: 100 }, replacement: { cost: 70, everyYears: 5 } });
  expect(column(both, "health")).toEqual([1, 0.9, 1, 0.9, 1, 1, 0.9, 1]);
  expect(column(both, "renewalCost")).toEqual([0, 20, 0, 20, 70, 0, 20, 0]);
});

test("scaling from a few healths is exact where profit is linear in size, and says so", async () => {
  const investment = { ...store({ years: 30 }), ageing: {} };
  const [exact, scaled] = await Promise.all(
    [false, true].map((interpolate) => appraiseAgeing(investment, { runAt, interpolate })),
  );
  expect(scaled).toMatchObject({ interpolated: true, solvedHealths: [1, 0.85, 0.7] });
  expect(exact).toMatchObject({ interpolated: false, solvedHealths: exact.cashFlows.map(({ health }) => health) });
  expect(scaled.netPresentValue).toBeCloseTo(exact.netPresentValue, 6);
});

test.each([false, true])(
  "a store too small for its duties retires with the reason (scaled: %s)",
  async (interpolate) => {
    const limited = (health) =>
      health < 0.75 ? Promise.reject(new InfeasibleError("The load is not met.")) : runAt(health);
    const result = await appraiseAgeing({ ...store({}), ageing: byCalendar }, { runAt: limited, interpolate });
    expect(column(result, "health")).toEqual([1, 0.9, 0.8]);
    expect(result.warnings).toEqual([expect.stringMatching(/After year 3, at 70.0%.*The load is not met/)]);
  },
);
