import { expect, test } from "vitest";
import { appraiseSchedule } from "../../src/index.js";

test.each([
  ["2023-04-10", 3, 365 / 30],
  ["2023-01-16", 365, 12],
])("from %s, %i days save a year's peak charges, and no more", async (from, days, months) => {
  const steps = Array.from({ length: 2 * days }, (_, t) => t);
  const series = { hours: steps.map(() => 12), startMs: steps.map((t) => Date.parse(from) + t * 12 * 3_600_000) };
  const { annualProfit } = await appraiseSchedule(
    {
      energyMWh: 12,
      chargeEfficiency: 1,
      dischargeEfficiency: 1,
      site: { load: steps.map((t) => 2 * (t % 2)) },
      tariff: { import: { share: 0 }, export: { share: 0 }, peakPerMW: 1000 },
      finance: { capitalCost: 1 },
    },
    series,
  );
  expect(annualProfit).toBeCloseTo(1000 * months, 2);
});
