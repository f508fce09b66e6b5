// Which basis functions to add and which to drop: appendix A.2 of Schäfer et al., and one rule of Penstock's own.
import { type Basis, exists } from "./haar.js";

/** A change of basis. */
export interface Adaptation {
  /** The functions that are added. If there are none, the grid is at its finest wherever that matters. */
  readonly inserted: readonly number[];
  readonly deleted: readonly number[];
}

/** Coefficients below this share of the norm are rounding error. */
const ZERO = 1e-9;

/**
 * The paper's rule. Of the boundary functions, which lack a child, the fewest of the largest that hold `insertion` of
 * their norm gain their children, and the others are dropped if they are within `deletion` of the norm of all. If every
 * boundary coefficient is 0, nothing says where to refine, and all are refined.
 *
 * @param sizes The size of each coefficient, by index.
 * @param length The number of steps.
 */
export function adaptByThresholds(
  basis: Basis,
  sizes: Float64Array,
  length: number,
  { deletion, insertion }: { readonly deletion: number; readonly insertion: number },
): Adaptation {
  const normOf = (values: Iterable<number>): number => Math.sqrt([...values].reduce((sum, x) => sum + x * x, 0));
  const norm = normOf(sizes);
  const missingChildren = (index: number): number[] => [2 * index, 2 * index + 1].filter((child) => !basis.has(child));
  const boundary = [...basis].filter((index) => missingChildren(index).length > 0);
  boundary.sort((a, b) => sizes[b] - sizes[a] || a - b);
  const boundaryNorm = normOf(boundary.map((index) => sizes[index]));

  let count = boundary.length;
  if (insertion < 1 && boundaryNorm > ZERO * norm) {
    count = 0;
    for (let held = 0; count < boundary.length && held < insertion * boundaryNorm; count++) {
      held = Math.hypot(held, sizes[boundary[count]]);
    }
  }
  // The constant has one child, and is a boundary function only when it stands alone.
  const children = basis.size === 0 ? [1] : boundary.slice(0, count).flatMap(missingChildren);
  const isDroppable = (index: number): boolean =>
    deletion > 0 && sizes[index] <= deletion * norm && missingChildren(index).length === 2;
  return {
    inserted: children.filter((child) => exists(child, length)),
    deleted: boundary.slice(count).filter(isDroppable),
  };
}

/**
 * Splits each group that acts differently from a neighbour in price. The best price at which to change over usually
 * lies inside one of the two, and the thresholds miss it when their coefficients are 0.
 *
 * @param differsFromNext For each group but the last, from the dearest on.
 */
export function splitAtChanges(basis: Basis, differsFromNext: readonly boolean[], length: number): Adaptation {
  const leaves = (index: number): number[] =>
    basis.has(index) ? [...leaves(2 * index), ...leaves(2 * index + 1)] : [index];
  const isAtChange = (group: number): boolean => differsFromNext[group - 1] || differsFromNext[group];
  return { inserted: leaves(1).filter((index, group) => isAtChange(group) && exists(index, length)), deleted: [] };
}

export function applyAdaptation(basis: Basis, { inserted, deleted }: Adaptation): Basis {
  const next = new Set([...basis, ...inserted]);
  for (const index of deleted) next.delete(index);
  return next;
}
