import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { adaptByThresholds, applyAdaptation, splitAtChanges } from "../../src/wavelet/grid/adapt.js";
import { coarsestBasis, haarTransform, levelAndPosition } from "../../src/wavelet/grid/haar.js";
import { buildMapping, priceOrder, spread } from "../../src/wavelet/grid/mapping.js";

const psi = (level, position) => 2 ** level + position;
const ones = (length) => new Array(length).fill(1);
const sizesOf = (values) => haarTransform(values, ones(values.length)).map(Math.abs);
const paperThresholds = { deletion: 0.0001, insertion: 0.7 };
const countedFromOne = (mapping) => mapping.map((steps) => steps.map((t) => t + 1));

// Prices that rank the intervals as in Figure 1: 3, 5, 2, 4, 1, 8, 6, 7.
const figure1 = priceOrder([40, 60, 80, 50, 70, 20, 10, 30]);

describe("the paper's worked examples", () => {
  test("Figure 1: four degrees of freedom serve pairs of intervals with similar prices", () => {
    const mapping = buildMapping(coarsestBasis(4, 8), figure1);
    expect(countedFromOne(mapping)).toEqual([
      [3, 5],
      [2, 4],
      [1, 8],
      [6, 7],
    ]);
    expect(spread(mapping, [..."abcd"]).join("")).toBe("cbabaddc");
  });

  test("section 3.2: four different values use ψ(−1,0), ψ(0,0), ψ(1,0) and ψ(1,1)", () => {
    const used = [...sizesOf([7, 7, 4, 4, 1, 1, -3, -3]).entries()].filter(([, size]) => size > 0);
    expect(used.map(([index]) => Object.values(levelAndPosition(index)))).toEqual([
      [-1, 0],
      [0, 0],
      [1, 0],
      [1, 1],
    ]);
  });

  test("section 3.2: refining λ(1,0) and deleting λ(1,1) leaves five degrees of freedom", () => {
    const basis = coarsestBasis(4, 8);
    const change = adaptByThresholds(basis, sizesOf([7, 7, 4, 4, -3, -3, -3, -3]), 8, paperThresholds);
    expect(change).toEqual({ inserted: [psi(2, 0), psi(2, 1)], deleted: [psi(1, 1)] });
    const mapping = buildMapping(applyAdaptation(basis, change), figure1);
    expect(countedFromOne(mapping)).toEqual([[3], [5], [2], [4], [1, 8, 6, 7]]);
  });

  test("appendix A.3: ψ(0,0) and ψ(1,0) without ψ(1,1) give the printed matrix B", () => {
    const mapping = buildMapping(new Set([psi(0, 0), psi(1, 0)]), [0, 1, 2, 3]);
    const matrix = [0, 1, 2, 3].map((row) => mapping.map((steps) => Number(steps.includes(row))));
    expect(matrix).toEqual([
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
      [0, 0, 1],
    ]);
  });

  test("appendix A.1: the coefficients are scaled sums and differences of pairs", () => {
    const expected = [(9 + 7 + 3 + 5) / 2, (9 + 7 - 3 - 5) / 2, (9 - 7) / Math.SQRT2, (3 - 5) / Math.SQRT2];
    expect([...haarTransform([9, 7, 3, 5], ones(4))]).toEqual(expected.map((value) => expect.closeTo(value, 13)));
  });
});

describe("any horizon", () => {
  test("the transform keeps the weighted norm", () => {
    const step = fc.tuple(fc.integer({ min: -100, max: 100 }), fc.constantFrom(1 / 12, 0.5, 1));
    fc.assert(
      fc.property(fc.array(step, { minLength: 1, maxLength: 70, size: "max" }), (steps) => {
        const coefficients = haarTransform(
          steps.map(([value]) => value),
          steps.map(([, weight]) => weight),
        );
        const norm = Math.hypot(...steps.map(([value, weight]) => value * Math.sqrt(weight)));
        expect(Math.hypot(...coefficients)).toBeCloseTo(norm, 10);
      }),
      { seed: 1 },
    );
  });

  test("a signal that lies on a grid has no coefficient outside the grid's basis", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 70 }), fc.integer({ min: 1, max: 80 }), (length, dofs) => {
        const basis = coarsestBasis(dofs, length);
        const mapping = buildMapping(basis, [...ones(length).keys()]);
        expect(mapping).toHaveLength(Math.min(dofs, length));
        const used = [
          ...sizesOf(
            spread(
              mapping,
              mapping.map((_, k) => k + 1),
            ),
          ).entries(),
        ].filter(([, x]) => x > 0);
        expect(used.map(([index]) => index)).toEqual([0, ...basis]);
      }),
      { seed: 2 },
    );
  });

  test.each([1, 2, 3, 24, 33])("inserting everything frees each of %i steps, whatever the signal", (length) => {
    const sizes = sizesOf(ones(length).with(0, 5));
    let basis = coarsestBasis(1, length);
    for (let level = 0; level < Math.log2(length); level++) {
      basis = applyAdaptation(basis, adaptByThresholds(basis, sizes, length, { deletion: 0, insertion: 1 }));
    }
    expect(buildMapping(basis, priceOrder(ones(length)))).toEqual(ones(length).map((_, t) => [t]));
  });
});

describe("choosing the functions", () => {
  // The finest coefficients of this grid of eight are in the ratio 4 : 3 : 2 : 1.
  const sizes = sizesOf([4, 0, 3, 0, 2, 0, 1, 0].flatMap((value) => [value, value]));

  test.each([
    [0, 0],
    [0.73, 1],
    [0.74, 2],
    [0.92, 3],
    [0.99, 4],
  ])("insertion %f refines the %i largest boundary functions", (insertion, count) => {
    const { inserted } = adaptByThresholds(coarsestBasis(8, 16), sizes, 16, { deletion: 0, insertion });
    expect(inserted).toEqual([8, 9, 10, 11, 12, 13, 14, 15].slice(0, 2 * count));
  });

  test("only boundary functions are deleted, and never one that is refined", () => {
    const { deleted } = adaptByThresholds(coarsestBasis(8, 16), sizes, 16, { deletion: 1, insertion: 0.7 });
    expect(deleted).toEqual([psi(2, 1), psi(2, 2), psi(2, 3)]);
  });

  test("an idle plan is refined everywhere", () => {
    const change = adaptByThresholds(coarsestBasis(4, 8), sizesOf(new Array(8).fill(0)), 8, paperThresholds);
    expect(change).toEqual({ inserted: [4, 5, 6, 7], deleted: [] });
  });

  test("a change between two groups splits both", () => {
    expect(splitAtChanges(coarsestBasis(4, 8), [false, true, false], 8).inserted).toEqual([psi(2, 1), psi(2, 2)]);
  });
});
