import { expect, test } from "vitest";
import { appraiseEarnings, appraiseRun } from "../src/index.js";
import { dailyRun, store } from "./runs.js";

const PROFIT = 95 * 365;
const growing = (growth, rate, years) => (1 - ((1 + growth) / (1 + rate)) ** years) / (rate - growth);

test("growth, inflation and salvage give the growing annuity's closed form", () => {
  const keys = { yearlyCost: 3000, revenueChangePerYear: -0.03, costInflationPerYear: 0.02, salvageValue: 7000 };
  const value = (rate) =>
    PROFIT * growing(-0.03, rate, 15) - 3000 * growing(0.02, rate, 15) + 7000 / (1 + rate) ** 15 - 1e5;
  const result = appraiseRun(store(keys), dailyRun());
  expect(result.netPresentValue).toBeCloseTo(value(0.08), 6);
  expect(value(result.internalRateOfReturn)).toBeCloseTo(0, 6);
  const fromProfit = appraiseEarnings(store(keys), { profit: PROFIT, hours: 8760, basis: "a guess" });
  expect(result).toMatchObject(fromProfit);
});

test("the levelised cost is the selling price at which the store breaks even", () => {
  const investment = store({ yearlyCost: 900, salvageValue: 5000, replacement: { cost: 4e4, everyYears: 6 } });
  const { levelisedCostPerMWh, cashFlows } = appraiseRun(investment, dailyRun());
  expect(cashFlows.filter(({ renewalCost }) => renewalCost === 4e4).map(({ year }) => year)).toEqual([6, 12]);
  expect(appraiseRun(investment, dailyRun({ sell: () => levelisedCostPerMWh })).netPresentValue).toBeCloseTo(0, 6);
});

test("payback is the time from which the capital stays repaid", () => {
  const capitalCost = PROFIT / 1.08 + PROFIT / 1.08 ** 2 / 2;
  expect(appraiseRun(store({ capitalCost }), dailyRun()).discountedPaybackYears).toBeCloseTo(1.5, 12);
  expect(appraiseRun(store({ years: 2 }), dailyRun()).discountedPaybackYears).toBeNull();
  const replacement = { cost: 2.5 * PROFIT, everyYears: 3 };
  expect(appraiseRun(store({ capitalCost: PROFIT, years: 6, replacement }), dailyRun()).paybackYears).toBeCloseTo(
    3.5,
    12,
  );
});

test("of two rates of return the higher is given", () => {
  // −100 + 230 / (1 + r) − 132 / (1 + r)² is zero at 10% and 20%.
  const investment = store({ capitalCost: 100, years: 2, salvageValue: -362 });
  const { internalRateOfReturn } = appraiseEarnings(investment, { profit: 230, hours: 8760, basis: "a guess" });
  expect(internalRateOfReturn).toBeCloseTo(0.2, 12);
});

test("a part year is scaled up and has no spread, and several years are each shown", () => {
  const short = appraiseRun(store({}), dailyRun({ days: 73, depth: 0.3 }));
  expect(short).toMatchObject({
    spread: null,
    netPresentValueAtP90: null,
    warnings: [expect.stringMatching(/73 days/)],
  });
  expect(short.cycleDepths.filter(({ count }) => count > 0)).toEqual([{ from: 0.2, to: 0.3, count: 365 }]);
  expect(appraiseRun(store({}), dailyRun({ days: 740, sell: (day) => (day < 365 ? 120 : 30) })).calendarYears).toEqual([
    { year: 2021, days: 365, profit: PROFIT },
    { year: 2022, days: 365, profit: 5 * 365 },
    { year: 2023, days: 10, profit: 50 },
  ]);
});

test("keys that can do nothing are warned of, and a missing series is refused", () => {
  expect(appraiseRun(store({ topUp: { cost: 1 }, replacement: { cost: 1 } }), dailyRun()).warnings).toHaveLength(2);
  expect(() => appraiseRun(store({}), { ...dailyRun(), steps: undefined })).toThrow(/hours must be a list/);
  expect(() => appraiseRun(store({ costInflationPerYear: 2 }), dailyRun())).toThrow(/0.02 for 2%/);
});
