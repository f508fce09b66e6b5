import { expect, test } from "vitest";
import { excessDemand, localClock, syntheticMarket } from "../src/index.js";

const year = syntheticMarket();
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const correlation = (x, y) => {
  const [a, b] = [x, y].map((values) => {
    const centre = mean(values);
    return values.map((value) => value - centre);
  });
  return mean(a.map((value, t) => value * b[t])) / Math.sqrt(mean(a.map((v) => v * v)) * mean(b.map((v) => v * v)));
};

test("a seed fixes the market, and a longer market begins with the shorter", () => {
  expect(syntheticMarket({ days: 2 }).price).toEqual(year.price.slice(0, 48));
  expect(syntheticMarket({ days: 2, seed: 2 }).price).not.toEqual(year.price.slice(0, 48));
});

test("prices follow excess demand, with spikes and negative hours", () => {
  expect(correlation(year.price, excessDemand(year))).toBeGreaterThan(0.6);
  expect(Math.max(...year.price)).toBeGreaterThan(5 * mean(year.price));
  expect(year.price.filter((price) => price < 0).length).toBeGreaterThan(50);
});

test("days and seasons have their shape, and the wind persists", () => {
  const { minuteOfDay, month } = localClock(year.startMs, year.zone);
  const demand = (when) => mean(year.demandMW.filter((_, t) => when(t)));
  expect(demand((t) => minuteOfDay[t] === 18 * 60)).toBeGreaterThan(1.3 * demand((t) => minuteOfDay[t] === 3 * 60));
  expect(demand((t) => month[t] === 1)).toBeGreaterThan(1.2 * demand((t) => month[t] === 7));
  expect(Math.max(...year.solarMW.filter((_, t) => minuteOfDay[t] === 0))).toBe(0);
  expect(correlation(year.windMW.slice(12), year.windMW.slice(0, -12))).toBeGreaterThan(0.6);
});

test("daily steps hold the mean of their hours", () => {
  expect(syntheticMarket({ days: 1, stepMinutes: 1440 }).solarMW[0]).toBeCloseTo(mean(year.solarMW.slice(0, 24)), 1);
});

test("an empty or enormous span is refused", () => {
  expect(() => syntheticMarket({ from: "2024-02", to: "2024-01" })).toThrow(/later than/);
  expect(() => syntheticMarket({ days: 30000, stepMinutes: 1 })).toThrow(/limit/);
});
