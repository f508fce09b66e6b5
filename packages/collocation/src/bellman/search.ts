import { findMinimum, InputError } from "@penstock/numerics";

/** Each further control multiplies the work by about 15. */
const MOST_CONTROLS = 3;

/** A local maximum within a box, by one Brent search nested in another. A maximum on a bound is found exactly. */
export function searchControls(
  objective: (control: readonly number[]) => number,
  bounds: readonly (readonly [number, number])[],
  state: readonly number[],
): number[] {
  const isInterval = (pair: readonly number[]): boolean => pair[0] <= pair[1] && Number.isFinite(pair[1] - pair[0]);
  if (!(Array.isArray(bounds) && bounds.length <= MOST_CONTROLS && bounds.every(isInterval))) {
    throw new InputError(
      `controlBounds must give a list of up to ${MOST_CONTROLS} finite [low, high] pairs, but gives ${JSON.stringify(bounds)} at state (${state.join(", ")}).`,
    );
  }
  const control = bounds.map(([low]) => low);
  const bestFrom = (index: number, keep: boolean): number => {
    if (index === bounds.length) return objective(control);
    const loss = (x: number): number => {
      control[index] = x;
      return -bestFrom(index + 1, false);
    };
    const { x, value } = findMinimum(loss, bounds[index][0], bounds[index][1]);
    control[index] = x;
    if (keep) bestFrom(index + 1, true);
    return -value;
  };
  bestFrom(0, true);
  return control;
}
