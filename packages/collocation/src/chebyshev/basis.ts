import { type ChebyshevAxis, checkAxes, checkPoint, gridSize, toUnit } from "./axis.js";

/**
 * The tensor-product basis at a point: every product of one polynomial T₀, T₁, … from each axis, with the last axis
 * varying fastest. It is one row of the Chebyshev–Vandermonde matrix.
 *
 * @example chebyshevBasis([{ low: -1, high: 1, nodes: 3 }], [0.5]) // [1, 0.5, -0.5]
 */
export function chebyshevBasis(axes: readonly ChebyshevAxis[], point: ArrayLike<number>): Float64Array {
  checkAxes(axes);
  checkPoint(axes, point);
  return fillBasis(axes, point, new Float64Array(gridSize(axes)));
}

/** Writes the basis into `row`. Each axis extends the block of the later axes by Tₖ = 2t·Tₖ₋₁ − Tₖ₋₂. */
export function fillBasis(axes: readonly ChebyshevAxis[], point: ArrayLike<number>, row: Float64Array): Float64Array {
  row[0] = 1;
  let block = 1;
  for (let a = axes.length - 1; a >= 0; a--) {
    const t = toUnit(axes[a], point[a]);
    const end = block * axes[a].nodes;
    for (let i = block; i < end; i++) {
      row[i] = i < 2 * block ? t * row[i - block] : 2 * t * row[i - block] - row[i - 2 * block];
    }
    block = end;
  }
  return row;
}
