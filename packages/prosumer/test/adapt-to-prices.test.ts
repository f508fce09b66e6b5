import { syntheticMarket } from "@penstock/market-data";
import { expect, test } from "vitest";
import { adaptToPrices, fitPriceProcess, solveProsumers } from "../src/index.js";

const market = syntheticMarket({ days: 60 });

test("prices fill in what a scenario leaves out, and nothing that it states", () => {
  const { volatility } = fitPriceProcess({ period: "week" }, market);
  const stated = { calibrateOn: "week", price: { driftPerYear: 0 } };
  expect(adaptToPrices(stated, market)).toEqual({ calibrateOn: "week", price: { driftPerYear: 0, volatility } });
});

test("a malformed price is still refused by name", () => {
  expect(() => solveProsumers(adaptToPrices({ price: 80 }, market))).toThrow("price must be a group of keys");
});
