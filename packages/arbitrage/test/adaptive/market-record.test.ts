import { expect, test } from "vitest";
import { MarketRecord } from "../../src/adaptive/market-record.js";
import { HOUR } from "../markets.js";

test("the record never spans more than five years, and keeps the newer half", () => {
  const record = new MarketRecord("UTC", []);
  const years = [];
  for (let day = 0; day < 11 * 365; day += 0.25) {
    record.add({ startMs: 24 * HOUR * day, hours: 6, price: day });
    if (record.trim()) years.push([record.price[0], day].map((days) => Math.round(days / 36.525) / 10));
  }
  expect(years).toEqual([
    [2.5, 5],
    [5, 7.5],
    [7.5, 10],
  ]);
});
