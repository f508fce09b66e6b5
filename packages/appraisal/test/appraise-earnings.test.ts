import { expect, test } from "vitest";
import { appraiseEarnings } from "../src/index.js";

test("capital cost follows the store's size", () => {
  const finance = { capitalCost: 1, capitalCostPerMWh: 10, capitalCostPerMW: 100 };
  const earnings = { profit: 1, hours: 8760, basis: "a guess" };
  expect(appraiseEarnings({ energyMWh: 4, powerMW: 3, finance }, earnings).capitalCost).toBe(341);
});
