import { InputError } from "@penstock/numerics";

const MOST_NODES = 1000;
const MOST_GRID_POINTS = 1_000_000;

/** One direction of a Chebyshev approximation. With a single node it is constant, and `low` may equal `high`. */
export interface ChebyshevAxis {
  readonly low: number;
  readonly high: number;
  /** The number of nodes and of basis polynomials, which is the degree plus 1. At most 1,000. */
  readonly nodes: number;
}

/**
 * The zeros of the Chebyshev polynomial of degree `nodes`, moved onto the axis, in rising order.
 *
 * @example chebyshevNodes({ low: -1, high: 1, nodes: 3 }) // [-0.866…, 0, 0.866…]
 */
export function chebyshevNodes(axis: ChebyshevAxis): Float64Array {
  checkAxes([axis]);
  return nodesOf(axis);
}

/** Every combination of the axes' nodes, with the last axis varying fastest. At most 1,000,000 points. */
export function chebyshevGrid(axes: readonly ChebyshevAxis[]): number[][] {
  checkAxes(axes);
  return combinations(axes.map(nodesOf));
}

export function nodesOf({ low, high, nodes }: ChebyshevAxis): Float64Array {
  return new Float64Array(nodes).map(
    (_, i) => (low + high) / 2 + ((high - low) / 2) * Math.sin((Math.PI * (2 * i + 1 - nodes)) / (2 * nodes)),
  );
}

/** Every way to take one entry from each list, with the last list varying fastest. */
export function combinations(lists: readonly ArrayLike<number>[]): number[][] {
  const count = lists.reduce((product, { length }) => product * length, 1);
  const all: number[][] = [];
  for (let index = 0; index < count; index++) {
    const entries: number[] = new Array(lists.length);
    for (let a = lists.length - 1, rest = index; a >= 0; rest = Math.floor(rest / lists[a--].length)) {
      entries[a] = lists[a][rest % lists[a].length];
    }
    all.push(entries);
  }
  return all;
}

/** Where `x` lies on the axis, from −1 at `low` to 1 at `high`. */
export function toUnit({ low, high }: ChebyshevAxis, x: number): number {
  return high > low ? (2 * x - low - high) / (high - low) : 0;
}

export function gridSize(axes: readonly ChebyshevAxis[]): number {
  let size = 1;
  for (const { nodes } of axes) size *= nodes;
  return size;
}

export function checkAxes(axes: readonly ChebyshevAxis[], name = "axes"): void {
  if (!(Array.isArray(axes) && axes.length > 0)) {
    throw new InputError(`${name} must be a list of at least one { low, high, nodes }.`);
  }
  for (let i = 0; i < axes.length; i++) {
    const { low, high, nodes } = axes[i] ?? {};
    if (!(Number.isInteger(nodes) && nodes >= 1 && nodes <= MOST_NODES)) {
      throw new InputError(`${name}[${i}].nodes must be a whole number from 1 to ${MOST_NODES}, but is ${nodes}.`);
    }
    if (!(Number.isFinite(low) && Number.isFinite(high) && (low < high || (low === high && nodes === 1)))) {
      throw new InputError(`${name}[${i}] must have a finite low below a finite high, but has ${low} and ${high}.`);
    }
  }
  checkGridSize(gridSize(axes), name);
}

export function checkGridSize(size: number, name: string): void {
  if (size > MOST_GRID_POINTS) {
    throw new InputError(`${name} make a grid of ${size} points, and the limit is ${MOST_GRID_POINTS}; use fewer.`);
  }
}

export function checkPoint(axes: readonly ChebyshevAxis[], point: ArrayLike<number>, name = "point"): void {
  let isSound = point?.length === axes.length;
  for (let i = 0; isSound && i < axes.length; i++) isSound = Number.isFinite(point[i]);
  if (!isSound) {
    throw new InputError(
      `${name} must be a list with one finite number for each of ${axes.length} axes, but is ${point}.`,
    );
  }
}
