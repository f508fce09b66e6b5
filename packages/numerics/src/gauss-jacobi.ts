// Gauss rules from the three-term recurrence of the orthonormal Jacobi polynomials. Counting sign changes along the
// recurrence isolates each node, a bracketed root refines it, and its weight is 1 / Σ pₖ(x)².
import { InputError } from "./errors.js";
import { findRoot } from "./find-root.js";

const MOST_POINTS = 1000;

/** Σ weights[i] · f(nodes[i]) stands for an integral of f. Nodes rise. */
export interface QuadratureRule {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

/**
 * The Gauss rule on (−1, 1) for the weight (1 − x)^alpha (1 + x)^beta, scaled so that the weights sum to 1.
 * It gives the weighted mean of any polynomial of degree below 2 × points exactly.
 */
export function gaussJacobi(points: number, alpha: number, beta: number): QuadratureRule {
  if (!(Number.isInteger(points) && points >= 1 && points <= MOST_POINTS)) {
    throw new InputError(`points must be a whole number from 1 to ${MOST_POINTS}, but is ${points}.`);
  }
  if (!(alpha > -1 && beta > -1 && Number.isFinite(alpha + beta))) {
    throw new InputError(`alpha and beta must be finite and above -1, but are ${alpha} and ${beta}.`);
  }
  const evaluate = recurrence(points, alpha, beta);
  const nodes = new Float64Array(points);
  const isolate = (low: number, high: number, belowLow: number, belowHigh: number): void => {
    if (belowHigh === belowLow) return;
    const middle = (low + high) / 2;
    if (belowHigh - belowLow === 1 && evaluate(low).value * evaluate(high).value < 0) {
      nodes[belowLow] = findRoot((x) => evaluate(x).value, low, high, 1e-17);
    } else if (high - low < 2 * Number.EPSILON) nodes.fill(middle, belowLow, belowHigh);
    else {
      const { nodesBelow } = evaluate(middle);
      isolate(low, middle, belowLow, nodesBelow);
      isolate(middle, high, nodesBelow, belowHigh);
    }
  };
  isolate(-1, 1, 0, points);
  const weights = nodes.map((x) => 1 / evaluate(x).squares);
  const total = weights.reduce((sum, weight) => sum + weight);
  return { nodes, weights: weights.map((weight) => weight / total) };
}

/** The Gauss–Legendre rule for ∫ f over `[low, high]`. It is exact for polynomials of degree below 2 × points. */
export function gaussLegendre(points: number, low = -1, high = 1): QuadratureRule {
  const { nodes, weights } = gaussJacobi(points, 0, 0);
  return {
    nodes: nodes.map((x) => (low + high) / 2 + (x * (high - low)) / 2),
    weights: weights.map((weight) => weight * (high - low)),
  };
}

interface Evaluation {
  /** pₙ(x), up to a positive factor. */
  value: number;
  /** Σ pₖ(x)² over k < n. */
  squares: number;
  nodesBelow: number;
}

function recurrence(points: number, alpha: number, beta: number): (x: number) => Evaluation {
  const sum = alpha + beta;
  const centre = Float64Array.from({ length: points }, (_, k) =>
    k === 0 ? (beta - alpha) / (sum + 2) : ((beta - alpha) * sum) / ((2 * k + sum) * (2 * k + sum + 2)),
  );
  const link = Float64Array.from({ length: points + 1 }, (_, k) => {
    if (k === 0) return 0;
    const last = k === 1 ? 1 : (k + sum) / (2 * k + sum - 1);
    return (2 / (2 * k + sum)) * Math.sqrt((k * (k + alpha) * (k + beta) * last) / (2 * k + sum + 1));
  });
  return (x) => {
    let previous = 0;
    let value = 1;
    let squares = 0;
    let nodesBelow = 0;
    for (let k = 0; k < points; k++) {
      squares += value * value;
      const next = ((x - centre[k]) * value - link[k] * previous) / link[k + 1];
      if (next < 0 === value < 0) nodesBelow++;
      // Far out in a tail the polynomials would overflow, and the weight there is zero to any precision.
      const scale = Math.abs(next) > 1e140 ? 1e-140 : 1;
      if (scale < 1) squares = Infinity;
      previous = value * scale;
      value = next * scale;
    }
    return { value, squares, nodesBelow };
  };
}
