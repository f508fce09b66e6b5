import fc from "fast-check";
import { expect, test } from "vitest";
import { appraiseInvestment } from "../../src/index.js";

const year = (profit) => ({ profit, hours: 8760, basis: "a guess" });
const discounted = (flow, rate, years) =>
  Array.from({ length: years }, (_, k) => flow / (1 + rate) ** (k + 1)).reduce((sum, term) => sum + term);

test("two years of 60 on 100 return the root of the quadratic", () => {
  const result = appraiseInvestment({ finance: { capitalCost: 100, yearlyCost: 10, years: 2 } }, year(70));
  expect(result.internalRateOfReturn).toBeCloseTo((60 + Math.sqrt(3600 + 24000)) / 200 - 1, 12);
  expect(result).toMatchObject({ basis: "a guess", annualCashFlow: 60, paybackYears: 100 / 60, warnings: [] });
});

test("the value is the sum of discounted years, and is zero at the rate of return", () => {
  const cases = [fc.integer({ min: 1, max: 1e7 }), fc.integer({ min: 1, max: 200 }), fc.nat(50)] as const;
  const property = fc.property(...cases, (profit, years, percent) => {
    const finance = { capitalCost: 5e5, years, discountRate: percent / 100 };
    const result = appraiseInvestment({ finance }, year(profit));
    expect((result.netPresentValue + 5e5) / discounted(profit, percent / 100, years)).toBeCloseTo(1, 8);
    expect(discounted(profit, result.internalRateOfReturn, years) / 5e5).toBeCloseTo(1, 8);
  });
  fc.assert(property, { seed: 1 });
});

test("a store that loses money has no rate of return and no payback", () => {
  const result = appraiseInvestment({ finance: { capitalCost: 9, yearlyCost: 5, discountRate: 0 } }, year(4));
  expect(result).toMatchObject({ netPresentValue: -24, internalRateOfReturn: null, paybackYears: null });
});

test("capital cost follows the store's size", () => {
  const finance = { capitalCost: 1, capitalCostPerMWh: 10, capitalCostPerMW: 100 };
  expect(appraiseInvestment({ energyMWh: 4, chargeMW: 3, finance }, year(1)).capitalCost).toBe(341);
});

test("a short period is scaled up with a warning, and a leap year counts as one year", () => {
  const over = (hours) => appraiseInvestment({ finance: { capitalCost: 1 } }, { ...year(100), hours });
  expect(over(876)).toMatchObject({ annualProfit: 1000, warnings: [expect.stringContaining("36 days")] });
  expect(over(8784)).toMatchObject({ annualProfit: 100, warnings: [] });
  expect(over(17520)).toMatchObject({ annualProfit: 50, warnings: [] });
});

test("missing costs and a rate given in percent are refused", () => {
  expect(() => appraiseInvestment({}, year(1))).toThrow(/add finance/);
  expect(() => appraiseInvestment({ finance: { years: 3 } }, year(1))).toThrow(/finance needs a capitalCost/);
  expect(() => appraiseInvestment({ finance: { capitalCost: 1, discountRate: 8 } }, year(1))).toThrow(/0.08 for 8%/);
});
