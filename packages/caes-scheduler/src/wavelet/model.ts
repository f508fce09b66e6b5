import { InputError, type PriceSeries } from "@penstock/numerics";
import type { CheckedProblem, ProblemStepOutcome } from "./problem.js";

/** What is done in a step, or in every step of a group. */
export interface Decision {
  readonly mode: number;
  readonly inputs: readonly number[];
}

/** A problem bound to its prices. Outcomes are checked, and limits and targets are scaled to vary by about 1. */
export interface Model {
  readonly stepCount: number;
  readonly states: CheckedProblem["states"];
  readonly modes: CheckedProblem["modes"];
  /** The mode before the first step. */
  readonly startMode: number;
  readonly step: (t: number, decision: Decision, states: readonly number[]) => Required<ProblemStepOutcome>;
  readonly targets: (states: readonly number[]) => readonly number[];
}

export function createModel(problem: CheckedProblem, { hours, price }: PriceSeries): Model {
  const { states, modes } = problem;
  const limitCounts = new Int32Array(price.length * modes.length).fill(-1);

  function step(t: number, { mode, inputs }: Decision, at: readonly number[]): Required<ProblemStepOutcome> {
    const outcome = problem.step({ t, hours: hours[t], price: price[t], mode, inputs, states: at });
    const { cost, next, limits = [] }: Partial<ProblemStepOutcome> = outcome ?? {};
    const slot = t * modes.length + mode;
    if (limitCounts[slot] < 0) limitCounts[slot] = limits?.length;
    const refuse = (need: string, found: unknown): never => {
      const place = `step ${t}, mode ${mode}, inputs [${inputs}] and states [${at}]`;
      throw new InputError(`step must return ${need}, but gave ${found} for ${place}.`);
    };
    if (!Number.isFinite(cost)) refuse("a finite cost", cost);
    if (!areFinite(next, states.length)) return refuse(`in next a finite number for each state`, `[${next}]`);
    if (!areFinite(limits, limitCounts[slot])) refuse("finite limits, as many each time", `[${limits}]`);
    return { cost: outcome.cost, next: [...next], limits: [...limits] };
  }

  const start = states.map((state) => state.start);
  const targetCount = problem.targets?.(start)?.length ?? 0;
  function targets(at: readonly number[]): readonly number[] {
    const misses = problem.targets ? problem.targets(at) : [];
    if (areFinite(misses, targetCount)) return [...misses];
    throw new InputError(
      `targets must return a list of finite numbers, as many each time, but gave [${misses}] for states [${at}].`,
    );
  }

  const extremes = [start, ...states.flatMap(({ min, max }, i) => [start.with(i, min), start.with(i, max)])];
  const targetScales = largestSizes(extremes.map(targets));
  const limitScales = modes.map(({ min, max }, mode) =>
    largestSizes(extremes.flatMap((at) => [min, max].map((inputs) => step(0, { mode, inputs }, at).limits))),
  );

  return {
    stepCount: price.length,
    states,
    modes,
    startMode: 0,
    step(t, decision, at) {
      const { cost, next, limits } = step(t, decision, at);
      return { cost, next, limits: limits.map((limit, l) => limit / (limitScales[decision.mode][l] ?? 1)) };
    },
    targets: (at) => targets(at).map((miss, m) => miss / targetScales[m]),
  };
}

function areFinite(values: unknown, count: number): values is readonly number[] {
  const isList = Array.isArray(values) || values instanceof Float64Array;
  return isList && values.length === count && values.every(Number.isFinite);
}

/** The largest size of each entry over the samples, or 1 where it is always 0. */
function largestSizes(samples: readonly (readonly number[])[]): number[] {
  return samples[0].map((_, i) => Math.max(...samples.map((sample) => Math.abs(sample[i]))) || 1);
}
