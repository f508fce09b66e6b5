import { type Basis, midpoint } from "./haar.js";

/** The paper's matrix A = P⁻¹B, by columns: for each degree of freedom, the steps that share it. */
export type Mapping = readonly (readonly number[])[];

/** The paper's permutation P: the steps from the dearest to the cheapest, and in time order at equal prices. */
export function priceOrder(price: ArrayLike<number>): number[] {
  return Array.from(price, (_, t) => t).sort((a, b) => price[b] - price[a] || a - b);
}

/** Appendix A.3: a function in the basis gives its two halves degrees of freedom of their own. */
export function buildMapping(basis: Basis, order: readonly number[]): Mapping {
  const groups = (index: number, from: number, to: number): number[][] =>
    basis.has(index)
      ? [...groups(2 * index, from, midpoint(from, to)), ...groups(2 * index + 1, midpoint(from, to), to)]
      : [order.slice(from, to)];
  return groups(1, 0, order.length);
}

/** Gives each step the value of its group. */
export function spread<Value>(mapping: Mapping, values: readonly Value[]): Value[] {
  const byStep = new Array<Value>(mapping.reduce((count, steps) => count + steps.length, 0));
  mapping.forEach((steps, group) => {
    for (const t of steps) byStep[t] = values[group];
  });
  return byStep;
}
