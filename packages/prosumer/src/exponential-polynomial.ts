// Finds every sign change of f(t) = Σₙ pₙ(t)·e^(nt), where each pₙ is a polynomial. By Rolle's theorem f is monotone
// between the roots of its derivative. The derivative has one coefficient fewer, once any common factor e^t is
// dropped, so the recursion ends. No grid is involved, and no two roots are too close to be told apart.
import { findRoot } from "@penstock/numerics";

/** `terms[n][k]` multiplies t^k·e^(nt). */
export type ExponentialPolynomial = readonly (readonly number[])[];

export interface Crossing {
  at: number;
  rising: boolean;
}

export function valueAt(terms: ExponentialPolynomial, t: number): number {
  const growth = Math.exp(t);
  let sum = 0;
  for (let n = terms.length - 1; n >= 0; n--) {
    let polynomial = 0;
    for (let k = terms[n].length - 1; k >= 0; k--) polynomial = polynomial * t + terms[n][k];
    sum = sum * growth + polynomial;
  }
  return sum;
}

/**
 * The sign changes between `low` and `high`, in rising order.
 *
 * @param f The same function up to a positive factor, where the caller has a form with less cancellation.
 */
export function crossings(
  terms: ExponentialPolynomial,
  low: number,
  high: number,
  f = (t: number): number => valueAt(terms, t),
): Crossing[] {
  if (terms.length === 0) return [];
  const turns = crossings(reducedDerivative(terms), low, high).map(({ at }) => at);
  const signed = [low, ...turns, high].map((t) => ({ t, sign: Math.sign(f(t)) })).filter(({ sign }) => sign !== 0);
  return signed
    .slice(1)
    .flatMap(({ t, sign }, i) =>
      sign === signed[i].sign ? [] : { at: findRoot(f, signed[i].t, t), rising: sign > 0 },
    );
}

/** The derivative, divided by e^t as often as that leaves an exponential polynomial. */
function reducedDerivative(terms: ExponentialPolynomial): ExponentialPolynomial {
  const derivative = terms.map((p, n) => p.map((coefficient, k) => n * coefficient + (k + 1) * (p[k + 1] ?? 0)));
  const first = derivative.findIndex((p) => p.some((coefficient) => coefficient !== 0));
  return first < 0 ? [] : derivative.slice(first);
}
