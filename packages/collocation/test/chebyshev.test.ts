import fc from "fast-check";
import { Matrix, solve } from "ml-matrix";
import { expect, test } from "vitest";
import {
  betaQuadrature,
  chebyshevBasis,
  chebyshevGrid,
  chebyshevNodes,
  differentiateChebyshev,
  evaluateChebyshev,
  fitChebyshev,
} from "../src/index.js";

const box = [
  { low: 1, high: 2, nodes: 16 },
  { low: -1, high: 0.5, nodes: 18 },
  { low: 0, high: 3, nodes: 3 },
];

test("nodes rise, and are the zeros of the next polynomial", () => {
  const nodes = chebyshevNodes({ low: 2, high: 6, nodes: 7 });
  expect(nodes).toEqual(nodes.toSorted());
  for (const x of nodes) expect(Math.cos(7 * Math.acos((x - 4) / 2))).toBeCloseTo(0, 13);
});

test("the basis is the product of cosines, with the last axis fastest", () => {
  const axes = [4, 3].map((nodes) => ({ low: -1, high: 1, nodes }));
  for (const [i, term] of chebyshevBasis(axes, [Math.cos(0.3), Math.cos(2)]).entries()) {
    expect(term).toBeCloseTo(Math.cos(0.3 * Math.floor(i / 3)) * Math.cos(2 * (i % 3)), 14);
  }
});

test("a smooth function and its partial derivatives are met to rounding", () => {
  const series = fitChebyshev(box, ([x, y, z]) => Math.sin(x) * Math.exp(y) * z * z);
  const [dx, dy, dz] = [0, 1, 2].map((axis) => differentiateChebyshev(series, axis));
  const points = fc.tuple(...box.map(({ low, high }) => fc.double({ min: low, max: high, noNaN: true })));
  const agrees = (point) => {
    const [x, y, z] = point;
    const value = Math.sin(x) * Math.exp(y) * z * z;
    expect(evaluateChebyshev(series, point)).toBeCloseTo(value, 11);
    expect(evaluateChebyshev(dx, point)).toBeCloseTo(value / Math.tan(x), 9);
    expect(evaluateChebyshev(dy, point)).toBeCloseTo(value, 9);
    expect(evaluateChebyshev(differentiateChebyshev(dz, 2), point)).toBeCloseTo(2 * Math.sin(x) * Math.exp(y), 9);
  };
  fc.assert(fc.property(points, agrees), { seed: 1 });
});

test("more samples than nodes give the least-squares fit", () => {
  const axes = [3, 4].map((nodes) => ({ low: 0, high: 1, nodes }));
  const kinked = ([x, y]) => Math.max(0, x + y - 0.8);
  const samples = chebyshevGrid(axes.map((axis) => ({ ...axis, nodes: 3 * axis.nodes })));
  const design = new Matrix(samples.map((point) => chebyshevBasis(axes, point)));
  const expected = solve(design, Matrix.columnVector(samples.map(kinked))).getColumn(0);
  const { coefficients } = fitChebyshev(axes, kinked, { samplesPerNode: 3 });
  expect(Array.from(coefficients)).toEqual(expected.map((value) => expect.closeTo(value, 13)));
});

test.each([
  [/axes\[0\]\.nodes/, () => chebyshevNodes({ low: 0, high: 1, nodes: 2.5 })],
  [/finite low below/, () => chebyshevNodes({ low: 1, high: 1, nodes: 2 })],
  [/the limit is 1000000/, () => chebyshevGrid(Array(3).fill({ low: 0, high: 1, nodes: 1000 }))],
  [/point must be/, () => chebyshevBasis(box, [1, 0])],
  [/is NaN at/, () => fitChebyshev(box, ([, y]) => Math.log(y))],
  [/864 numbers/, () => evaluateChebyshev({ axes: box, coefficients: [1] }, [1, 0, 0])],
  [/Use the "jacobi" rule/, () => betaQuadrature(20, 0.5, 0.5, "legendre")],
  [/alpha and beta/, () => betaQuadrature(20, 0, 1)],
])("bad input is refused: %s", (message, call) => expect(call).toThrow(message));

test.each([
  [2, 3, "legendre"],
  [2, 3, "jacobi"],
  [0.2, 0.7, "jacobi"],
  [4000, 900, "jacobi"],
])("quadrature gives the moments of Beta(%d, %d) by the %s rule", (alpha, beta, rule) => {
  const { nodes, weights } = betaQuadrature(20, alpha, beta, rule);
  for (let power = 0, moment = 1; power < 30; power++) {
    expect(weights.reduce((sum, weight, i) => sum + weight * nodes[i] ** power, 0) / moment).toBeCloseTo(1, 11);
    moment *= (alpha + power) / (alpha + beta + power);
  }
});
