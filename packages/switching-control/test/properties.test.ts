import fc from "fast-check";
import { expect, test } from "vitest";
import { solveRule, solveSwitching, switchingProblem } from "../src/index.js";
import { linearInSlice } from "../src/payoffs.js";

const pick = fc.constantFrom;
/** Curves with flat stretches in which nothing is gained, prices of zero and below, and stores of one slice up. */
const stores = fc.record({
  slices: pick(1, 2, 7),
  efficiency: pick(0.05, 0.9, 0.99),
  chargeCostGrowth: pick(0, 0.01, 2, 1e3),
  discountPerHour: pick(1e-5, 1 / 2400, 0.1),
  coupling: pick("ordered", "independent"),
  start: pick(-3e4, 5000),
  points: fc
    .tuple(
      pick(-10, 0, 5),
      fc.array(fc.tuple(pick(300, 4000, 15000), pick(0, 0, 1, 40)), { minLength: 1, maxLength: 3 }),
    )
    .map(([least, steps]) =>
      steps.reduce(
        (points, [width, rise]) => points.concat([[points.at(-1)[0] + width, points.at(-1)[1] + rise]]),
        [[-9000, least]],
      ),
    ),
});
const worthOf = ({ points, ...store }) => solveSwitching({ ...store, price: { kind: "curve", points } }).value;
const excess = (value, over) => (value - over) / (1e-3 + over);

test("the value scales with prices, ignores a point that bends nothing, and never falls with a looser store", () => {
  const property = fc.property(stores, (store) => {
    const { points } = store;
    const value = worthOf(store);
    const scaled = worthOf({ ...store, points: points.map(([x, price]) => [x, 1024 * price]) });
    expect(Math.abs(excess(scaled / 1024, value))).toBeLessThan(1e-6);
    const extended = worthOf({ ...store, points: [...points, [points.at(-1)[0] + 2500, points.at(-1)[1]]] });
    expect(Math.abs(excess(extended, value))).toBeLessThan(1e-6);
    expect(excess(worthOf({ ...store, coupling: "independent" }), value)).toBeGreaterThan(-1e-6);
    const taller = { slices: 2 * store.slices, chargeCostGrowth: 2 * store.chargeCostGrowth };
    expect(excess(worthOf({ ...store, ...taller }), value)).toBeGreaterThan(-1e-6);
  });
  fc.assert(property, { seed: 1, numRuns: 15, endOnFailure: true });
});

test.each([{}, { efficiency: 1, chargeCostGrowth: 0.002 }, { price: { intercept: 0 } }])(
  "summing a run of moves as a series gives what walking it gives, for %o",
  (options) => {
    const problem = switchingProblem({ ...options, slices: 37 });
    const chargeCost = (x, slice) => problem.payoffs.chargeCost(x, slice);
    const [summed, walked] = [problem, { ...problem, payoffs: { ...problem.payoffs, chargeCost } }].map((one) =>
      solveRule(one),
    );
    for (const x of [-4e4, -2e4, 0, 5000, 3e4]) {
      for (const level of [0, 20, 37]) expect(summed.valueAt(x, level) / walked.valueAt(x, level)).toBeCloseTo(1, 9);
    }
  },
);

test("a tank ten times as tall asks for under fifteen times the payoffs", () => {
  const [short, tall] = [30, 300].map((slices) => {
    const problem = switchingProblem({ slices });
    let calls = 0;
    const chargeCost = linearInSlice((x, slice) => {
      calls++;
      return problem.payoffs.chargeCost(x, slice);
    });
    solveRule({ ...problem, payoffs: { ...problem.payoffs, chargeCost } });
    return calls;
  });
  expect(tall / short).toBeLessThan(15);
});
