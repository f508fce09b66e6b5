// The slope p = ψ′/ψ obeys the Riccati equation p′ = 2(r − b p)/σ² − p². Toward higher x it forgets its starting value,
// often so fast that the equation is stiff, so a step is taken by three-stage Radau IIA collocation (order 5, L-stable).

/** ½σ²(x) f″ + b(x) f′ = r f. */
export interface Equation {
  readonly discountPerHour: number;
  readonly drift: (x: number) => number;
  readonly volatility: (x: number) => number;
}

export interface Step {
  /** p at the end of the step. */
  readonly slope: number;
  /** The rise of ln ψ over the step. */
  readonly rise: number;
  /** The estimated error as a share of what is allowed. It is infinite if the step could not be solved. */
  readonly error: number;
}

const ROOT_6 = 2.449489742783178;
const NODE_1 = (4 - ROOT_6) / 10;
const NODE_2 = (4 + ROOT_6) / 10;
/** The quadrature weights. */
const W1 = (16 - ROOT_6) / 36;
const W2 = (16 + ROOT_6) / 36;
const W3 = 1 / 9;
/** The inverse of the method's matrix: it turns the stages' rises into h·p′ at the stages. */
const D11 = 2 + ROOT_6 / 2;
const D12 = -1.2 + (29 * ROOT_6) / 30;
const D13 = 0.4 - (4 * ROOT_6) / 15;
const D21 = -1.2 - (29 * ROOT_6) / 30;
const D22 = 2 - ROOT_6 / 2;
const D23 = 0.4 + (4 * ROOT_6) / 15;
const D31 = -1 + (8 * ROOT_6) / 3;
const D32 = -1 - (8 * ROOT_6) / 3;
const D33 = 5;
const MOST_ITERATIONS = 12;

/** One step from x, where the slope is p, to `end`. The tolerance is relative, for an estimate of order 4 in the step. */
export function riccatiStep(equation: Equation, x: number, p: number, end: number, tolerance: number): Step {
  const { discountPerHour: rate, drift, volatility } = equation;
  const h = end - x;
  const x1 = x + NODE_1 * h;
  const x2 = x + NODE_2 * h;
  const [b1, b2, b3] = [drift(x1), drift(x2), drift(end)];
  const [s1, s2, s3] = [2 / volatility(x1) ** 2, 2 / volatility(x2) ** 2, 2 / volatility(end) ** 2];
  let p1 = p;
  let p2 = p;
  let p3 = p;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const z1 = p1 - p;
    const z2 = p2 - p;
    const z3 = p3 - p;
    const f1 = h * (s1 * (rate - b1 * p1) - p1 * p1) - (D11 * z1 + D12 * z2 + D13 * z3);
    const f2 = h * (s2 * (rate - b2 * p2) - p2 * p2) - (D21 * z1 + D22 * z2 + D23 * z3);
    const f3 = h * (s3 * (rate - b3 * p3) - p3 * p3) - (D31 * z1 + D32 * z2 + D33 * z3);
    // Newton's step, by eliminating the third stage.
    const pivot = 1 / (D33 + h * (s3 * b3 + 2 * p3));
    const a11 = D11 + h * (s1 * b1 + 2 * p1) - D13 * D31 * pivot;
    const a12 = D12 - D13 * D32 * pivot;
    const a21 = D21 - D23 * D31 * pivot;
    const a22 = D22 + h * (s2 * b2 + 2 * p2) - D23 * D32 * pivot;
    const g1 = f1 - D13 * f3 * pivot;
    const g2 = f2 - D23 * f3 * pivot;
    const d1 = (g1 * a22 - a12 * g2) / (a11 * a22 - a12 * a21);
    const d2 = (a11 * g2 - g1 * a21) / (a11 * a22 - a12 * a21);
    const d3 = (f3 - D31 * d1 - D32 * d2) * pivot;
    p1 += d1;
    p2 += d2;
    p3 += d3;
    if (!(Math.abs(d1) + Math.abs(d2) + Math.abs(d3) <= 1e-8 * p3)) continue;

    // The collocation cubic should meet the equation at the start too. Stiffness damps that defect, so the parabola
    // through the stages must also pass near p, or else the quadrature could be poor.
    const s0 = 2 / volatility(x) ** 2;
    const b0 = drift(x);
    const startRise = ((13 + 7 * ROOT_6) * (p1 - p) + (13 - 7 * ROOT_6) * (p2 - p) + (p3 - p)) / 3;
    const defect = (h * (s0 * (rate - b0 * p) - p * p) - startRise) / (4 + h * Math.max(0, s0 * b0 + 2 * p));
    const miss = ((2 + 3 * ROOT_6) * p1 + (2 - 3 * ROOT_6) * p2 + 2 * p3) / 6 - p;
    const error = Math.max(Math.abs(defect / p3), (miss / p3) ** 2) / tolerance;
    return { slope: p3, rise: h * (W1 * p1 + W2 * p2 + W3 * p3), error };
  }
  return { slope: p, rise: 0, error: Infinity };
}
