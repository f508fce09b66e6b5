import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { ConvergenceError } from "@penstock/numerics";
import { expect, test, vi } from "vitest";
import { loadHighs, Programme, supplyHighs } from "../src/index.js";

const highs = await loadHighs();

/** Meets a demand from 30 of wind at 5 and 100 of gas at 80. */
function merit(demand, elastic = false) {
  const programme = new Programme();
  const sources = [programme.addColumn(0, 30, { cost: 5 }), programme.addColumn(0, 100, { cost: 80 })];
  programme.addRow(
    demand,
    sources.map((column) => [column, 1]),
    demand,
    elastic,
  );
  return programme;
}

test("a linear optimum has its prices, in the programme's own units", () => {
  const { status, values, cost, bound, rowPrices, columnPrices } = highs.solve(merit(50));
  expect([status, ...values, cost, bound]).toEqual(["optimal", 30, 20, 1750, 1750]);
  expect([rowPrices[0], columnPrices[0]]).toEqual([expect.closeTo(80, 9), expect.closeTo(-75, 9)]);
});

test("a row that cannot be met is infeasible, unless it is elastic", () => {
  expect(highs.solve(merit(150))).toEqual({ status: "infeasible", cost: Infinity, bound: Infinity });
  expect(highs.solve(merit(150, true)).cost).toBe(8150);
});

test("whole numbers pack a knapsack, with a bound and no prices", () => {
  const programme = new Programme();
  const items = [
    [6, 3],
    [10, 4],
    [12, 5],
  ];
  const weights = items.map(([worth, weight]) => [programme.addColumn(0, 1, { cost: -worth, whole: true }), weight]);
  programme.addRow(-Infinity, weights, 8);
  const { cost, bound, rowPrices } = highs.solve(programme, { gap: 0 });
  expect([cost, bound, rowPrices]).toEqual([expect.closeTo(-18, 9), expect.closeTo(-18, 6), undefined]);
});

test("squares and costs are scaled alike", () => {
  const programme = new Programme();
  programme.addColumn(-10, 10, { cost: -6, squareCost: 1 });
  expect(highs.solve(programme).cost).toBeCloseTo(-9, 6);
});

test("a solve without time is stopped, and claims nothing", () => {
  const { status, bound } = highs.solve(merit(50), { seconds: 0, options: { presolve: "off" } });
  expect([status, bound]).toEqual(["stopped", -Infinity]);
});

test("numbers that HiGHS refuses are a ConvergenceError", () => {
  const programme = merit(50);
  programme.addRow(0, [[0, 1e30]], 1);
  expect(() => highs.solve(programme)).toThrow(ConvergenceError);
});

test("supplied bytes are read on first use, and again after a failure", async () => {
  const bytes = readFileSync(createRequire(import.meta.url).resolve("highs/runtime"));
  const read = vi.fn().mockReturnValueOnce(new Uint8Array(8)).mockReturnValue(bytes);
  supplyHighs(read);
  expect(read).not.toHaveBeenCalled();
  await expect(loadHighs()).rejects.toThrow(WebAssembly.CompileError);
  expect((await loadHighs()).solve(merit(50)).cost).toBe(1750);
  await loadHighs();
  expect(read).toHaveBeenCalledTimes(2);
});

test("neither a unit nor a basis changes the answer, and a relaxed column may be a fraction", () => {
  const programme = merit(50);
  const runs = programme.addColumn(0, 1, { whole: true, cost: 200 });
  programme.addRow(
    -Infinity,
    [
      [1, 1],
      [runs, -100],
    ],
    0,
  );
  const { basis } = highs.solve(merit(50));
  expect(highs.solve(programme, { unit: 1000 }).cost).toBeCloseTo(1950, 6);
  const relaxed = highs.solve(programme, { relaxed: true, unit: 1000, basis });
  expect([relaxed.values[runs], relaxed.rowPrices[0]]).toEqual([expect.closeTo(0.2, 9), expect.closeTo(82, 9)]);

  programme.addRow(-Infinity, [[0, 1]], 10);
  expect(highs.solve(programme, { relaxed: true, basis: relaxed.basis }).cost).toBeCloseTo(3330, 6);
});

test("a gap that rounding has left below zero counts as none", () => {
  expect(highs.solve(merit(50), { costGap: -1e-13 }).cost).toBeCloseTo(1750);
});
