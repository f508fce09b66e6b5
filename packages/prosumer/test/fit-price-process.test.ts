import { simulateDiffusion } from "@penstock/diffusion-fundamentals";
import { expect, test } from "vitest";
import { fitPriceProcess } from "../src/index.js";

const DAY_MS = 86_400_000;

const daily = (price) => ({
  price,
  hours: Array.from(price, () => 24),
  startMs: Array.from(price, (_, t) => Date.UTC(2001, 0, 1) + t * DAY_MS),
});

/** One step for each month from January 2020; null is a gap. */
function monthly(prices) {
  const months = prices.flatMap((price, m) => (price === null ? [] : m));
  return {
    price: months.map((m) => prices[m]),
    startMs: months.map((m) => Date.UTC(2020, m)),
    hours: months.map((m) => (Date.UTC(2020, m + 1) - Date.UTC(2020, m)) / 3.6e6),
  };
}

function brownian(years, seed) {
  const process = { kind: "brownian", driftPerHour: -3 / 8766, volatility: 34 / Math.sqrt(8766) };
  return daily(simulateDiffusion({ process, stepHours: 24, stepCount: Math.floor(365.25 * years), seed }).x);
}

test("changes of 4, −2 and 7 give the figures of a hand calculation, and a warning", () => {
  const fit = fitPriceProcess({}, monthly([50, 54, 52, 59]));
  expect(fit).toMatchObject({
    driftPerYear: 36,
    driftStandardError: expect.closeTo(8 * Math.sqrt(21), 10),
    volatilityOfMeans: expect.closeTo(Math.sqrt(21 * 12), 10),
    volatility: expect.closeTo(Math.sqrt(21 * 18), 10),
    changeCount: 3,
  });
  expect(fit.warnings[0]).toMatch(/too short/);
});

test("on Brownian paths the estimates are centred, the standard errors are their spread, and plain differences are 18% low", () => {
  const fits = Array.from({ length: 300 }, (_, seed) => fitPriceProcess({}, brownian(10, seed)));
  const mean = (value) => fits.reduce((sum, fit) => sum + value(fit), 0) / fits.length;
  expect(Math.abs(mean((fit) => fit.volatility) - 34)).toBeLessThan(0.5);
  expect(Math.abs(mean((fit) => fit.volatilityOfMeans) - 34 * Math.sqrt(2 / 3))).toBeLessThan(0.4);
  expect(Math.abs(mean((fit) => fit.driftPerYear) + 3)).toBeLessThan(1.9);
  expect(Math.abs(mean((fit) => ((fit.driftPerYear + 3) / fit.driftStandardError) ** 2) - 1)).toBeLessThan(0.25);
  expect(Math.abs(mean((fit) => ((fit.volatility - 34) / fit.volatilityStandardError) ** 2) - 1)).toBeLessThan(0.25);
  expect(mean((fit) => Number(fit.warnings.length > 0))).toBeLessThan(0.04);
});

test.each(["week", "year"])("means of each %s give the same volatility", (period) => {
  const { volatility, volatilityStandardError } = fitPriceProcess({ period }, brownian(200, 1));
  expect(Math.abs(volatility - 34)).toBeLessThan(3 * volatilityStandardError + 0.2);
});

test("no change spans a gap, and an incomplete month is left out", () => {
  expect(fitPriceProcess({}, monthly([50, 54, null, 900, 898, 905]))).toMatchObject({
    driftPerYear: 36,
    changeCount: 3,
  });
  const fit = fitPriceProcess({}, daily(Array.from({ length: 100 }, (_, t) => t * t)));
  expect(fit.means.price).toHaveLength(3);
  expect(fit.warnings).toContain("The calibration leaves out 1 incomplete month.");
});

test("means are weighted by time, on the zone's calendar", () => {
  const hours = [18, 6, 24, 24];
  const startMs = [0, 18, 24, 48].map((hour) => Date.UTC(2024, 0, 1, hour - 10));
  const { means } = fitPriceProcess(
    { period: "day" },
    { hours, startMs, price: [0, 8, 5, 1], zone: "Australia/Brisbane" },
  );
  expect([...means.price]).toEqual([2, 5, 1]);
});

test("prices that come back are pointed out", () => {
  const prices = Array.from({ length: 72 }, (_, m) => 50 + 10 * (m % 2));
  expect(fitPriceProcess({}, monthly(prices)).warnings).toEqual([expect.stringMatching(/tend to come back/)]);
});

test("too few months, a flat price and unsorted steps are refused with the cure", () => {
  expect(() => fitPriceProcess({}, monthly([1, 2]))).toThrow(/too short.*calibrateOn/);
  expect(() => fitPriceProcess({}, daily(Array(400).fill(0.1)))).toThrow(/no volatility/);
  const series = monthly([1, 2, 4, 3]);
  expect(() => fitPriceProcess({}, { ...series, startMs: series.startMs.toReversed() })).toThrow(/startMs\[1\].*sort/);
});
