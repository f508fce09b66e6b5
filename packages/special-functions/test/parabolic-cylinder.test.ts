import { InputError } from "@penstock/numerics";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  logGamma,
  logParabolicCylinderD,
  logParabolicCylinderDDerivative,
  logScaledParabolicCylinderD,
  parabolicCylinderD,
  parabolicCylinderDDerivative,
} from "../src/index.js";
import { decimalCylinder } from "./decimal-series.js";
import { REFERENCE_VALUES } from "./reference-values.js";

const logError = (got, want) => Math.abs(got - want) / Math.max(1, Math.abs(want));
const between = (low, high) => fc.integer({ min: 0, max: 1e9 }).map((i) => low + (i / 1e9) * (high - low));
const negativeOrder = fc.oneof(
  between(-199, -0.01),
  between(-14, 1).map((power) => -(10 ** power)),
);
const argument = fc.oneof(between(-60, 60), between(-14, 14));
const runs = { seed: 1, numRuns: 3000 };
const POINTS = [-13.1, -12.5, -7.3, -2.2, -0.01, 0.4, 3.1, 8.8, 13.1];

test("ln D matches a table made with mpmath at 60 digits", () => {
  expect(REFERENCE_VALUES.length).toBeGreaterThan(500);
  for (const [nu, x, want] of REFERENCE_VALUES) {
    expect(logError(logParabolicCylinderD(nu, x), want), `ν = ${nu}, x = ${x}`).toBeLessThan(1e-12);
  }
});

test.each([-1e-36, -1e-9, -5 / 36, -1, -7.5, -40.4, -41])("order %d matches a decimal series", (nu) => {
  const reference = decimalCylinder(nu);
  for (const x of POINTS.filter((point) => nu > -40 || point < 9)) {
    const want = reference(x);
    expect(logError(logParabolicCylinderD(nu, x), want.value.ln().toNumber())).toBeLessThan(1e-13);
    expect(logError(logParabolicCylinderDDerivative(nu, x), want.derivative.div(want.value).toNumber())).toBeLessThan(
      1e-13,
    );
    expect(parabolicCylinderD(nu, x) / want.value.toNumber()).toBeCloseTo(1, 12);
    expect(parabolicCylinderDDerivative(nu, x) / want.derivative.toNumber()).toBeCloseTo(1, 12);
    expect(logScaledParabolicCylinderD(nu, x).logDerivative / want.scaledLogDerivative.toNumber()).toBeCloseTo(1, 12);
  }
});

test.each([0, 1e-20, 0.5, 1, 3 - 1e-12, 7.25, 20, 63.7, 199.9])(
  "order %d is good to 1e-12 of its local amplitude",
  (nu) => {
    const reference = decimalCylinder(nu);
    const wavenumber = Math.sqrt(nu + 1);
    for (const x of POINTS) {
      const { value, derivative } = reference(x);
      const amplitude = Math.hypot(value.toNumber(), derivative.toNumber() / wavenumber);
      expect(Math.abs(parabolicCylinderD(nu, x) - value.toNumber()) / amplitude).toBeLessThan(1e-12);
      expect(Math.abs(parabolicCylinderDDerivative(nu, x) - derivative.toNumber()) / amplitude).toBeLessThan(
        1e-12 * wavenumber,
      );
    }
  },
);

test("neighbouring negative orders obey D_ν = x D_(ν−1) + (1 − ν) D_(ν−2)", () => {
  fc.assert(
    fc.property(between(-198, -0.01), argument, (nu, x) => {
      const logs = [0, 1, 2].map((k) => logParabolicCylinderD(nu - k, x));
      const [top, middle, bottom] = logs.map((log) => Math.exp(log - logs[1]));
      const size = (top + Math.abs(x) + (1 - nu) * bottom) * Math.max(1, Math.abs(logs[1]));
      expect(Math.abs(top - x * middle - (1 - nu) * bottom) / size).toBeLessThan(1e-12);
    }),
    runs,
  );
});

test("the recurrence holds across order 0 and for positive orders", () => {
  fc.assert(
    fc.property(fc.oneof(between(-1, 2), between(0, 199)), between(-35, 35), (order, x) => {
      const nu = Math.round(order * 2 ** 20) / 2 ** 20;
      const terms = [parabolicCylinderD(nu + 1, x), -x * parabolicCylinderD(nu, x), nu * parabolicCylinderD(nu - 1, x)];
      expect(Math.abs(terms[0] + terms[1] + terms[2])).toBeLessThanOrEqual(1e-12 * Math.hypot(...terms));
    }),
    { ...runs, numRuns: 500 },
  );
});

test("the Wronskian of D_ν(x) and D_ν(−x) is √(2π)/Γ(−ν)", () => {
  fc.assert(
    fc.property(negativeOrder, argument, (nu, x) => {
      const [right, left] = [x, -x].map((point) => logScaledParabolicCylinderD(nu, point));
      const got = right.log + left.log + Math.log(-right.logDerivative - left.logDerivative);
      const want = (Math.log(2 * Math.PI) + x * x) / 2 - logGamma(-nu);
      expect(Math.abs(got - want)).toBeLessThan(1e-13 * (1 + Math.abs(right.log) + Math.abs(left.log)));
    }),
    runs,
  );
});

test("values beyond the range of doubles are 0 or infinite, never NaN", () => {
  expect(parabolicCylinderD(2.5, 1e6)).toBe(0);
  expect(parabolicCylinderD(2.5, -1e6)).toBe(-Infinity);
  expect(parabolicCylinderD(2, -1e6)).toBe(0);
  expect(parabolicCylinderD(-2, -1e6)).toBe(Infinity);
  expect(parabolicCylinderD(1, 0)).toBe(0);
  for (const nu of [-1e100, -1e6, -Number.MIN_VALUE, 0, Number.MIN_VALUE, 9999.5]) {
    for (const x of [-1e100, -300, -1e-300, 0, 1, 300, 1e100]) {
      expect([parabolicCylinderD(nu, x), parabolicCylinderDDerivative(nu, x)], `${nu}, ${x}`).not.toContain(Number.NaN);
      if (nu < 0) expect(Number.isFinite(logParabolicCylinderD(nu, x))).toBe(true);
    }
  }
});

test("bad arguments are refused by name", () => {
  expect(() => logParabolicCylinderD(0, 1)).toThrow(/nu must be below 0.*parabolicCylinderD/);
  expect(() => parabolicCylinderD(1e9, 1)).toThrow(/nu must be .* 10000, but is 1000000000/);
  expect(() => parabolicCylinderD(1, Number.NaN)).toThrow(InputError);
});
