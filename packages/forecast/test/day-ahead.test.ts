import { localClock, syntheticMarket } from "@penstock/market-data";
import { expect, test } from "vitest";
import { DayAheadForecaster } from "../src/index.js";

const zone = "Europe/Berlin";
const stepsOf = (days, stepMinutes) => ({ ...syntheticMarket({ from: "2025-01-05T23:00Z", days, stepMinutes }), zone });

/** The mean absolute error of forecasts made each midnight, and that of repeating yesterday, after 40 days. */
function errors(steps, values) {
  const { day } = localClock(steps.startMs, zone);
  const forecaster = new DayAheadForecaster(steps);
  const perDay = Math.round(24 / steps.hours[0]);
  let [ours, yesterdays, count] = [0, 0, 0];
  for (let t = 40 * perDay; t + perDay <= day.length; t++) {
    if (day[t] === day[t - 1]) continue;
    forecaster.forecast(values, t, t + perDay).forEach((value, k) => {
      ours += Math.abs(value - values[t + k]);
      yesterdays += Math.abs(values[t + k - perDay] - values[t + k]);
      count++;
    });
  }
  return { ours: ours / count, yesterdays: yesterdays / count };
}

test("it errs less than yesterday's prices do", () => {
  const steps = stepsOf(200, 60);
  const { ours, yesterdays } = errors(steps, steps.price);
  expect(ours).toBeLessThan(yesterdays);
});

test("it follows the local clock through its change, and the pattern within the hour", () => {
  const steps = stepsOf(100, 15);
  const values = Float64Array.from(
    localClock(steps.startMs, zone).minuteOfDay,
    (minute) => (minute >= 1020 && minute < 1200 ? 90 : 50) + (minute % 60) / 5,
  );
  // Leaving out the pattern within the hour would alone cost 3.
  expect(errors(steps, values).ours).toBeLessThan(1);
});

test.each([5, 60, 240, 1440, 4000])("steps of %d minutes: nothing later is read, and money scales", (stepMinutes) => {
  const steps = stepsOf(30, stepMinutes);
  const count = steps.price.length;
  const [plain, blind, scaled] = [0, 1, 2].map(() => new DayAheadForecaster(steps));
  for (let known = 1; known < count; known += Math.ceil(count / 23)) {
    const to = Math.min(known + 60, count);
    const forecast = plain.forecast(steps.price, known, to);
    expect(forecast.every(Number.isFinite)).toBe(true);
    expect(blind.forecast(steps.price.slice(0, known), known, to)).toEqual(forecast);
    const inCents = steps.price.map((price) => 100 * price);
    for (const [k, value] of scaled.forecast(inCents, known, to).entries())
      expect(value / 100).toBeCloseTo(forecast[k], 3);
  }
});

test("a constant is forecast as itself, and bad input is refused", () => {
  const forecaster = new DayAheadForecaster(stepsOf(10, 60));
  expect([...forecaster.forecast(new Float64Array(200).fill(7), 200, 202)]).toEqual([7, 7]);
  expect(() => forecaster.forecast([], 100, 120)).toThrow("knownCount (100) must lie between 200");
  expect(() => forecaster.forecast([], 201, 220)).toThrow("values[200] must be a number");
});
