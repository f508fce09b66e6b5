import { gaussLegendre } from "@penstock/numerics";
import { expect, test } from "vitest";
import { betaDensity } from "../src/index.js";

test("it matches the polynomial and the arcsine law", () => {
  expect(betaDensity(0.3, 2, 3)).toBeCloseTo(12 * 0.3 * 0.7 ** 2, 13);
  expect(betaDensity(0.3, 0.5, 0.5)).toBeCloseTo(1 / (Math.PI * Math.sqrt(0.21)), 13);
});

test("it integrates to 1 where Γ itself would overflow", () => {
  const { nodes, weights } = gaussLegendre(200, 0, 1);
  expect(nodes.reduce((sum, x, i) => sum + weights[i] * betaDensity(x, 300.5, 450), 0)).toBeCloseTo(1, 10);
});

test("the ends take their limits, and it is 0 outside", () => {
  expect([betaDensity(0, 2, 3), betaDensity(0, 0.5, 3), betaDensity(-1, 1, 1), betaDensity(2, 1, 1)]).toEqual([
    0,
    Infinity,
    0,
    0,
  ]);
  expect(betaDensity(0, 1, 3)).toBeCloseTo(3, 13);
  expect(betaDensity(1, 4, 1)).toBeCloseTo(4, 13);
});

test("bad arguments are refused by name", () => {
  expect(() => betaDensity(0.5, 0, 1)).toThrow(/alpha and beta must be above 0/);
  expect(() => betaDensity(Number.NaN, 1, 1)).toThrow(/x must be a number/);
});
