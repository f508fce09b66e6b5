// The best path through a lattice: values backward, then decisions forward. When the values of every time do not fit
// in memory, only some are kept, and each stretch between them is computed again on the way forward. By then the
// plant's pressure is known, so only the nodes that it can reach within the stretch are needed.
import { checkpoint, clamp, type RunControl } from "@penstock/numerics";
import type { Lattice } from "./lattice.js";
import { Recursion } from "./recursion.js";
import { samplePowers } from "./sample-powers.js";
import { Snapshots } from "./snapshots.js";
import { Walker } from "./walker.js";
import type { Windows } from "./windows.js";

/** How many values to keep at each depth of recomputation. */
const MOST_VALUES = 2 ** 23;
/** However wide the windows, each depth cuts its time into this many stretches, so that the depth stays small. */
const FEWEST_STRETCHES = 8;
const STEPS_PER_REPORT = 256;

/** The flows of the best path within the windows, in kg/s, or null if no feasible plan lies there. */
export function bestPath(
  lattice: Lattice,
  windows: Windows,
  control: RunControl,
  mostValues = MOST_VALUES,
): Float64Array | null {
  if (windows.extent().blocked) return null;
  const recursion = new Recursion(lattice, windows, samplePowers);
  const walker = new Walker(recursion);
  const steps = walker.flowKgS.length;
  recursion.load(steps);
  pathWalk(recursion, walker, control, mostValues)(0, steps);
  return walker.isHome ? walker.flowKgS : null;
}

/** A function that takes the walker from time `from` to time `to`, at which the recursion must stand. */
export function pathWalk(
  recursion: Recursion,
  walker: Walker,
  control: RunControl,
  mostValues = MOST_VALUES,
): (from: number, to: number) => void {
  const { windows } = recursion;
  const steps = walker.flowKgS.length;
  const byDepth: Snapshots[] = [];

  /** How many values there are at the ends of the stretches from `from` to `to`. */
  const sizeOf = (from: number, to: number, stretch: number): number => {
    let nodes = 0;
    for (let t = from; t < to; t += stretch) nodes += windows.width(Math.min(t + stretch, to));
    return recursion.modes * nodes;
  };

  const goBack = (from: number, to: number, stretch: number, depth: number): Snapshots => {
    const count = Math.ceil((to - from) / stretch);
    byDepth[depth] ??= new Snapshots(recursion, depth);
    const snapshots = byDepth[depth];
    snapshots.reset(count, sizeOf(from, to, stretch));
    for (let i = count - 1, t = to; i >= 0; i--) {
      while (t > from + (i + 1) * stretch) {
        recursion.stepBack(--t);
        if (depth === 0 && t % STEPS_PER_REPORT === 0) checkpoint(control, (0.6 * (steps - t)) / steps);
      }
      snapshots.take(i, t);
    }
    return snapshots;
  };

  const walk = (from: number, to: number, depth: number): void => {
    const stretch = clamp(Math.ceil(sizeOf(from, to, 1) / mostValues), 1, Math.ceil((to - from) / FEWEST_STRETCHES));
    const snapshots = goBack(from, to, stretch, depth);
    for (let i = 0, t = from; t < to; i++, t += stretch) {
      const end = Math.min(t + stretch, to);
      if (end === t + 1) {
        walker.step(t, snapshots, i);
        if (t % STEPS_PER_REPORT === 0) checkpoint(control, 0.6 + (0.4 * t) / steps);
      } else {
        windows.narrow(t, end, walker.node(t));
        snapshots.restore(i, end);
        walk(t, end, depth + 1);
      }
    }
  };

  return (from, to) => walk(from, to, 0);
}
