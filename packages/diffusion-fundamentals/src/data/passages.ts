// What a series says about E[exp(−rτ)] between pairs of levels, from one backward pass for each target.
//
// exp(−rt) ψ(X) is a martingale, so ψ(start) = E[exp(−rτ) ψ(X at τ)] holds at any stopping time. A passage is therefore
// followed to the first sample past its target, or to the last sample before a gap, and credited with ψ there. That
// allows for overshoot and for passages that are cut off, where dropping them would favour the quick ones.
import { clamp } from "@penstock/numerics";
import type { Path } from "../series.js";
import { type Spread, squeeze, unsqueeze } from "./spread.js";

const LEVELS = 25;

/** All passages from one cell to one level. Cell i lies between levels i and i + 1. */
export interface Passages {
  readonly cell: number;
  /** The mean start, as a share of the way across the cell. */
  readonly across: number;
  readonly target: number;
  /** For each level, its weight in the mean of exp(−rτ) ψ(X at τ), with ψ taken as linear between levels. */
  readonly endWeights: Float64Array;
  /** How many times the series went from the cell to the target. Visits before one arrival count once. */
  readonly trips: number;
}

export function measurePassages(path: Path, spread: Spread, rate: number): { levels: Float64Array; pairs: Passages[] } {
  const { x, clock, stretches } = path;
  const [low, high] = spread.range.map((end) => squeeze(spread, end));
  const levels = Float64Array.from({ length: LEVELS }, (_, k) =>
    unsqueeze(spread, low + ((high - low) * k) / (LEVELS - 1)),
  );
  const cells = new Uint8Array(x.length);
  const kept = new Float64Array(x.length);
  const visitHours = new Float64Array(LEVELS - 1);
  const acrossHours = new Float64Array(LEVELS - 1);
  const across = (t: number): number =>
    clamp((x[t] - levels[cells[t]]) / (levels[cells[t] + 1] - levels[cells[t]]), 0, 1);
  for (const { first, last } of stretches) {
    for (let t = first; t <= last; t++) {
      const hours = clock[t + 1] - clock[t];
      cells[t] = clamp(((squeeze(spread, x[t]) - low) / (high - low)) * (LEVELS - 1), 0, LEVELS - 2);
      kept[t] = Math.exp(-rate * hours);
      visitHours[cells[t]] += hours;
      acrossHours[cells[t]] += hours * across(t);
    }
  }

  const pairs: Passages[] = [];
  for (let target = 1; target < LEVELS - 1; target++) {
    const { endWeights, trips } = passBackward(path, cells, kept, across, target);
    visitHours.forEach((hours, cell) => {
      if (trips[cell] === 0) return;
      const weights = endWeights.slice(cell * LEVELS, (cell + 1) * LEVELS).map((weight) => weight / hours);
      pairs.push({ cell, across: acrossHours[cell] / hours, target, endWeights: weights, trips: trips[cell] });
    });
  }
  return { levels, pairs };
}

function passBackward(
  { clock, stretches }: Path,
  cells: Uint8Array,
  kept: Float64Array,
  across: (t: number) => number,
  target: number,
): { endWeights: Float64Array; trips: Int32Array } {
  const endWeights = new Float64Array((LEVELS - 1) * LEVELS);
  const trips = new Int32Array(LEVELS - 1);
  const sums = new Float64Array(LEVELS - 1);
  for (const { first, last } of stretches) {
    // Each turn takes one run of samples on the same side of the target. Their passages all end at the same sample.
    for (let t = last; t >= first; ) {
      const arrives = t < last;
      const end = arrives ? t + 1 : t;
      const isBelow = cells[t] < target;
      let lowest = cells[t];
      let highest = lowest;
      for (let discount = 1; t >= first && cells[t] < target === isBelow; t--) {
        const cell = cells[t];
        if (t < end) discount *= kept[t];
        if (discount < 1e-200) discount = 0;
        sums[cell] += discount * (clock[t + 1] - clock[t]);
        if (cell < lowest) lowest = cell;
        if (cell > highest) highest = cell;
      }
      const share = across(end);
      for (let cell = lowest; cell <= highest; cell++) {
        endWeights[cell * LEVELS + cells[end]] += sums[cell] * (1 - share);
        endWeights[cell * LEVELS + cells[end] + 1] += sums[cell] * share;
        if (arrives && sums[cell] > 0) trips[cell]++;
        sums[cell] = 0;
      }
    }
  }
  return { endWeights, trips };
}
