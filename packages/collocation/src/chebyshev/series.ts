import { InputError } from "@penstock/numerics";
import { type ChebyshevAxis, checkAxes, checkPoint, gridSize, toUnit } from "./axis.js";
import { fillBasis } from "./basis.js";
import { transform } from "./transform.js";

/** A polynomial in the tensor-product Chebyshev basis. */
export interface ChebyshevSeries {
  readonly axes: readonly ChebyshevAxis[];
  /** In the order of `chebyshevBasis`. */
  readonly coefficients: ArrayLike<number>;
}

/** The series at a point, by Clenshaw's recurrence. Beyond the axes it extrapolates, and soon means nothing. */
export function evaluateChebyshev(series: ChebyshevSeries, point: ArrayLike<number>): number {
  checkShape(series);
  checkPoint(series.axes, point);
  return sumSeries(series, point);
}

/** The exact partial derivative along one axis, counted from 0, as a series on the same axes. */
export function differentiateChebyshev(series: ChebyshevSeries, axis = 0): ChebyshevSeries {
  checkShape(series);
  const { axes, coefficients } = series;
  if (!(Number.isInteger(axis) && axis >= 0 && axis < axes.length)) {
    throw new InputError(`axis must be a whole number from 0 to ${axes.length - 1}, but is ${axis}.`);
  }
  const { low, high, nodes } = axes[axis];
  const stride = gridSize(axes.slice(axis + 1));
  const slopes = new Float64Array(coefficients.length);
  for (let i = slopes.length - 1; i >= 0; i--) {
    const k = Math.floor(i / stride) % nodes;
    if (k === nodes - 1) continue;
    const later = k + 2 < nodes ? slopes[i + 2 * stride] : 0;
    slopes[i] = (later + (4 * (k + 1) * coefficients[i + stride]) / (high - low)) / (k === 0 ? 2 : 1);
  }
  return { axes, coefficients: slopes };
}

/** `evaluateChebyshev` without its checks. `block` numbers the coefficients that the earlier axes have picked. */
export function sumSeries(series: ChebyshevSeries, point: ArrayLike<number>, axis = 0, block = 0): number {
  const { axes, coefficients } = series;
  const { nodes } = axes[axis];
  const t = toUnit(axes[axis], point[axis]);
  const first = block * nodes;
  if (axis === axes.length - 1) return clenshaw(coefficients, first, nodes, t);
  let next = 0;
  let afterNext = 0;
  for (let k = nodes - 1; k > 0; k--) {
    const sum = sumSeries(series, point, axis + 1, first + k) + 2 * t * next - afterNext;
    afterNext = next;
    next = sum;
  }
  return sumSeries(series, point, axis + 1, first) + t * next - afterNext;
}

/** The series at every combination of one place from each list, with the last list varying fastest. */
export function sumOnGrid({ axes, coefficients }: ChebyshevSeries, places: readonly Float64Array[]): Float64Array {
  const bases = axes.map((axis, a) => [...places[a]].map((x) => fillBasis([axis], [x], new Float64Array(axis.nodes))));
  return transform(coefficients, bases);
}

/** Σ coefficients[first + k]·Tₖ(t) over k below `count`. */
export function clenshaw(coefficients: ArrayLike<number>, first: number, count: number, t: number): number {
  let next = 0;
  let afterNext = 0;
  for (let k = first + count - 1; k > first; k--) {
    const sum = coefficients[k] - afterNext + 2 * t * next;
    afterNext = next;
    next = sum;
  }
  return coefficients[first] + t * next - afterNext;
}

function checkShape(series: ChebyshevSeries): void {
  const { axes, coefficients } = series ?? {};
  checkAxes(axes);
  if (coefficients?.length !== gridSize(axes)) {
    throw new InputError(
      `coefficients must be a list of ${gridSize(axes)} numbers, one for each node, but has length ${coefficients?.length}.`,
    );
  }
}
