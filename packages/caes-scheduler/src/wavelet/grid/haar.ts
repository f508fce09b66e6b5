/**
 * The Haar basis on any number of steps. ψ(a, b) has the index 2^a + b, so the children of `n` are `2n` and `2n + 1`,
 * and index 0 is the constant ψ(−1, 0). Each function splits its steps into halves, the first of them longer by one
 * if their number is odd. On a power of two this is the paper's basis.
 */

/** The indices of the functions in use. It holds the parent of each, and leaves out the constant, which is always used. */
export type Basis = ReadonlySet<number>;

/** Where a span of positions, `from` included and `to` not, is split. */
export function midpoint(from: number, to: number): number {
  return Math.ceil((from + to) / 2);
}

/** The positions that a function covers. It exists only if they are two or more. */
function support(index: number, length: number): [from: number, to: number] {
  if (index <= 1) return [0, length];
  const [from, to] = support(index >> 1, length);
  return index % 2 === 0 ? [from, midpoint(from, to)] : [midpoint(from, to), to];
}

export function exists(index: number, length: number): boolean {
  const [from, to] = support(index, length);
  return to - from > 1;
}

/** The paper's a and b of an index. */
export function levelAndPosition(index: number): { level: number; position: number } {
  const level = 31 - Math.clz32(index);
  return { level, position: index === 0 ? 0 : index - 2 ** level };
}

/** The coarsest basis with this many degrees of freedom, or with one for each step if those are fewer. */
export function coarsestBasis(dofs: number, length: number): Basis {
  const basis = new Set<number>();
  for (let index = 1; basis.size + 1 < Math.min(dofs, length); index++) if (exists(index, length)) basis.add(index);
  return basis;
}

/**
 * The fast Haar transform, in time linear in the length. It is orthonormal under the weights:
 * Σ coefficient² = Σ weight · value².
 *
 * @returns The coefficients by index, with 0 where no function exists.
 */
export function haarTransform(values: ArrayLike<number>, weights: ArrayLike<number>): Float64Array {
  const coefficients = new Float64Array(2 ** Math.ceil(Math.log2(values.length)));
  function reduce(index: number, from: number, to: number): { mean: number; weight: number } {
    if (to - from === 1) return { mean: values[from], weight: weights[from] };
    const first = reduce(2 * index, from, midpoint(from, to));
    const second = reduce(2 * index + 1, midpoint(from, to), to);
    const weight = first.weight + second.weight;
    const difference = first.mean - second.mean;
    coefficients[index] = Math.sqrt((first.weight * second.weight) / weight) * difference;
    return { mean: second.mean + (first.weight / weight) * difference, weight };
  }
  const { mean, weight } = reduce(1, 0, values.length);
  coefficients[0] = Math.sqrt(weight) * mean;
  return coefficients;
}
