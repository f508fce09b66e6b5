import { gaussLegendre } from "@penstock/numerics";
import { expect, test } from "vitest";
import { prosumerSchema } from "../src/index.js";
import { waitingTime } from "../src/waiting-time.js";

const wait = (driftPerYear, volatility, rise, withinYears = []) =>
  waitingTime(prosumerSchema.parse({ price: { start: 0, driftPerYear, volatility }, withinYears }), rise);

/** The integral of the first-passage density. */
function integrated(drift, volatility, rise, years) {
  const { nodes, weights } = gaussLegendre(200, 0, Math.sqrt(years));
  const density = (t) =>
    (rise / (volatility * Math.sqrt(2 * Math.PI * t ** 3))) *
    Math.exp(-((rise - drift * t) ** 2) / (2 * volatility ** 2 * t));
  return nodes.reduce((sum, u, i) => sum + weights[i] * 2 * u * density(u * u), 0);
}

test.each([-3.19, 0, 8])(
  "with a drift of %d the chances are the density's integral, and a half at the median",
  (drift) => {
    const { chanceWithin, medianYears } = wait(drift, 34.3, 52.8, [0.2, 5, 60]);
    for (const { years, chance } of chanceWithin) expect(chance).toBeCloseTo(integrated(drift, 34.3, 52.8, years), 11);
    expect(integrated(drift, 34.3, 52.8, medianYears)).toBeCloseTo(0.5, 11);
  },
);

test("the mean is infinite unless the drift is positive, and so is the median if the chance is under a half", () => {
  expect(wait(4, 30, 50)).toMatchObject({ chanceEver: 1, meanYears: 12.5 });
  expect(wait(0, 30, 50)).toMatchObject({ chanceEver: 1, meanYears: null });
  expect(wait(-9, 30, 50, 1e6)).toEqual({
    chanceEver: expect.closeTo(Math.exp(-1), 14),
    chanceWithin: [{ years: 1e6, chance: expect.closeTo(Math.exp(-1), 14) }],
    medianYears: null,
    meanYears: null,
  });
});

test("with almost no volatility the wait is the rise ÷ the drift", () => {
  const { chanceWithin, medianYears } = wait(5, 1e-9, 50, [0, 9.99, 10.01]);
  expect(chanceWithin.map(({ chance }) => chance)).toEqual([0, 0, 1]);
  expect(medianYears).toBeCloseTo(10, 10);
});

test("a trigger that is already reached needs no wait", () => {
  expect(wait(-5, 30, 0, 0)).toEqual({
    chanceEver: 1,
    chanceWithin: [{ years: 0, chance: 1 }],
    medianYears: 0,
    meanYears: 0,
  });
});
