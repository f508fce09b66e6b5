// Chebyshev polynomials are orthogonal over their nodes, so ΨᵀΨ is diagonal and the least-squares coefficients
// (ΨᵀΨ)⁻¹Ψᵀy need no solve. On a tensor grid that product is taken one axis at a time.
import { InputError } from "@penstock/numerics";
import { type ChebyshevAxis, checkAxes, checkGridSize, combinations, gridSize, nodesOf } from "./axis.js";
import type { ChebyshevSeries } from "./series.js";
import { transform } from "./transform.js";

/**
 * The series that interpolates `f` at the axes' nodes. With `samplesPerNode` above 1 it is instead the least-squares
 * fit on a Chebyshev grid that many times finer along each axis, which suits functions with kinks.
 *
 * @example fitChebyshev([{ low: 0, high: 1, nodes: 12 }], ([x]) => Math.exp(x))
 */
export function fitChebyshev(
  axes: readonly ChebyshevAxis[],
  f: (point: readonly number[]) => number,
  { samplesPerNode = 1 }: { samplesPerNode?: number } = {},
): ChebyshevSeries {
  checkAxes(axes);
  if (!(Number.isInteger(samplesPerNode) && samplesPerNode >= 1 && samplesPerNode <= 100)) {
    throw new InputError(`samplesPerNode must be a whole number from 1 to 100, but is ${samplesPerNode}.`);
  }
  const sampled = axes.map((axis) => ({ ...axis, nodes: axis.nodes * samplesPerNode }));
  checkGridSize(gridSize(sampled), "axes and samplesPerNode");
  const values = Float64Array.from(combinations(sampled.map(nodesOf)), (point) => {
    const value = f(point);
    if (Number.isFinite(value)) return value;
    throw new InputError(`The function must be finite on the axes, but is ${value} at (${point.join(", ")}).`);
  });
  return { axes, coefficients: fitter(axes, samplesPerNode)(values) };
}

/** Prepares the map from values on the grid to coefficients. */
export function fitter(axes: readonly ChebyshevAxis[], samplesPerNode = 1): (values: Float64Array) => Float64Array {
  const projections = axes.map(({ nodes }) => projection(nodes, nodes * samplesPerNode));
  return (values) => transform(values, projections);
}

/** The rows of (ΨᵀΨ)⁻¹Ψᵀ for one axis: row k turns the samples into the coefficient of Tₖ. */
export function projection(terms: number, samples: number): Float64Array[] {
  return Array.from({ length: terms }, (_, k) =>
    new Float64Array(samples).map(
      (_, i) => ((k === 0 ? 1 : 2) / samples) * Math.cos((Math.PI * k * (samples - i - 0.5)) / samples),
    ),
  );
}
