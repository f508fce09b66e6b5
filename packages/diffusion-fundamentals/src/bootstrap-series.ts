// The circular block bootstrap, with percentile intervals. A resample is a run of blocks that each keep their own time
// stamps, so the join between two blocks is a gap and no estimator takes it for a move.
import { checkpoint, checkSeries, InputError, PenstockError, parseOptions, type RunControl } from "@penstock/numerics";
import * as z from "zod";
import { indexAt } from "./index-at.js";
import { positiveSchema, seedSchema } from "./process.js";
import { seededSource } from "./random.js";
import { type DiffusionSeries, MS_PER_HOUR, toPath } from "./series.js";

/** Blocks this long keep the slow swings of real demand, yet are enough to vary. */
const USUAL_BLOCKS = 30;
const MOST_REPLICATES = 100_000;

const optionsSchema = z.strictObject({
  replicates: z.int().min(2).max(MOST_REPLICATES).default(200),
  blockHours: positiveSchema.optional(),
  confidence: z.number().gt(0).lt(1).default(0.9),
  seed: seedSchema,
});

/** The options of `bootstrapSeries`. */
export interface BootstrapOptions {
  /** Default 200. */
  readonly replicates?: number;
  /** The length of a block. By default a thirtieth of the series. */
  readonly blockHours?: number;
  /** The chance that an interval is meant to hold the truth. Default 0.9. */
  readonly confidence?: number;
  /** A whole number. Default 1. */
  readonly seed?: number;
}

/** The result of `bootstrapSeries`. `low` and `high` have an entry for each number that the statistic gives. */
export interface BootstrapResult {
  readonly low: Float64Array;
  readonly high: Float64Array;
  readonly confidence: number;
  /** The number of replicates that gave an answer. */
  readonly replicates: number;
  readonly blockHours: number;
  readonly warnings: string[];
}

/** A resample: every column of the series, and `startMs`, which shows where blocks join. */
export type Resample<Series> = { readonly [Column in keyof Series | "startMs"]: Float64Array };

/**
 * Intervals for any statistic of a series. Columns besides those of a `DiffusionSeries`, such as prices, are resampled
 * along with it. The statistic may give ±Infinity. A replicate in which it gives NaN or throws one of Penstock's errors
 * is left out, with a warning.
 *
 * @example bootstrapSeries({}, series, (resample) => [fitOrnsteinUhlenbeck({}, resample).process.mean])
 */
export function bootstrapSeries<Series extends DiffusionSeries>(
  options: BootstrapOptions,
  series: Series,
  statistic: (resample: Resample<Series>) => ArrayLike<number>,
  control: RunControl = {},
): BootstrapResult {
  const { replicates, confidence, seed, ...given } = parseOptions(optionsSchema, options);
  if (typeof statistic !== "function")
    throw new InputError("statistic must be a function from a resample to a list of numbers.");
  const { clock } = toPath(series);
  const totalHours = clock[clock.length - 1];
  const blockHours = given.blockHours ?? totalHours / USUAL_BLOCKS;
  if (blockHours > totalHours / 2) {
    throw new InputError(`blockHours must be at most half of the series (${totalHours / 2}), but is ${blockHours}.`);
  }
  const columns = columnsOf(series, clock);
  const random = seededSource(seed);
  const answers: Float64Array[] = [];
  let fault = "The statistic gave NaN.";
  for (let k = 0; k < replicates; k++) {
    const blocks = drawBlocks(clock, blockHours, random);
    try {
      const resample = Object.fromEntries(columns.map(([name, values]) => [name, joinBlocks(values, blocks)]));
      const answer = Float64Array.from(statistic(resample as Resample<Series>) ?? []);
      if (!answer.some(Number.isNaN)) answers.push(answer);
    } catch (error) {
      if (!(error instanceof PenstockError)) throw error;
      fault = error.message;
    }
    checkpoint(control, (k + 1) / replicates);
  }

  const failed = `${replicates - answers.length} of ${replicates} resamples gave no answer`;
  if (answers.length <= replicates / 2) throw new InputError(`No interval can be given, because ${failed}. ${fault}`);
  const warnings = answers.length < replicates ? [`${failed}, so the intervals may be too narrow. ${fault}`] : [];
  return { ...percentiles(answers, confidence), confidence, replicates: answers.length, blockHours, warnings };
}

function columnsOf(series: DiffusionSeries, clock: Float64Array): [string, Float64Array][] {
  const startMs = series.startMs ?? clock.subarray(0, -1).map((hour) => hour * MS_PER_HOUR);
  const columns = Object.entries({ ...series, startMs }).filter(([, values]) => values !== undefined);
  checkSeries(Object.fromEntries(columns));
  return columns.map(([name, values]) => [name, Float64Array.from(values)]);
}

/** Ranges of indices, each from its first to one past its last, that together last as long as the series. */
function drawBlocks(clock: Float64Array, blockHours: number, random: () => number): [number, number][] {
  const count = clock.length - 1;
  const blocks: [number, number][] = [];
  // The hours that a block cut off by the end of the series still has to take from its start.
  let wraps = 0;
  for (let left = clock[count]; left > clock[count] * 1e-9; ) {
    const first = wraps > 0 ? 0 : indexAt(clock, random() * clock[count], 0, count - 1);
    const wanted = Math.min(left, wraps > 0 ? wraps : blockHours);
    const end = indexAt(clock, clock[first] + wanted * (1 - 1e-9), first, count - 1) + 1;
    blocks.push([first, end]);
    left -= clock[end] - clock[first];
    wraps = end === count ? wanted * (1 - 1e-9) - (clock[end] - clock[first]) : 0;
  }
  return blocks;
}

function joinBlocks(values: Float64Array, blocks: [number, number][]): Float64Array {
  const joined = new Float64Array(blocks.reduce((sum, [first, end]) => sum + end - first, 0));
  let filled = 0;
  for (const [first, end] of blocks) {
    joined.set(values.subarray(first, end), filled);
    filled += end - first;
  }
  return joined;
}

/** Order statistics, rounded outward. Nothing is interpolated, so infinite answers do no harm. */
function percentiles(answers: Float64Array[], confidence: number): { low: Float64Array; high: Float64Array } {
  const [first] = answers;
  const odd = answers.find((answer) => answer.length !== first.length);
  if (odd || first.length === 0) {
    throw new InputError(
      `The statistic must give a list of the same length each time, and not an empty one, but gave ${first.length} numbers and then ${(odd ?? first).length}.`,
    );
  }
  const rank = Math.max(0, Math.floor(((answers.length + 1) * (1 - confidence)) / 2 + 1e-9) - 1);
  const sorted = Array.from(first, (_, i) => Float64Array.from(answers, (answer) => answer[i]).sort());
  return {
    low: Float64Array.from(sorted, (values) => values[rank]),
    high: Float64Array.from(sorted, (values) => values[values.length - 1 - rank]),
  };
}
