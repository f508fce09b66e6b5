import { checkSeries, InputError } from "@penstock/numerics";

/** A process sampled once in each step. */
export interface DiffusionSeries {
  /** The length of each step, in hours. Steps may differ in length. */
  readonly hours: ArrayLike<number>;
  /** The process in each step, such as excess demand in MW. */
  readonly x: ArrayLike<number>;
  /**
   * When each step starts, in ms since 1970. A step that does not start where the one before it ends follows a gap,
   * and the jump across a gap is not taken as a move. Leave this out if there are no gaps.
   */
  readonly startMs?: ArrayLike<number>;
}

/** A checked series, with its time laid out. */
export interface Path {
  readonly x: Float64Array;
  readonly hours: ArrayLike<number>;
  /** Hours from the first sample to each sample, gaps left out. A last entry holds the end of the last step. */
  readonly clock: Float64Array;
  /** The stretches without a gap, each as the index of its first sample and of its last. */
  readonly stretches: readonly Stretch[];
}

export interface Stretch {
  readonly first: number;
  readonly last: number;
  /** When it begins, in hours from any fixed instant. */
  readonly startHour: number;
}

export const MS_PER_HOUR = 3_600_000;
/** A start may miss the end of the step before by this share of a step, as rounded time stamps do. */
const SLACK = 0.01;
/** With shorter steps than this, speeds and variances per hour could overflow. */
const LEAST_HOURS = 1e-12;

export function toPath(series: DiffusionSeries): Path {
  const { hours, startMs } = series ?? {};
  const count = checkSeries({ x: series?.x, hours, ...(startMs && { startMs }) });
  const x = series.x instanceof Float64Array ? series.x : Float64Array.from(series.x);
  const clock = new Float64Array(count + 1);
  const stretches: Stretch[] = [];
  for (let t = 0, first = 0; t < count; t++) {
    if (hours[t] < LEAST_HOURS)
      throw new InputError(`hours[${t}] must be at least ${LEAST_HOURS}, but is ${hours[t]}.`);
    clock[t + 1] = clock[t] + hours[t];
    const stepMs = hours[t] * MS_PER_HOUR;
    if (t + 1 < count && (!startMs || Math.abs(startMs[t + 1] - startMs[t] - stepMs) <= SLACK * stepMs)) continue;
    stretches.push({ first, last: t, startHour: startMs ? startMs[first] / MS_PER_HOUR : 0 });
    first = t + 1;
  }
  return { x, hours, clock, stretches };
}
