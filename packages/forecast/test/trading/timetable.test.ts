import { expect, test } from "vitest";
import { expectedPrices, tradingRounds, tradingSchema, yesterdaysPrices } from "../../src/index.js";

// Four days in Berlin from 29 March 2025. The second has 23 hours.
const startMs = Array.from({ length: 95 }, (_, t) => Date.parse("2025-03-29T00:00+01:00") + t * 3_600_000);
const steps = { startMs, hours: startMs.map(() => 1), zone: "Europe/Berlin" };
const rounds = (trading, first) => [...tradingRounds(tradingSchema.parse(trading), steps, first, 30)];
const table = (trading, first) => rounds(trading, first).map(Object.values);

test("live prices come one at a time", () => {
  expect(table({}, 93)).toEqual([
    [93, 94, 94, 95],
    [94, 95, 95, 95],
  ]);
});

test("published prices come with the first step that starts at or after the time, on the market's clock", () => {
  expect(table({ timing: "published", at: "12:45" }, 0)).toEqual([
    [0, 13, 24, 54],
    [13, 36, 47, 77],
    [36, 60, 71, 95],
    [60, 95, 95, 95],
  ]);
});

test("an auction's day is fixed before any of its prices, even if trading starts in the middle of it", () => {
  expect(table({ timing: "auction" }, 30)).toEqual([
    [30, 47, 24, 54],
    [47, 71, 47, 77],
    [71, 95, 71, 95],
  ]);
});

test.each(["published", "auction"])("%s: prices that are not yet known change no expected price", (timing) => {
  const [round] = rounds({ timing }, 30);
  const prices = startMs.map((_, t) => 50 + 20 * Math.sin(t / 4));
  const changed = prices.map((price, t) => (t < round.known ? price : -price));
  expect(expectedPrices(steps, changed)(round)).toEqual(expectedPrices(steps, prices)(round));
});

test("the user's forecast stands in for the round's day, and its later values are not read", () => {
  const [round] = rounds({ timing: "auction" }, 47);
  const own = startMs.map((_, t) => (t < round.to ? t : NaN));
  const expected = expectedPrices(steps, steps.hours, own)(round);
  expect([...expected.subarray(0, 24)]).toEqual(own.slice(47, 71));
  expect(expected.every(Number.isFinite)).toBe(true);
});

test("yesterday's prices are repeated by the clock, across a change of it", () => {
  const [round] = rounds({ timing: "auction" }, 24);
  const prices = startMs.map((_, t) => t);
  expect([...yesterdaysPrices(steps, prices)(round).subarray(0, 4)]).toEqual([0, 1, 3, 4]);
});

test("a time that YAML read as a number is refused with an example", () => {
  expect(() => tradingSchema.parse({ at: 780 })).toThrow(/in quotes/);
});
